package dev.xsdk.bots;

import dev.xsdk.core.error.XException;
import dev.xsdk.tweets.Conversation;
import dev.xsdk.tweets.PostOnceRequest;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetView;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One mention that a {@link ReplyBot} received, and the way to answer it. Use it only while the
 * handler runs. Each call to X blocks.
 *
 * <p>After a failure or a crash, the handler is given the same mention again. Its first draft is
 * the answer that is posted, once, even if the handler now writes another.
 *
 * @since 1.2.0
 */
public final class ReplyTurn {
  /** The post's key holds neither a draft nor a result. */
  private static final class NoDraft extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final ReplySettings settings;
  private final Mention mention;
  private final String arguments;
  private final String postKey;
  private final Consumer<Boolean> beforePost;
  private volatile boolean answered;
  private volatile @Nullable XException failure;

  /**
   * @param beforePost is told whether the draft alone is enough to send the answer again
   */
  ReplyTurn(
      ReplySettings settings,
      Mention mention,
      String arguments,
      String postKey,
      Consumer<Boolean> beforePost) {
    this.settings = settings;
    this.mention = mention;
    this.arguments = arguments;
    this.postKey = postKey;
    this.beforePost = beforePost;
  }

  /**
   * The tweet. Its author and media are there only if the bot {@linkplain ReplyBot.Builder#select
   * selects} them.
   */
  public TweetView mention() {
    return mention.tweet();
  }

  /** The text after the leading handles, and after the command if a command matched. */
  public String arguments() {
    return arguments;
  }

  /**
   * Fetches the tweets above the mention, nearest first, until the root or the limit. X bills each
   * one, so nothing is fetched unless this is called. The result ends with the mention.
   */
  public Conversation conversation(int limit) {
    return settings
        .client()
        .tweets()
        .ancestors(mention().id())
        .including(List.of(mention()))
        .select(settings.fields())
        .limit(limit)
        .execute();
  }

  /**
   * Answers the mention, with any pictures or a video. X allows one answer to each mention.
   *
   * <p>Let a failure leave the handler: the bot then waits, or skips the mention, as its kind asks.
   *
   * @throws IllegalStateException if this turn has answered already
   */
  public TweetReply reply(String text, Path... files) {
    if (answered) {
      throw new IllegalStateException("The mention is answered already, and X allows one answer.");
    }
    TweetsPostRequest post = settings.client().tweets().post(text).replyTo(mention().id());
    PostOnceRequest request = postOnce(() -> post);
    for (Path file : Objects.requireNonNull(files, "files")) {
      request = request.attach(file);
    }
    PostOnceRequest whole = request;
    TweetReply posted =
        noteFailure(
            () -> {
              beforePost.accept(files.length == 0);
              return whole.execute();
            });
    answered = true;
    return posted;
  }

  /**
   * Sends the draft of an earlier try. While X goes on refusing it, this saves running the handler,
   * which may cost its user money each time.
   */
  void sendSavedDraft() {
    try {
      noteFailure(
          postOnce(
                  () -> {
                    throw new NoDraft();
                  })
              ::execute);
    } catch (NoDraft e) {
      // The handler will write one.
    }
  }

  /** Why the last attempt to answer failed, even if the handler caught it; null if none did. */
  @Nullable XException failure() {
    return failure;
  }

  private PostOnceRequest postOnce(Supplier<TweetsPostRequest> draft) {
    PostOnceRequest request = settings.client().tweets().postOnce(postKey, draft);
    return settings.timelineLag() == null ? request : request.timelineLag(settings.timelineLag());
  }

  private TweetReply noteFailure(Supplier<TweetReply> send) {
    failure = null;
    try {
      return send.get();
    } catch (XException e) {
      failure = e;
      throw e;
    }
  }
}
