package dev.xsdk.core.internal.paging;

import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** One run through a listing or a long lookup, as a {@code Pager} uses it. */
public interface ResumableIterator<T> extends Iterator<T> {
  /** Runs to the end without blocking. A value counts as delivered once the action returns. */
  CompletableFuture<Void> forEachAsync(Consumer<? super T> action);

  /** The position after the last value that was delivered. Any thread may ask. */
  String checkpoint();
}
