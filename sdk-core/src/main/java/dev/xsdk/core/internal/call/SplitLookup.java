package dev.xsdk.core.internal.call;

import dev.xsdk.core.Response;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.internal.error.ResumePoint;
import dev.xsdk.core.internal.json.Codec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A lookup of more items than X takes at once: one call for each part, and their responses merged.
 * A failure carries what had been fetched, and the checkpoint for the rest.
 */
public final class SplitLookup<T> implements ResumableTask<Response<T>> {
  private final Call<T> call;
  private final LookupParts<T> parts;
  private final List<Response<T>> responses = new ArrayList<>();
  private volatile ResumableTask<Response<T>> part;
  private volatile boolean stopped;

  private SplitLookup(Call<T> call) {
    this.call = call;
    this.parts = new LookupParts<>(call);
    if (!parts.hasMore()) {
      throw new IllegalArgumentException(
          call.endpoint().name() + ": the checkpoint is at the end, so nothing is left to look up");
    }
    this.part = call.transport().start(parts.current());
  }

  /** The task for any call, which is split only if it needs to be. */
  public static <T> ResumableTask<Response<T>> start(Call<T> call) {
    return LookupParts.isSplit(call) ? new SplitLookup<>(call) : call.transport().start(call);
  }

  @Override
  public @Nullable CompletableFuture<?> step() {
    try {
      CompletableFuture<?> wait = stepPart();
      if (wait != null || !parts.hasMore()) {
        return wait;
      }
      part = call.transport().start(parts.current());
      if (stopped) {
        part.cancel();
      }
      // Gives other calls a turn on the thread.
      return CompletableFuture.completedFuture(null);
    } catch (RuntimeException failure) {
      failure.addSuppressed(
          new ResumePoint(parts.checkpoint(), responses.isEmpty() ? null : result().body()));
      throw failure;
    }
  }

  /** A part that matches nobody fails the lookup only if every part does. */
  private @Nullable CompletableFuture<?> stepPart() {
    try {
      CompletableFuture<?> wait = part.step();
      if (wait != null) {
        return wait;
      }
      responses.add(part.result());
      parts.advance();
    } catch (NotFoundException e) {
      if (!LookupParts.isNoMatch(e)) {
        throw e;
      }
      parts.advance();
      if (!parts.hasMore() && responses.isEmpty()) {
        throw e;
      }
    }
    return null;
  }

  /** The last response, whose rate limits are the current ones, with the body of them all. */
  @Override
  public Response<T> result() {
    Response<T> last = responses.get(responses.size() - 1);
    if (responses.size() == 1) {
      return last;
    }
    Codec<T> codec = Objects.requireNonNull(call.endpoint().codec());
    return last.withBody(codec.merge(responses.stream().map(Response::body).toList()));
  }

  @Override
  public void cancel() {
    stopped = true;
    part.cancel();
  }

  @Override
  public boolean windDown() {
    stopped = true;
    return part.windDown();
  }
}
