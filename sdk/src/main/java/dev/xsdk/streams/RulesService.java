package dev.xsdk.streams;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.v2.RulesEndpoints;
import dev.xsdk.v2.model.StreamRule;
import java.util.Collection;
import java.util.Map;

/**
 * The rules of the filtered stream.
 *
 * <pre>{@code
 * client.rules().sync(Map.of("java", "java lang:en", "kotlin", "#kotlin")).execute();
 * }</pre>
 */
public final class RulesService extends RulesEndpoints {
  private final Transport transport;

  /** For the SDK's own client. */
  public RulesService(Transport transport) {
    super(transport);
    this.transport = transport;
  }

  /**
   * Makes the app's rules exactly these, sending only the difference. <b>Every other rule of the
   * app is deleted.</b> Rules are compared by value and tag.
   *
   * @throws IllegalArgumentException if a value is blank, or is given with two tags
   */
  @CheckReturnValue
  public RuleSyncRequest sync(Collection<StreamRule> wanted) {
    return RuleSyncRequest.of(transport, wanted);
  }

  /** As {@link #sync(Collection)}. */
  @CheckReturnValue
  public RuleSyncRequest sync(StreamRule... wanted) {
    return sync(Arguments.list("wanted", wanted));
  }

  /** As {@link #sync(Collection)}, given each rule's value under its tag. */
  @CheckReturnValue
  public RuleSyncRequest sync(Map<String, String> valuesByTag) {
    return sync(
        valuesByTag.entrySet().stream()
            .map(rule -> StreamRule.builder().value(rule.getValue()).tag(rule.getKey()).build())
            .toList());
  }

  /**
   * Fills the filtered stream's gaps by searching each active rule over the gap, which works on any
   * plan and reaches seven days back. <b>X bills each tweet found.</b>
   *
   * <p>Recovered events have the stream's fields and their matching rules; their includes are those
   * of their whole page of results. A gap stays unrecovered if the limit is reached, search refuses
   * a rule, or a rule has a keyword and lacks {@code -is:retweet}, since a search by keyword
   * returns no retweets. What was found is still delivered.
   *
   * @param maxTweetsPerGap from 1 to 100,000, over all rules; that many are held in memory
   */
  public GapRecovery searchRecovery(int maxTweetsPerGap) {
    return new SearchRecovery(maxTweetsPerGap);
  }
}
