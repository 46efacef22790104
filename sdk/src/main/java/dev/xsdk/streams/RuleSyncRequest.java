package dev.xsdk.streams;

import dev.xsdk.v2.model.StreamRule;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A change of the app's rules to a wanted set, ready to send. Immutable.
 *
 * <p>New rules are added before old ones are deleted, so an open stream misses nothing and an
 * invalid rule deletes none. Old ones go first only where they must: when a rule's tag changes, or
 * the app is at its cap. After any failure it is safe to run again.
 */
public final class RuleSyncRequest {
  private final RulesService rules;
  private final Map<String, StreamRule> wanted;
  private final boolean dryRun;

  private RuleSyncRequest(RulesService rules, Map<String, StreamRule> wanted, boolean dryRun) {
    this.rules = rules;
    this.wanted = wanted;
    this.dryRun = dryRun;
  }

  static RuleSyncRequest of(RulesService rules, Collection<StreamRule> given) {
    Map<String, StreamRule> wanted = new LinkedHashMap<>();
    for (StreamRule rule : given) {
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
    return new RuleSyncRequest(rules, wanted, false);
  }

  /** Changes nothing: works out the difference, and has X check the rules that would be added. */
  public RuleSyncRequest dryRun(boolean dryRun) {
    return new RuleSyncRequest(rules, wanted, dryRun);
  }

  /**
   * Lists the app's rules and sends the difference, if there is one.
   *
   * @throws RuleSyncException if X refuses a rule; a dry run returns the problems instead
   * @throws dev.xsdk.core.error.XException if a call fails
   */
  public RuleSyncResult execute() {
    RuleSync sync = new RuleSync(rules, wanted);
    RuleSyncResult result = dryRun ? sync.rehearse() : sync.apply();
    if (!dryRun && !result.problems().isEmpty()) {
      throw new RuleSyncException(result);
    }
    return result;
  }

  /** As {@link #execute()}, on a daemon thread. Cancelling the future stops the sync. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback only interrupts.
  public CompletableFuture<RuleSyncResult> executeAsync() {
    CompletableFuture<RuleSyncResult> result = new CompletableFuture<>();
    Runnable work =
        () -> {
          try {
            result.complete(execute());
          } catch (RuntimeException | Error e) {
            result.completeExceptionally(e);
          }
        };
    Thread thread = new Thread(work, "x-sdk rules.sync");
    thread.setDaemon(true);
    thread.start();
    result.whenComplete(
        (value, failure) -> {
          if (!thread.equals(Thread.currentThread())) {
            thread.interrupt();
          }
        });
    return result;
  }

  @Override
  public String toString() {
    return "rules.sync of " + wanted.size() + " rules" + (dryRun ? " (dry run)" : "");
  }
}
