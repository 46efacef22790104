package dev.xsdk.tweets;

import static java.util.Objects.requireNonNull;

import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.json.OpenEnum;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.view.TweetView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tweet's ancestors, its author's thread, or whole conversations.
 *
 * <pre>{@code
 * Conversation replies = client.tweets().conversation("20").limit(500).execute();
 * }</pre>
 *
 * <p>If the budget or a failure stops it after the given tweet was fetched, the exception has a
 * {@linkplain dev.xsdk.core.error.XException#partialResult partial result} of the type that {@link
 * #execute()} returns, and a checkpoint for {@link #resumeFrom}. An async run holds one thread
 * until it ends.
 *
 * @param <T> one {@link Conversation}, or a list of them
 * @since 1.2.0
 */
public final class ConversationRequest<T> extends MultiStepRequest<ConversationRequest<T>, T> {
  private final String job;
  private final Function<ConversationReader, T> work;
  private @Nullable Path file;
  private @Nullable ArchiveWriter writer;
  long limit = Long.MAX_VALUE;
  FieldSelection fields =
      FieldSelection.of(
          TweetView.FIELDS.values().stream()
              .filter(TweetField.class::isInstance)
              .toArray(OpenEnum[]::new));
  List<TweetView> known = List.of();
  @Nullable String sinceId;
  @Nullable String checkpoint;

  /** {@code subject} tells this request from others of its name, in checkpoints and files. */
  ConversationRequest(
      Transport transport, String name, String subject, Function<ConversationReader, T> work) {
    super(name, transport);
    this.job = name + " of " + subject;
    this.work = work;
  }

  /**
   * Fetches at most this many tweets, the given one included. With {@link #saveTo}, it counts all
   * runs together. A search returns at least 10 tweets, so X may bill up to 9 more.
   */
  @CheckReturnValue
  public ConversationRequest<T> limit(long tweets) {
    return copyWith(next -> next.limit = Arguments.atLeast("limit", tweets, 1));
  }

  /**
   * Also asks for these fields and expansions. By default there are no expansions, because X may
   * bill what they bring. {@link TweetView#FIELDS} adds authors, media, polls and quotes.
   */
  @CheckReturnValue
  public ConversationRequest<T> select(FieldSelection selection) {
    OpenEnum[] more = selection.values().toArray(OpenEnum[]::new);
    return copyWith(next -> next.fields = fields.and(more));
  }

  /** Searches only for replies after this id. Give the earlier tweets to {@link #including}. */
  @CheckReturnValue
  public ConversationRequest<T> sinceId(String id) {
    String checked = IdFormat.TWEET_ID.require("sinceId", id);
    return copyWith(next -> next.sinceId = checked);
  }

  /**
   * Adds tweets that you already have. They join the result and are not looked up again. They count
   * toward the limit only if a search returns them.
   */
  @CheckReturnValue
  public ConversationRequest<T> including(Iterable<TweetView> tweets) {
    List<TweetView> all = new ArrayList<>(known);
    tweets.forEach(all::add);
    return copyWith(next -> next.known = all);
  }

  /**
   * Continues after an exception from the same request. Give the tweets of its partial result to
   * {@link #including}.
   *
   * @throws IllegalArgumentException when the request is run, if the checkpoint is not its own
   */
  @CheckReturnValue
  public ConversationRequest<T> resumeFrom(String checkpoint) {
    return copyWith(next -> next.checkpoint = checkpoint.strip());
  }

  /**
   * Saves each response to a file as {@link ArchiveWriter} does, each tweet once. Running the same
   * request again continues where the file ends, and returns the result of all runs.
   */
  @CheckReturnValue
  public ConversationRequest<T> saveTo(Path file) {
    return copyWith(next -> next.file = requireNonNull(file, "file"));
  }

  /** As {@link #saveTo(Path)}, with a writer that you open and close. */
  @CheckReturnValue
  public ConversationRequest<T> saveTo(ArchiveWriter writer) {
    return copyWith(next -> next.writer = requireNonNull(writer, "writer"));
  }

  @Override
  protected Step<T> steps(StepRunner run) {
    try (ArchiveWriter own = file == null ? null : ArchiveWriter.open(file, job)) {
      var fetcher = new ConversationFetcher(run, job, this, own == null ? writer : own);
      return Step.done(work.apply(new ConversationReader(fetcher, this)));
    }
  }
}
