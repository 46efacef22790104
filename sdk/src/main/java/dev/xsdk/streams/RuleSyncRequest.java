package dev.xsdk.streams;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.v2.model.StreamRule;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A change of the app's rules to a wanted set, ready to send. Immutable.
 *
 * <p>New rules are added before old ones are deleted, so an open stream misses nothing and an
 * invalid rule deletes none. Old ones go first only where they must: when a rule's tag changes, or
 * the app is at its cap. After any failure it is safe to run again.
 *
 * <p>Executing throws {@link RuleSyncException} if X refuses a rule; a dry run returns the problems
 * instead. An async run keeps one thread until it ends.
 */
public final class RuleSyncRequest extends MultiStepRequest<RuleSyncRequest, RuleSyncResult> {
  private final Map<String, StreamRule> wanted;
  private boolean dryRun;

  private RuleSyncRequest(Transport transport, Map<String, StreamRule> wanted) {
    super("rules.sync", transport);
    this.wanted = wanted;
  }

  static RuleSyncRequest of(Transport transport, Collection<StreamRule> given) {
    Map<String, StreamRule> wanted = new LinkedHashMap<>();
    for (StreamRule rule : Arguments.list("wanted", given)) {
      if (rule.value().isBlank()) {
        throw new IllegalArgumentException("rules.sync: a rule's value is blank");
      }
      Optional<String> tag = RuleSync.tag(rule);
      StreamRule bare = StreamRule.builder().value(rule.value().strip()).tag(tag).build();
      StreamRule earlier = wanted.put(bare.value(), bare);
      if (earlier != null && !earlier.equals(bare)) {
        throw new IllegalArgumentException(
            "rules.sync: `" + bare.value() + "` is given with two tags, and X keeps only one");
      }
    }
    return new RuleSyncRequest(transport, wanted);
  }

  /** Changes nothing: works out the difference, and has X check the rules that would be added. */
  @CheckReturnValue
  public RuleSyncRequest dryRun(boolean dryRun) {
    return copyWith(next -> next.dryRun = dryRun);
  }

  @Override
  protected Step<RuleSyncResult> steps(StepRunner run) {
    RuleSync sync = new RuleSync(new RulesService(run.transport()), overrides(), wanted);
    RuleSyncResult result = dryRun ? sync.dryRun() : sync.apply();
    if (!dryRun && !result.problems().isEmpty()) {
      throw new RuleSyncException(result);
    }
    return Step.done(result);
  }

  @Override
  public String toString() {
    return "rules.sync of " + wanted.size() + " rules" + (dryRun ? " (dry run)" : "");
  }
}
