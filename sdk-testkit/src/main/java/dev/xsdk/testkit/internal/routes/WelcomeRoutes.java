package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.extend;
import static dev.xsdk.testkit.internal.wire.Shapes.millis;
import static dev.xsdk.testkit.internal.wire.Shapes.obj;
import static dev.xsdk.testkit.internal.wire.Shapes.text;
import static dev.xsdk.testkit.internal.wire.Shapes.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.util.Map;
import java.util.NavigableMap;

/** Welcome messages and the rules that make one the default. */
final class WelcomeRoutes {
  private static final String PREFIX = "v1.welcomeMessages.";
  private static final String MESSAGE = "welcome_message";
  private static final String RULE = "welcome_message_rule";

  private final World world;

  WelcomeRoutes(World world) {
    this.world = world;
  }

  static Refusal absent() {
    return Refusal.coded(404, 34, "Sorry, that page does not exist.");
  }

  void register(Router router) {
    router.on(PREFIX + "create", this::create);
    router.on(PREFIX + "update", v -> save(v, shown(v, messages(v)), v.body()));
    router.on(PREFIX + "show", v -> Reply.ok(MESSAGE, shown(v, messages(v))));
    router.on(PREFIX + "list", v -> list(v, MESSAGE, messages(v)));
    router.on(PREFIX + "delete", this::delete);
    router.on(PREFIX + "createRule", this::createRule);
    router.on(PREFIX + "showRule", v -> Reply.ok(RULE, shown(v, rules(v))));
    router.on(PREFIX + "listRules", v -> list(v, RULE, rules(v)));
    router.on(PREFIX + "deleteRule", v -> remove(v, rules(v)));
  }

  private Reply create(Visit visit) {
    JsonObject given = visit.body().object(MESSAGE);
    return save(
        visit, extend(fresh(), "name", given.get("name"), "source_app_id", World.APP_ID), given);
  }

  private Reply save(Visit visit, JsonObject base, JsonObject given) {
    JsonObject data = given.object("message_data");
    JsonObject message = base.with("message_data", world.messages.accept(visit.user(), data));
    messages(visit).put(text(message, "id"), message);
    world.messages.welcomes(visit.user()).typed().put(text(message, "id"), data);
    return Reply.ok(MESSAGE, message);
  }

  private Reply delete(Visit visit) {
    rules(visit)
        .values()
        .removeIf(rule -> text(rule, "welcome_message_id").equals(visit.param("id")));
    return remove(visit, messages(visit));
  }

  private Reply createRule(Visit visit) {
    String id = text(visit.body().object(RULE), "welcome_message_id");
    if (!messages(visit).containsKey(id)) {
      throw absent();
    }
    JsonObject rule = fresh().with("welcome_message_id", id);
    rules(visit).put(text(rule, "id"), rule);
    return Reply.ok(RULE, rule);
  }

  private static Reply list(Visit visit, String key, NavigableMap<String, JsonObject> all) {
    Slice<JsonObject> slice =
        Slice.newestFirst(visit, all.descendingMap().values().stream(), item -> text(item, "id"));
    return Reply.ok(key + "s", unlessEmpty(slice.items()), "next_cursor", slice.next());
  }

  private static Reply remove(Visit visit, Map<String, JsonObject> all) {
    all.remove(text(shown(visit, all), "id"));
    return Reply.noContent();
  }

  private static JsonObject shown(Visit visit, Map<String, JsonObject> all) {
    return Lookups.found(all.get(visit.required("id")), WelcomeRoutes::absent);
  }

  private JsonObject fresh() {
    return obj("id", world.ids.next(), "created_timestamp", millis(world.time.now()));
  }

  private NavigableMap<String, JsonObject> messages(Visit visit) {
    return world.messages.welcomes(visit.user()).messages();
  }

  private NavigableMap<String, JsonObject> rules(Visit visit) {
    return world.messages.welcomes(visit.user()).rules();
  }
}
