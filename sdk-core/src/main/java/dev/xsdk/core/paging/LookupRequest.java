package dev.xsdk.core.paging;

import dev.xsdk.core.Request;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.LookupParts;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.paging.LookupIterator;

/**
 * A lookup of any number of ids or names. The whole list is checked before anything is sent. X
 * takes 100 at a time, so a longer list becomes several requests, with repeats left out.
 *
 * <p>{@link #execute()} merges their responses. If one of them fails, the exception holds
 * {@linkplain dev.xsdk.core.error.XException#partialResult what had been fetched} and a {@linkplain
 * dev.xsdk.core.error.XException#checkpoint() checkpoint} for the rest. For a very long list, take
 * the responses one at a time:
 *
 * <pre>{@code
 * Pager<TweetPage> pages = client.tweets().lookup(ids).pages();
 * for (TweetPage page : pages) {
 *   save(page.data(), pages.checkpoint());
 * }
 * }</pre>
 *
 * @param <R> the request's own type
 * @param <T> the model of its response
 * @since 1.1.0
 */
public abstract class LookupRequest<R, T> extends Request<R, T> {
  /** For the SDK's generated requests. */
  protected LookupRequest(Call<T> call) {
    super(call);
  }

  /**
   * The response to each request, fetched only when the one before has been taken. Each holds the
   * errors for its own missing items.
   */
  public final Pager<T> pages() {
    return new Pager<>(() -> new LookupIterator<>(call()));
  }

  /**
   * Skips the items that were fetched before a checkpoint of the same list.
   *
   * @throws IllegalArgumentException if the text is not a lookup's checkpoint, and when the request
   *     is run if it belongs to another operation or another list
   */
  @CheckReturnValue
  public final R resumeFrom(String checkpoint) {
    return copy(call().put(LookupParts.RESUME_FROM, LookupParts.checked(checkpoint)));
  }
}
