package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.millis;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.Map;
import java.util.NavigableMap;

/** Welcome messages and the rules that make one the default. */
final class WelcomeRoutes extends Routes {
  private static final String PREFIX = "v1.welcomeMessages.";
  private static final String MESSAGE = "welcome_message";
  private static final String RULE = "welcome_message_rule";

  static Refusal absent() {
    return Refusal.coded(404, 34, "Sorry, that page does not exist.");
  }

  WelcomeRoutes(Router router) {
    super(router);

    on(PREFIX + "create", this::create);
    on(PREFIX + "update", r -> save(r, named(r, messages(r)), r.body()));
    on(PREFIX + "show", r -> Response.ok(MESSAGE, named(r, messages(r))));
    on(PREFIX + "list", r -> list(r, MESSAGE, messages(r)));
    on(PREFIX + "delete", this::delete);
    on(PREFIX + "createRule", this::createRule);
    on(PREFIX + "showRule", r -> Response.ok(RULE, named(r, rules(r))));
    on(PREFIX + "listRules", r -> list(r, RULE, rules(r)));
    on(PREFIX + "deleteRule", r -> remove(r, rules(r)));
  }

  private Response create(RoutedRequest request) {
    JsonObject given = request.body().object(MESSAGE);
    return save(
        request,
        extend(newRecord(), "name", given.get("name"), "source_app_id", FakeState.APP_ID),
        given);
  }

  private Response save(RoutedRequest request, JsonObject base, JsonObject given) {
    JsonObject data = given.object("message_data");
    JsonObject message = base.with("message_data", state.messages.accept(request.user(), data));
    messages(request).put(text(message, "id"), message);
    state.messages.welcomes(request.user()).typed().put(text(message, "id"), data);
    return Response.ok(MESSAGE, message);
  }

  private Response delete(RoutedRequest request) {
    rules(request)
        .values()
        .removeIf(rule -> text(rule, "welcome_message_id").equals(request.param("id")));
    return remove(request, messages(request));
  }

  private Response createRule(RoutedRequest request) {
    String id = text(request.body().object(RULE), "welcome_message_id");
    if (!messages(request).containsKey(id)) {
      throw absent();
    }
    JsonObject rule = newRecord().with("welcome_message_id", id);
    rules(request).put(text(rule, "id"), rule);
    return Response.ok(RULE, rule);
  }

  private static Response list(
      RoutedRequest request, String key, NavigableMap<String, JsonObject> all) {
    ListingPage<JsonObject> page =
        ListingPage.newestFirst(
            request, all.descendingMap().values().stream(), item -> text(item, "id"));
    return Response.ok(key + "s", unlessEmpty(page.items()), "next_cursor", page.next());
  }

  private static Response remove(RoutedRequest request, Map<String, JsonObject> all) {
    all.remove(text(named(request, all), "id"));
    return Response.noContent();
  }

  private static JsonObject named(RoutedRequest request, Map<String, JsonObject> all) {
    return Lookups.found(all.get(request.required("id")), WelcomeRoutes::absent);
  }

  private JsonObject newRecord() {
    return obj("id", state.ids.next(), "created_timestamp", millis(state.time.now()));
  }

  private NavigableMap<String, JsonObject> messages(RoutedRequest request) {
    return state.messages.welcomes(request.user()).messages();
  }

  private NavigableMap<String, JsonObject> rules(RoutedRequest request) {
    return state.messages.welcomes(request.user()).rules();
  }
}
