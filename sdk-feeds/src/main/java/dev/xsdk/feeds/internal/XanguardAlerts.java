package dev.xsdk.feeds.internal;

import dev.xsdk.core.text.XUrls;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import dev.xsdk.feeds.xanguard.model.XanguardAlertData;
import dev.xsdk.feeds.xanguard.model.XanguardTweet;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** What the socket and the webhook must agree on to drop each other's repeats. */
public final class XanguardAlerts {
  /** How long Xanguard's guide says to remember a tweet. */
  public static final Duration RETENTION = Duration.ofMinutes(5);

  private XanguardAlerts() {}

  /** The id of an alert's tweet, from wherever it is. */
  public static Optional<String> tweetId(XanguardAlert alert) {
    return Stream.of(
            alert.tweet().map(XanguardTweet::id),
            alert.data().flatMap(XanguardAlertData::tweetId),
            alert.tweetId(),
            alert.tweet().flatMap(XanguardTweet::url).flatMap(XUrls::tweetId),
            alert.data().flatMap(XanguardAlertData::url).flatMap(XUrls::tweetId))
        .flatMap(Optional::stream)
        .filter(TweetIds::isReadable)
        .findFirst();
  }

  /** An alert's key in a store of seen events. */
  public static String key(XanguardAlert alert) {
    return "xanguard:" + tweetId(alert).orElseGet(() -> Digests.of(alert));
  }
}
