package dev.xsdk.core.paging;

import dev.xsdk.core.Request;
import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.paging.OmittedItems;
import dev.xsdk.core.internal.paging.PageIterator;
import dev.xsdk.core.internal.paging.PagedCall;
import dev.xsdk.core.json.Model;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request for a listing. {@link #execute()} gives one page; the methods here go through them all.
 *
 * <pre>{@code
 * for (Tweet tweet : client.tweets().search("java").limit(250).items()) {
 *   System.out.println(tweet.text());
 * }
 * }</pre>
 *
 * @param <R> the request's own type
 * @param <P> the model of a page
 * @param <I> the model of an item
 */
public abstract class PagedRequest<R, P, I> extends Request<R, P> {
  /** For the SDK's generated requests. */
  protected PagedRequest(Call<P> call) {
    super(call);
  }

  /**
   * Stops after this many items. X bills each item that it returns, so every request asks for no
   * more than is still wanted, or for the least that the operation allows. A resumed run counts
   * from its checkpoint.
   */
  @CheckReturnValue
  public final R limit(long items) {
    return copy(call().put(PagedCall.LIMIT, Arguments.atLeast("limit", items, 0)));
  }

  /**
   * Continues from a checkpoint of the same request, losing no item. If the page that it stopped in
   * has changed since, some items of that page may come again.
   *
   * @throws IllegalArgumentException if the text is not a checkpoint, and when the request is run
   *     if it belongs to another operation or to other arguments
   */
  @CheckReturnValue
  public final R resumeFrom(String checkpoint) {
    return copy(call().put(PagedCall.RESUME_FROM, PagedCall.checked(checkpoint)));
  }

  /**
   * Calls a listener for each item that X replaced with an error, such as an old tweet whose
   * private metrics were asked for. Without one, {@link #items()} logs a warning for each page that
   * has any. A listener that throws stops the paging.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public final R onOmitted(Consumer<? super ErrorDetail> listener) {
    return copy(call().put(OmittedItems.LISTENER, new OmittedItems(listener)));
  }

  /** The items of every page. */
  public final Pager<I> items() {
    return items((item, page) -> item);
  }

  /**
   * The items, each joined with its own page, which holds the objects that expansions asked for.
   *
   * <pre>{@code
   * var authors = client.tweets().search("java").expansions(TweetExpansion.AUTHOR_ID).limit(10)
   *     .items((tweet, page) -> tweet.authorId().flatMap(page.includes()::user));
   * }</pre>
   */
  public final <T> Pager<T> items(BiFunction<? super I, ? super P, ? extends T> join) {
    Objects.requireNonNull(join, "join");
    return new Pager<>(() -> PageIterator.<P, I, T>ofItems(listing(), join));
  }

  /** The items of every page as a lazy stream. */
  public final Stream<I> stream() {
    return items().stream();
  }

  /** The pages, whole. The last may pass the limit where X has a minimum page size. */
  public final Pager<P> pages() {
    return new Pager<>(() -> PageIterator.ofPages(listing()));
  }

  @Override
  protected final Call<P> callToSend() {
    return listing().firstCall();
  }

  /** For the SDK's generated requests. */
  protected abstract List<I> itemsOf(P page);

  /** For the SDK's generated requests. */
  protected List<? extends Model> errorsOf(P page) {
    return List.of();
  }

  /** For the SDK's generated requests. */
  protected @Nullable String nextOf(P page) {
    return null;
  }

  /** For the SDK's generated requests. */
  protected @Nullable String idOf(I item) {
    return null;
  }

  private PagedCall<P, I> listing() {
    return new PagedCall<>(call(), this::itemsOf, this::errorsOf, this::nextOf, this::idOf);
  }
}
