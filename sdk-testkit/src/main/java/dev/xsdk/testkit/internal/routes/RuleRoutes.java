package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.iso;
import static dev.xsdk.testkit.internal.wire.Shapes.length;
import static dev.xsdk.testkit.internal.wire.Shapes.obj;
import static dev.xsdk.testkit.internal.wire.Shapes.strings;
import static dev.xsdk.testkit.internal.wire.Shapes.text;
import static dev.xsdk.testkit.internal.wire.Shapes.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Feed;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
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

  private final World world;
  private final Feed feed;

  RuleRoutes(World world) {
    this.world = world;
    this.feed = world.feed;
  }

  void register(Router router) {
    router.on("rules.list", this::list);
    for (String variant : List.of("add", "delete", "deleteByValue", "deleteAll")) {
      router.on("rules." + variant, v -> v.body().containsKey("add") ? add(v) : delete(v));
    }
  }

  private Reply list(Visit visit) {
    List<String> ids = visit.list("ids");
    List<Feed.Rule> rules =
        feed.rules.values().stream()
            .filter(rule -> ids.isEmpty() || ids.contains(rule.id()))
            .toList();
    Slice<Feed.Rule> slice = Slice.inOrder(visit, rules, Feed.Rule::id);
    return Reply.ok(
        "data", json(slice.items()), "meta", slice.meta().with("sent", iso(world.time.now())));
  }

  /** One invalid rule keeps the whole batch out; a duplicate keeps out only itself. */
  private Reply add(Visit visit) {
    List<JsonObject> given = visit.body().objects("add");
    Map<String, Feed.Rule> byValue = new HashMap<>();
    feed.rules.values().forEach(rule -> byValue.put(rule.value(), rule));
    List<Feed.Rule> valid = new ArrayList<>();
    List<JsonObject> errors = new ArrayList<>();
    boolean refused = false;
    for (JsonObject asked : given) {
      String value = text(asked, "value");
      Feed.Rule twin = byValue.get(value);
      if (twin != null) {
        errors.add(error(value, "DuplicateRule", "duplicate-rules").with("id", twin.id()));
      } else if (byValue.size() >= MAX_RULES) {
        errors.add(error(value, "RulesCapExceeded", "rule-cap"));
        refused = true;
      } else {
        try {
          Feed.Rule rule = parse(value, asked.string("tag").orElse(null));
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
    List<Feed.Rule> created = refused ? List.of() : valid;
    if (!isDryRun(visit)) {
      created.forEach(feed::add);
    }
    JsonObject summary =
        obj(
            "created",
            created.size(),
            "not_created",
            given.size() - created.size(),
            "valid",
            valid.size(),
            "invalid",
            errors.size());
    return Reply.json(
        created.isEmpty() ? 200 : 201,
        obj("data", json(created), "meta", meta(summary), "errors", unlessEmpty(errors)));
  }

  private Feed.Rule parse(String value, @Nullable String tag) {
    if (length(value) > MAX_LENGTH) {
      throw Refusal.invalid("value", value, "A rule has at most " + MAX_LENGTH + " characters");
    }
    return feed.rule(value, tag);
  }

  private Reply delete(Visit visit) {
    boolean all = visit.param("delete_all").equals("true");
    List<String> ids = strings(visit.body().object("delete"), "ids");
    List<String> values = strings(visit.body().object("delete"), "values");
    if (!all && ids.isEmpty() && values.isEmpty()) {
      throw Refusal.invalid("delete", "", "JSON doesn't match expected schema");
    }
    List<Feed.Rule> doomed =
        feed.rules.values().stream()
            .filter(rule -> all || ids.contains(rule.id()) || values.contains(rule.value()))
            .toList();
    if (!isDryRun(visit)) {
      doomed.forEach(feed::remove);
    }
    int absent = all ? 0 : ids.size() + values.size() - doomed.size();
    return Reply.ok("meta", meta(obj("deleted", doomed.size(), "not_deleted", absent)));
  }

  private JsonObject meta(JsonObject summary) {
    return obj("sent", iso(world.time.now()), "summary", summary);
  }

  private static boolean isDryRun(Visit visit) {
    return visit.param("dry_run").equals("true");
  }

  private static JsonObject error(String value, String title, String type) {
    return obj("value", value, "title", title, "type", Refusal.PROBLEMS + type);
  }

  private static @Nullable Object json(List<Feed.Rule> rules) {
    return unlessEmpty(rules.stream().map(Feed.Rule::json).toList());
  }
}
