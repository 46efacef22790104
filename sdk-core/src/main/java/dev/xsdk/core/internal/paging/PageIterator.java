package dev.xsdk.core.internal.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.PagingException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint.Paging;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run through a listing, which delivers a {@code T} for each item or for each page. */
public final class PageIterator<P, I, T> extends ResumableIterator<P, T> {
  private final PagedCall<P, I> listing;
  private final boolean wholePages;
  private final Function<PageIterator<P, I, T>, T> current;
  private final LoopGuard loops = new LoopGuard();

  /** What {@link #checkpoint} returns. It is the only state that other threads read. */
  private volatile Supplier<Checkpoint> delivered;

  private Checkpoint position;
  private long wanted;
  private boolean looping;
  private boolean needsFullPage;
  private long lastPageHash;
  private boolean startWasValid;

  /** Whether the budget made the last call smaller. */
  private boolean shrunk;

  /** What to send in place of a call that has just been refused. */
  private @Nullable Call<P> replacement;

  private @Nullable P page;
  private List<I> items = List.of();
  private @Nullable String nextCursor;
  private int index;

  /** Where the items that an earlier run delivered start on this page; -1 if they are not on it. */
  private int takenAt = -1;

  private PageIterator(
      PagedCall<P, I> listing, boolean wholePages, Function<PageIterator<P, I, T>, T> current) {
    super(listing.call());
    this.listing = listing;
    this.wholePages = wholePages;
    this.current = current;
    Checkpoint start = listing.start();
    this.delivered = () -> start;
    this.position = start;
    this.wanted = listing.limit();
    this.lastPageHash = position.taken() == 0 ? position.takenHash() : 0;
    this.looping = position.cursor() != null && loops.isRepeat(position.cursor());
  }

  public static <P, I, T> PageIterator<P, I, T> ofItems(
      PagedCall<P, I> listing, BiFunction<? super I, ? super P, ? extends T> join) {
    return new PageIterator<>(
        listing,
        false,
        iterator ->
            join.apply(iterator.items.get(iterator.index), Objects.requireNonNull(iterator.page)));
  }

  public static <P, I> PageIterator<P, I, P> ofPages(PagedCall<P, I> listing) {
    return new PageIterator<>(listing, true, iterator -> Objects.requireNonNull(iterator.page));
  }

  @Override
  Optional<P> recover(Call<P> failed, RuntimeException failure) {
    replacement = null;
    if (failure instanceof BudgetExceededException) {
      replacement = needsFullPage ? null : AffordablePages.halve(failed, position.taken());
      shrunk = true;
    } else if (failure instanceof BadRequestException refusal) {
      replacement = ExpiringStart.afterRefusal(failed, refusal.body(), startWasValid);
    } else if (failure instanceof ApiException error && OmittedItems.areWholePage(error)) {
      return Optional.of(failed.endpoint().read(error.body().getBytes(UTF_8)));
    }
    if (replacement == null) {
      throw failure;
    }
    return Optional.empty();
  }

  @Override
  public String checkpoint() {
    return delivered.get().text();
  }

  @Override
  boolean isReady() {
    return page != null && wanted > 0;
  }

  @Override
  T current() {
    return current.apply(this);
  }

  @Override
  @Nullable Call<P> nextCall() {
    if (wanted == 0 || position.finished()) {
      return null;
    }
    if (looping) {
      throw new PagingException(
          listing.call().endpoint().name()
              + ": X repeated the page token \""
              + position.cursor()
              + "\". Paging stopped, since following it would fetch and bill the same pages for ever.");
    }
    if (replacement != null) {
      return replacement;
    }
    Call<P> whole = listing.callAt(position, needsFullPage ? Long.MAX_VALUE : wanted);
    Call<P> fitted = needsFullPage ? whole : AffordablePages.fit(whole, position.taken());
    shrunk = !fitted.equals(whole);
    startWasValid = !ExpiringStart.hasExpired(fitted);
    return fitted;
  }

  @Override
  void accept(P fetched) {
    replacement = null;
    OmittedItems.report(listing, fetched, !wholePages);
    page = fetched;
    items = listing.itemsOf().apply(fetched);
    Paging.Style style = listing.paging().style();
    // X drops replies, retweets and deleted tweets after it has applied the page size, so a page
    // that the limit or the budget made small can be empty in the middle of a timeline.
    needsFullPage =
        style == Paging.Style.MAX_ID
            && items.isEmpty()
            && !needsFullPage
            && (shrunk || listing.shrinksPageFor(wanted));
    if (needsFullPage) {
      page = null;
      return;
    }
    if (style == Paging.Style.PAGE) {
      // Past the end, X sends the last page again.
      long hash = hashOf(items);
      items = hash == lastPageHash ? List.of() : items;
      lastPageHash = hash;
    }
    nextCursor = listing.cursorAfter(position, fetched, items);
    if (nextCursor == null) {
      ExpiringStart.warnIfMissed(listing.call());
    }
    takenAt = findTaken();
    boolean endMarker =
        items.isEmpty() && (style == Paging.Style.PAGE || style == Paging.Style.MAX_ID);
    if (!wholePages || endMarker) {
      settle();
    }
  }

  @Override
  void advance() {
    int count = wholePages ? items.size() : 1;
    wanted = Math.max(0, wanted - count);
    index += count;
    settle();
  }

  /** Skips the items that an earlier run delivered, and leaves the page once it is used up. */
  private void settle() {
    if (index == takenAt) {
      index += position.taken();
      takenAt = -1;
    }
    if (index >= items.size()) {
      position = position.pageAt(nextCursor, lastPageHash);
      looping = nextCursor != null && loops.isRepeat(nextCursor);
      page = null;
      items = List.of();
      index = 0;
      takenAt = -1;
    }
    Checkpoint start = position;
    // Until this run has passed an earlier run's items, the earlier checkpoint still holds.
    List<I> taken = takenAt < 0 ? items.subList(0, index) : List.of();
    delivered = () -> taken.isEmpty() ? start : start.after(taken.size(), hashOf(taken));
  }

  /**
   * New items may have pushed the taken ones down the page. If they are no longer there together,
   * nothing is skipped: a repeat is better than a loss.
   */
  private int findTaken() {
    int taken = position.taken();
    long window = 0;
    for (int end = 0; taken > 0 && !wholePages && end < items.size(); end++) {
      window +=
          listing.hashOf(items.get(end))
              - (end < taken ? 0 : listing.hashOf(items.get(end - taken)));
      if (end + 1 >= taken && window == position.takenHash()) {
        return end + 1 - taken;
      }
    }
    return -1;
  }

  private long hashOf(List<I> some) {
    return some.stream().mapToLong(listing::hashOf).sum();
  }
}
