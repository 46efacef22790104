package dev.xsdk.feeds.feed1322;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.feeds.internal.TweetIds;
import java.util.LinkedHashSet;
import java.util.Set;

/** The ids of the last 10,000 tweets that were deleted. A stage can arrive after the deletion. */
final class DeletedTweets {
  private static final int MAX_IDS = 10_000;

  @GuardedBy("this")
  private final Set<String> ids = new LinkedHashSet<>();

  synchronized void add(String id) {
    if (TweetIds.isReadable(id) && ids.add(id) && ids.size() > MAX_IDS) {
      ids.remove(ids.iterator().next());
    }
  }

  synchronized boolean contains(String id) {
    return ids.contains(id);
  }
}
