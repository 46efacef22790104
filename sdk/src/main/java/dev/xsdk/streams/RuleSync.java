package dev.xsdk.streams;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.StreamRule;
import dev.xsdk.v2.model.StreamRulePage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One run of a sync. */
final class RuleSync {
  private static final Set<String> RULE_PROBLEMS =
      Set.of("rule-cap", "invalid-rules", "duplicate-rules");

  private final RulesService rules;
  private final CallOptions overrides;
  private final List<StreamRule> fresh;
  private final List<StreamRule> retagged = new ArrayList<>();
  private final List<StreamRule> unwanted = new ArrayList<>();
  private final List<StreamRule> unchanged = new ArrayList<>();
  private final List<StreamRule> added = new ArrayList<>();
  private final List<StreamRule> deleted = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  RuleSync(RulesService rules, CallOptions overrides, Map<String, StreamRule> wanted) {
    this.rules = rules;
    this.overrides = overrides;
    Map<String, StreamRule> missing = new LinkedHashMap<>(wanted);
    for (StreamRule present : overrides.applyTo(rules.list()).items()) {
      StreamRule match = missing.remove(present.value().strip());
      if (match != null && tag(match).equals(tag(present))) {
        unchanged.add(present);
      } else {
        unwanted.add(present);
        if (match != null) {
          retagged.add(match);
        }
      }
    }
    this.fresh = List.copyOf(missing.values());
  }

  static Optional<String> tag(StreamRule rule) {
    return rule.tag().filter(tag -> !tag.isEmpty());
  }

  RuleSyncResult dryRun() {
    if (!fresh.isEmpty()) {
      problems.addAll(send(fresh, true).errors());
    }
    // The real run makes room by deleting, which is sure to work if the set does not grow.
    if (unwanted.size() >= fresh.size() + retagged.size()) {
      problems.removeIf(RuleSync::isCap);
    }
    List<String> refused = problems.stream().flatMap(problem -> problem.value().stream()).toList();
    fresh.stream().filter(rule -> !refused.contains(rule.value())).forEach(added::add);
    added.addAll(retagged);
    return new RuleSyncResult(added, unwanted, unchanged, problems);
  }

  RuleSyncResult apply() {
    List<StreamRule> later = new ArrayList<>(add(fresh));
    if (unwanted.size() > retagged.size() && problems.stream().allMatch(RuleSync::isCap)) {
      problems.clear();
    }
    if (problems.isEmpty()) {
      delete();
      later.addAll(retagged);
      // Even if a deletion failed, so that a rule deleted for its tag comes back.
      later.removeIf(rule -> retagged.contains(rule) && !wasDeleted(rule));
      add(later);
    }
    return new RuleSyncResult(added, deleted, unchanged, problems);
  }

  private boolean wasDeleted(StreamRule rule) {
    return deleted.stream().anyMatch(gone -> gone.value().strip().equals(rule.value()));
  }

  /** Gives those that X did not add. */
  private List<StreamRule> add(List<StreamRule> batch) {
    if (batch.isEmpty()) {
      return batch;
    }
    StreamRulePage response = send(batch, false);
    Map<String, StreamRule> left = new LinkedHashMap<>();
    batch.forEach(rule -> left.put(rule.value(), rule));
    for (StreamRule rule : response.data()) {
      left.remove(rule.value());
      added.add(rule);
    }
    for (Problem problem : response.errors()) {
      // A repeated request, or another instance's sync, got there first.
      StreamRule present =
          is(problem, "duplicate-rules") ? left.remove(problem.value().orElse("")) : null;
      if (present != null) {
        added.add(present.toBuilder().id(problem.id()).build());
      } else {
        problems.add(problem);
      }
    }
    // X may refuse a whole batch for the sake of a duplicate in it.
    if (problems.isEmpty() && !left.isEmpty() && !response.errors().isEmpty()) {
      return add(List.copyOf(left.values()));
    }
    return problems.isEmpty() ? List.of() : List.copyOf(left.values());
  }

  /** X reports refused rules in a 200 or with an error status. Both become a page. */
  private StreamRulePage send(List<StreamRule> batch, boolean dryRun) {
    try {
      return overrides.applyTo(dryRun ? rules.add(batch).dryRun(true) : rules.add(batch)).execute();
    } catch (ApiException e) {
      List<Problem> refusals =
          e.details().stream()
              .filter(detail -> RULE_PROBLEMS.contains(detail.type().orElse("")))
              .map(detail -> Problem.fromJsonObject(detail.json()))
              .toList();
      if (refusals.isEmpty()) {
        throw e;
      }
      return StreamRulePage.builder().errors(refusals).build();
    }
  }

  private void delete() {
    if (unwanted.isEmpty()) {
      return;
    }
    List<Problem> errors =
        overrides
            .applyTo(rules.delete(unwanted.stream().flatMap(rule -> rule.id().stream()).toList()))
            .execute()
            .errors();
    // Deleting a rule that is gone already is an error too, so only the list shows what remains.
    Set<Optional<String>> remaining = new HashSet<>();
    if (!errors.isEmpty()) {
      overrides.applyTo(rules.list()).items().forEach(rule -> remaining.add(rule.id()));
    }
    unwanted.stream().filter(rule -> !remaining.contains(rule.id())).forEach(deleted::add);
    if (deleted.size() < unwanted.size()) {
      problems.addAll(errors);
    }
  }

  private static boolean isCap(Problem problem) {
    return is(problem, "rule-cap");
  }

  private static boolean is(Problem problem, String type) {
    return problem.type().orElse("").endsWith("/" + type);
  }
}
