package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ReplyJson.iso;
import static dev.xsdk.testkit.internal.wire.ReplyJson.length;
import static dev.xsdk.testkit.internal.wire.ReplyJson.obj;
import static dev.xsdk.testkit.internal.wire.ReplyJson.strings;
import static dev.xsdk.testkit.internal.wire.ReplyJson.text;
import static dev.xsdk.testkit.internal.wire.ReplyJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.StreamLog;
import dev.xsdk.testkit.internal.wire.ErrorReplyException;
import dev.xsdk.testkit.internal.wire.Reply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The filtered stream's rules. */
final class RuleRoutes {
  private static final int MAX_RULES = 1000;
  private static final int MAX_LENGTH = 1024;

  private final FakeState state;
  private final StreamLog feed;

  RuleRoutes(FakeState state) {
    this.state = state;
    this.feed = state.feed;
  }

  void register(Router router) {
    router.on("rules.list", this::list);
    router.on("rules.counts", v -> counts());
    for (String variant : List.of("add", "delete", "deleteByValue", "deleteAll")) {
      router.on("rules." + variant, v -> v.body().containsKey("add") ? add(v) : delete(v));
    }
  }

  private Reply counts() {
    JsonObject app = obj("client_app_id", FakeState.APP_ID, "rule_count", feed.rules.size());
    return Reply.data(
        "cap_per_client_app", Integer.toString(MAX_RULES),
        "cap_per_project", Integer.toString(MAX_RULES),
        "project_rules_count", Integer.toString(feed.rules.size()),
        "client_app_rules_count", app,
        "all_project_client_apps", List.of(app));
  }

  private Reply list(RoutedRequest routed) {
    List<String> ids = routed.list("ids");
    List<StreamLog.Rule> rules =
        feed.rules.values().stream()
            .filter(rule -> ids.isEmpty() || ids.contains(rule.id()))
            .toList();
    ListingPage<StreamLog.Rule> slice = ListingPage.inOrder(routed, rules, StreamLog.Rule::id);
    return Reply.ok(
        "data", json(slice.items()), "meta", slice.meta().with("sent", iso(state.time.now())));
  }

  /** One invalid rule keeps the whole batch out; a duplicate keeps out only itself. */
  private Reply add(RoutedRequest routed) {
    List<JsonObject> given = routed.body().objects("add");
    Map<String, StreamLog.Rule> byValue = new HashMap<>();
    feed.rules.values().forEach(rule -> byValue.put(rule.value(), rule));
    List<StreamLog.Rule> valid = new ArrayList<>();
    List<JsonObject> errors = new ArrayList<>();
    boolean refused = false;
    for (JsonObject asked : given) {
      String value = text(asked, "value");
      StreamLog.Rule twin = byValue.get(value);
      if (twin != null) {
        errors.add(error(value, "DuplicateRule", "duplicate-rules").with("id", twin.id()));
      } else if (byValue.size() >= MAX_RULES) {
        errors.add(error(value, "RulesCapExceeded", "rule-cap"));
        refused = true;
      } else {
        try {
          StreamLog.Rule rule = parse(value, asked.string("tag").orElse(null));
          valid.add(rule);
          byValue.put(value, rule);
        } catch (ErrorReplyException invalid) {
          errors.add(
              error(value, "UnprocessableEntity", "invalid-rules")
                  .with("details", List.of(String.valueOf(invalid.getMessage()))));
          refused = true;
        }
      }
    }
    List<StreamLog.Rule> created = refused ? List.of() : valid;
    if (!isDryRun(routed)) {
      created.forEach(feed::add);
    }
    JsonObject summary =
        obj(
            "created", created.size(),
            "not_created", given.size() - created.size(),
            "valid", valid.size(),
            "invalid", errors.size());
    return Reply.json(
        created.isEmpty() ? 200 : 201,
        obj("data", json(created), "meta", meta(summary), "errors", unlessEmpty(errors)));
  }

  private StreamLog.Rule parse(String value, @Nullable String tag) {
    if (length(value) > MAX_LENGTH) {
      throw ErrorReplyException.invalid(
          "value", value, "A rule has at most " + MAX_LENGTH + " characters");
    }
    return feed.rule(value, tag);
  }

  private Reply delete(RoutedRequest routed) {
    boolean all = routed.param("delete_all").equals("true");
    List<String> ids = strings(routed.body().object("delete"), "ids");
    List<String> values = strings(routed.body().object("delete"), "values");
    if (!all && ids.isEmpty() && values.isEmpty()) {
      throw ErrorReplyException.invalid("delete", "", "JSON doesn't match expected schema");
    }
    List<StreamLog.Rule> doomed =
        feed.rules.values().stream()
            .filter(rule -> all || ids.contains(rule.id()) || values.contains(rule.value()))
            .toList();
    if (!isDryRun(routed)) {
      doomed.forEach(feed::remove);
    }
    int absent = all ? 0 : ids.size() + values.size() - doomed.size();
    return Reply.ok("meta", meta(obj("deleted", doomed.size(), "not_deleted", absent)));
  }

  private JsonObject meta(JsonObject summary) {
    return obj("sent", iso(state.time.now()), "summary", summary);
  }

  private static boolean isDryRun(RoutedRequest routed) {
    return routed.param("dry_run").equals("true");
  }

  private static JsonObject error(String value, String title, String type) {
    return obj("value", value, "title", title, "type", ErrorReplyException.PROBLEMS + type);
  }

  private static @Nullable Object json(List<StreamLog.Rule> rules) {
    return unlessEmpty(rules.stream().map(StreamLog.Rule::json).toList());
  }
}
