package dev.xsdk.core.paging;

import dev.xsdk.core.internal.paging.ResumableIterator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The items or pages of a listing. A page is fetched only when the one before is used up, and only
 * one is held at a time. Each iteration starts over and calls X again.
 *
 * <pre>{@code
 * Pager<Tweet> tweets = client.tweets().search("java").limit(1000).items();
 * for (Tweet tweet : tweets) {
 *   save(tweet, tweets.checkpoint());
 * }
 * }</pre>
 *
 * <p>A fetch that fails throws an {@link dev.xsdk.core.error.XException} that carries the
 * checkpoint. Using the same iterator again repeats that fetch.
 */
public final class Pager<T> implements Iterable<T> {
  private final Supplier<ResumableIterator<?, T>> runs;
  private volatile @Nullable ResumableIterator<?, T> latest;

  Pager(Supplier<ResumableIterator<?, T>> runs) {
    this.runs = runs;
  }

  @Override
  public Iterator<T> iterator() {
    return start();
  }

  /** Never splits, since a parallel stream would fetch, and pay for, items ahead of their use. */
  @Override
  public Spliterator<T> spliterator() {
    Iterator<T> values = iterator();
    return new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
      @Override
      public boolean tryAdvance(Consumer<? super T> action) {
        boolean more = values.hasNext();
        if (more) {
          action.accept(values.next());
        }
        return more;
      }

      @Override
      public @Nullable Spliterator<T> trySplit() {
        return null;
      }
    };
  }

  /** The values as a lazy stream. */
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Gives each value to the action, in order and one at a time, without blocking the caller or
   * holding a thread between pages. The next page is fetched once the action has returned.
   * Cancelling the future stops the paging; an action that throws fails it.
   */
  public CompletableFuture<Void> forEachAsync(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    return start().forEachAsync(action);
  }

  /**
   * The position after the last value that the latest iteration delivered. Save it once that value
   * is dealt with, and give it to {@link PagedRequest#resumeFrom} or {@link
   * LookupRequest#resumeFrom}. It holds no secret.
   */
  public String checkpoint() {
    ResumableIterator<?, T> iterator = latest;
    return (iterator == null ? runs.get() : iterator).checkpoint();
  }

  private ResumableIterator<?, T> start() {
    ResumableIterator<?, T> iterator = runs.get();
    latest = iterator;
    return iterator;
  }
}
