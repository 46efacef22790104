package dev.xsdk.tweets;

import java.math.BigDecimal;

/**
 * What a search would return and cost, in US dollars at the client's prices. X's counts include
 * tweets that search leaves out, such as deleted ones, so all three figures can be high.
 *
 * @param tweetCount the number of tweets that match, whatever the search's limit
 * @param lowestCost the cost of the tweets alone, up to the search's limit
 * @param highestCost the cost if every expansion brings as much as a budget reserves for it
 * @since 1.2.0
 */
public record SearchEstimate(long tweetCount, BigDecimal lowestCost, BigDecimal highestCost) {
  @Override
  public String toString() {
    return "%d tweets, $%s to $%s"
        .formatted(tweetCount, lowestCost.toPlainString(), highestCost.toPlainString());
  }
}
