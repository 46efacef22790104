package dev.xsdk.tweets;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.media.UploadRequest;
import dev.xsdk.v2.TweetsPostRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A thread that is ready to post. X bills each part as a post.
 *
 * <pre>{@code
 * TweetThread thread = client.tweets().postThread("A text of any length")
 *     .attach(0, Path.of("cat.jpg"))
 *     .execute();
 * }</pre>
 *
 * <p>Every part is checked before the first is sent: executing throws {@link
 * IllegalArgumentException} for a part that is blank, too long or the same as another, and for more
 * than 250 parts. From then on any failure is a {@link TweetThreadException}, which says what is
 * posted. No part is sent twice, and none is deleted. With a {@link #idempotencyKey}, executing it
 * again goes on where it stopped. Without one, a cancelled future cannot say what is posted, so use
 * {@link #onPosted} if you may cancel.
 */
public final class TweetThreadRequest extends MultiStepRequest<TweetThreadRequest, TweetThread> {
  private final IntFunction<List<String>> partsOfLength;
  final StateStore store;
  @Nullable String key;
  Duration lag = PostFinder.DEFAULT_LAG;
  int maxLength = TweetText.MAX_LENGTH;
  Map<Integer, UnaryOperator<TweetsPostRequest>> changes = Map.of();
  Map<Integer, Attachments> files = Map.of();
  List<String> postedIds = List.of();
  Consumer<? super List<String>> listener = ids -> {};

  TweetThreadRequest(Transport transport, StateStore store, IntFunction<List<String>> parts) {
    super("tweets.postThread", transport);
    this.store = store;
    this.partsOfLength = parts;
  }

  /** The texts that it posts, in order, for a preview. */
  public List<String> parts() {
    return partsOfLength.apply(maxLength);
  }

  /** Makes the first part a reply to a tweet. */
  @CheckReturnValue
  public TweetThreadRequest replyTo(String tweetId) {
    String id = IdFormat.TWEET_ID.require("tweetId", tweetId);
    return part(0, post -> post.replyTo(id));
  }

  /**
   * Adds to one part what a single post can have, such as media or a poll. Such a part may have no
   * text. Each part but the first always replies to the one before.
   *
   * @param index the part's position in {@link #parts()}, from 0
   */
  @CheckReturnValue
  public TweetThreadRequest part(int index, UnaryOperator<TweetsPostRequest> change) {
    Objects.requireNonNull(change, "change");
    Map<Integer, UnaryOperator<TweetsPostRequest>> all = new HashMap<>(changes);
    all.merge(index, change, (first, second) -> post -> second.apply(first.apply(post)));
    return copyWith(next -> next.changes = Map.copyOf(all));
  }

  /**
   * Adds a picture or a video to one part, as {@link PostOnceRequest#attach(Path)} does. Such a
   * part may have no text.
   *
   * @param index the part's position in {@link #parts()}, from 0
   * @since 1.2.0
   */
  @CheckReturnValue
  public TweetThreadRequest attach(int index, Path file) {
    return attach(index, file, upload -> upload);
  }

  /**
   * As {@link #attach(int, Path)}, with options for the upload.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public TweetThreadRequest attach(int index, Path file, UnaryOperator<UploadRequest> change) {
    Map<Integer, Attachments> all = new HashMap<>(files);
    all.put(index, files.getOrDefault(index, Attachments.NONE).plus(file, change));
    return part(index, post -> post).copyWith(next -> next.files = Map.copyOf(all));
  }

  /**
   * Sets the weighted length that a part may have, for an account whose limit is not {@value
   * TweetText#MAX_LENGTH}.
   */
  @CheckReturnValue
  public TweetThreadRequest maxLength(int maxLength) {
    Arguments.atLeast("maxLength", maxLength, 1);
    return copyWith(next -> next.maxLength = maxLength);
  }

  /**
   * Posts the thread at most once for a key, each part as a {@link PostOnceRequest} would. After a
   * failure or a crash, executing it again goes on where it stopped. Parts that are not yet posted
   * may change. Executing throws {@link IllegalArgumentException} if a part that is posted has.
   *
   * @param key names this thread among the account's: 1 to 400 characters
   * @since 1.1.0
   */
  @CheckReturnValue
  public TweetThreadRequest idempotencyKey(String key) {
    return copyWith(next -> next.key = StoredRecord.checkName("The key", key));
  }

  /**
   * For a thread with a key: as {@link PostOnceRequest#timelineLag}.
   *
   * @since 1.1.0
   */
  @CheckReturnValue
  public TweetThreadRequest timelineLag(Duration lag) {
    return copyWith(next -> next.lag = Arguments.positive("lag", lag));
  }

  /**
   * Skips the parts that are posted already, and goes on under the last of them.
   *
   * @param postedIds the ids of the first parts in order, as {@link
   *     TweetThreadException#postedIds()} gives them
   */
  @CheckReturnValue
  public TweetThreadRequest resumeFrom(List<String> postedIds) {
    return copyWith(next -> next.postedIds = List.copyOf(postedIds));
  }

  /**
   * Reports the ids of all parts that are posted, each time that one more is. Saved, they let
   * {@link #resumeFrom} go on after a crash. An exception from the listener stops the thread.
   */
  @CheckReturnValue
  public TweetThreadRequest onPosted(Consumer<? super List<String>> listener) {
    return copyWith(next -> next.listener = Objects.requireNonNull(listener, "listener"));
  }

  @Override
  protected Step<TweetThread> steps(StepRunner run) {
    return Step.done(new ThreadPoster(run, this).execute());
  }
}
