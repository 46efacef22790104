package dev.xsdk.tweets;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.media.UploadRequest;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A post with an idempotency key: however often it is executed, and in whichever process, there is
 * one tweet, and each execution gives that tweet.
 *
 * <pre>{@code
 * String id = client.tweets()
 *     .postOnce("digest-2026-12-20", client.tweets().post("Today's digest"))
 *     .execute().data().id();
 * }</pre>
 *
 * <p>Each send is recorded in the client's state store just before it goes out. After an unknown
 * outcome or a crash, the request searches the user's timeline for the post, which X bills. It
 * sends again only when the post is still absent after the {@linkplain #timelineLag timeline's
 * lag}, and makes at most three sends in one execution. A key belongs to one account, and lasts 365
 * days. It outlives the process only if the client has durable stores.
 *
 * <p>Executing throws {@link dev.xsdk.core.error.OutcomeUnknownException} if it cannot tell whether
 * the post exists, and it is then safe to execute again. It throws {@link IllegalArgumentException}
 * if the key was used for other content. If X refuses the post, the key is free again.
 *
 * @since 1.1.0
 */
public final class PostOnceRequest extends MultiStepRequest<PostOnceRequest, TweetReply> {
  private final StateStore store;
  private final String key;
  private final TweetsPostRequest post;
  private final @Nullable Supplier<TweetsPostRequest> supplier;
  private Attachments files = Attachments.NONE;
  private Duration lag = PostFinder.DEFAULT_LAG;

  PostOnceRequest(
      Transport transport,
      StateStore store,
      String key,
      TweetsPostRequest post,
      @Nullable Supplier<TweetsPostRequest> supplier) {
    super("tweets.postOnce", transport);
    this.store = store;
    this.key = StoredRecord.checkName("The key", key);
    this.post = post;
    this.supplier = supplier;
  }

  /**
   * Adds a picture or a video, after any that the post has. The file is uploaded just before the
   * post is sent, and again only if it has changed or its media id has expired. It is not read once
   * the key has a result.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public PostOnceRequest attach(Path file) {
    return attach(file, upload -> upload);
  }

  /**
   * As {@link #attach(Path)}, with options for the upload, such as {@code upload ->
   * upload.altText("A cat")}.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public PostOnceRequest attach(Path file, UnaryOperator<UploadRequest> change) {
    return copyWith(next -> next.files = files.plus(file, change));
  }

  /**
   * Sets how long X may take to list a post in the user's timeline. A post is taken to be absent
   * only after this time. The default is 60 seconds.
   */
  @CheckReturnValue
  public PostOnceRequest timelineLag(Duration lag) {
    return copyWith(next -> next.lag = Arguments.positive("lag", lag));
  }

  @Override
  protected Step<TweetReply> steps(StepRunner run) {
    Poster poster = Poster.of(run, post);
    PostKey records = PostKey.of(store, key, poster, PostKey.POST);
    return Step.done(new KeyedPost(poster, records, post, supplier, files, lag).execute());
  }
}
