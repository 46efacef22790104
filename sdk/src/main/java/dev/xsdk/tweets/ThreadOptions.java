package dev.xsdk.tweets;

import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.v2.TweetsPostRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options of a {@link TweetThreadRequest}, which changes only a copy not yet shared. */
final class ThreadOptions {
  private final IntFunction<List<String>> partsOfLength;
  final StateStore store;
  @Nullable String key;
  Duration lag = PostFinder.DEFAULT_LAG;
  int maxLength = TweetText.MAX_LENGTH;
  Map<Integer, UnaryOperator<TweetsPostRequest>> changes = Map.of();
  Map<Integer, Attachments> files = Map.of();
  List<String> postedIds = List.of();
  Consumer<? super List<String>> listener = ids -> {};

  ThreadOptions(StateStore store, IntFunction<List<String>> partsOfLength) {
    this.store = store;
    this.partsOfLength = partsOfLength;
  }

  List<String> parts() {
    return partsOfLength.apply(maxLength);
  }

  Attachments filesOf(int index) {
    return files.getOrDefault(index, Attachments.NONE);
  }

  ThreadOptions copy() {
    ThreadOptions copy = new ThreadOptions(store, partsOfLength);
    copy.key = key;
    copy.lag = lag;
    copy.maxLength = maxLength;
    copy.changes = changes;
    copy.files = files;
    copy.postedIds = postedIds;
    copy.listener = listener;
    return copy;
  }
}
