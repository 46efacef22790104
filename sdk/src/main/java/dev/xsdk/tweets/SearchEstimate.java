package dev.xsdk.tweets;

import java.math.BigDecimal;

/**
 * What a search would return and cost, in US dollars at the client's prices. X's counts include
 * tweets that search leaves out, such as deleted ones, so all three figures can be high.
 *
 * @since 1.2.0
 */
public final class SearchEstimate {
  private final long tweetCount;
  private final BigDecimal lowestCost;
  private final BigDecimal highestCost;

  SearchEstimate(long tweetCount, BigDecimal lowestCost, BigDecimal highestCost) {
    this.tweetCount = tweetCount;
    this.lowestCost = lowestCost;
    this.highestCost = highestCost;
  }

  /** The number of tweets that match, whatever the search's limit. */
  public long tweetCount() {
    return tweetCount;
  }

  /** The cost of the tweets alone, up to the search's limit. */
  public BigDecimal lowestCost() {
    return lowestCost;
  }

  /** The cost if every expansion brings as much as a budget reserves for it. */
  public BigDecimal highestCost() {
    return highestCost;
  }

  @Override
  public String toString() {
    return "%d tweets, $%s to $%s"
        .formatted(tweetCount, lowestCost.toPlainString(), highestCost.toPlainString());
  }
}
