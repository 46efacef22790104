package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.length;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.strings;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.StreamLog;
import dev.xsdk.testkit.internal.state.StreamLog.Rule;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The filtered stream's rules. */
final class RuleRoutes extends Routes {
  private static final int MAX_RULES = 1000;
  private static final int MAX_LENGTH = 1024;

  private final StreamLog streams;

  RuleRoutes(Router router) {
    super(router);
    this.streams = state.streams;
    on("rules.list", this::list);
    on("rules.counts", r -> counts());
    for (String variant : List.of("add", "delete", "deleteByValue", "deleteAll")) {
      on("rules." + variant, r -> r.body().containsKey("add") ? add(r) : delete(r));
    }
  }

  private Response counts() {
    JsonObject app = obj("client_app_id", FakeState.APP_ID, "rule_count", streams.rules.size());
    return Response.data(
        "cap_per_client_app", Integer.toString(MAX_RULES),
        "cap_per_project", Integer.toString(MAX_RULES),
        "project_rules_count", Integer.toString(streams.rules.size()),
        "client_app_rules_count", app,
        "all_project_client_apps", List.of(app));
  }

  private Response list(RoutedRequest request) {
    List<String> ids = request.list("ids");
    List<Rule> rules =
        streams.rules.values().stream()
            .filter(rule -> ids.isEmpty() || ids.contains(rule.id()))
            .toList();
    ListingPage<Rule> page = ListingPage.inOrder(request, rules, Rule::id);
    return Response.list(
        page.map(Rule::json), "next_token", page.next(), "sent", iso(state.time.now()));
  }

  /** One invalid rule keeps the whole batch out; a duplicate keeps out only itself. */
  private Response add(RoutedRequest request) {
    List<JsonObject> given = request.body().objects("add");
    Map<String, Rule> byValue = new HashMap<>();
    streams.rules.values().forEach(rule -> byValue.put(rule.value(), rule));
    List<Rule> valid = new ArrayList<>();
    List<JsonObject> errors = new ArrayList<>();
    boolean refused = false;
    for (JsonObject asked : given) {
      String value = text(asked, "value");
      Rule existing = byValue.get(value);
      if (existing != null) {
        errors.add(error(value, "DuplicateRule", "duplicate-rules").with("id", existing.id()));
      } else if (byValue.size() >= MAX_RULES) {
        errors.add(error(value, "RulesCapExceeded", "rule-cap"));
        refused = true;
      } else {
        try {
          Rule rule = parse(value, asked.string("tag").orElse(null));
          valid.add(rule);
          byValue.put(value, rule);
        } catch (Refusal invalid) {
          errors.add(
              error(value, "UnprocessableEntity", "invalid-rules")
                  .with("details", List.of(String.valueOf(invalid.getMessage()))));
          refused = true;
        }
      }
    }
    List<Rule> created = refused ? List.of() : valid;
    if (!isDryRun(request)) {
      created.forEach(streams::add);
    }
    JsonObject summary =
        obj(
            "created", created.size(),
            "not_created", given.size() - created.size(),
            "valid", valid.size(),
            "invalid", errors.size());
    Object data = unlessEmpty(created.stream().map(Rule::json).toList());
    JsonObject body = obj("data", data, "meta", meta(summary), "errors", unlessEmpty(errors));
    return Response.json(created.isEmpty() ? 200 : 201, body);
  }

  private Rule parse(String value, @Nullable String tag) {
    if (length(value) > MAX_LENGTH) {
      throw Refusal.invalid("value", value, "A rule has at most " + MAX_LENGTH + " characters");
    }
    return streams.rule(value, tag);
  }

  private Response delete(RoutedRequest request) {
    boolean all = request.param("delete_all").equals("true");
    List<String> ids = strings(request.body().object("delete"), "ids");
    List<String> values = strings(request.body().object("delete"), "values");
    if (!all && ids.isEmpty() && values.isEmpty()) {
      throw Refusal.invalid("delete", "", "JSON doesn't match expected schema");
    }
    List<Rule> matching =
        streams.rules.values().stream()
            .filter(rule -> all || ids.contains(rule.id()) || values.contains(rule.value()))
            .toList();
    if (!isDryRun(request)) {
      matching.forEach(streams::remove);
    }
    int absent = all ? 0 : ids.size() + values.size() - matching.size();
    return Response.ok("meta", meta(obj("deleted", matching.size(), "not_deleted", absent)));
  }

  private JsonObject meta(JsonObject summary) {
    return obj("sent", iso(state.time.now()), "summary", summary);
  }

  private static boolean isDryRun(RoutedRequest request) {
    return request.param("dry_run").equals("true");
  }

  private static JsonObject error(String value, String title, String type) {
    return obj("value", value, "title", title, "type", Refusal.PROBLEMS + type);
  }
}
