package dev.xsdk.core.internal.paging;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.LookupParts;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run through a long lookup, which delivers the response to each part. */
public final class LookupIterator<T> extends ResumableIterator<T, T> {
  private final LookupParts<T> parts;
  private @Nullable T response;

  public LookupIterator(Call<T> call) {
    super(call);
    this.parts = new LookupParts<>(call);
  }

  @Override
  public String checkpoint() {
    return parts.checkpoint();
  }

  @Override
  @Nullable Call<T> nextCall() {
    return parts.hasMore() ? parts.current() : null;
  }

  @Override
  Optional<T> recover(Call<T> failed, RuntimeException failure) {
    if (!LookupParts.isNoMatch(failure)) {
      throw failure;
    }
    parts.advance();
    return Optional.empty();
  }

  @Override
  void accept(T page) {
    response = page;
  }

  @Override
  boolean isReady() {
    return response != null;
  }

  @Override
  T current() {
    return Objects.requireNonNull(response);
  }

  @Override
  void advance() {
    response = null;
    parts.advance();
  }
}
