package dev.xsdk.core.internal.steps;

import dev.xsdk.core.Response;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.LookupParts;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.internal.error.ResumePoint;
import dev.xsdk.core.internal.json.Codec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A lookup of more items than X takes at once: one call for each part, and their responses merged.
 * A failure carries what had been fetched, and the checkpoint for the rest.
 */
public final class SplitLookup<T> {
  private final Call<T> call;
  private final LookupParts<T> parts;
  private final List<Response<T>> responses = new ArrayList<>();

  private SplitLookup(Call<T> call) {
    this.call = call;
    this.parts = new LookupParts<>(call);
    if (!parts.hasMore()) {
      throw new IllegalArgumentException(
          call.endpoint().name() + ": the checkpoint is at the end, so nothing is left to look up");
    }
  }

  /** The task for any call, which is split only if it needs to be. */
  public static <T> ResumableTask<Response<T>> start(Call<T> call) {
    if (!LookupParts.isSplit(call)) {
      return call.transport().start(call);
    }
    SplitLookup<T> lookup = new SplitLookup<>(call);
    return StepRunner.task(call, lookup.fetchRest().recover(lookup::failWithResumePoint));
  }

  private Step<Response<T>> fetchRest() {
    if (!parts.hasMore()) {
      return Step.done(merged());
    }
    return Step.send(parts.current())
        .then(this::keep)
        .recover(this::skipIfNoMatch)
        .then(done -> fetchRest());
  }

  private Step<Void> keep(Response<T> response) {
    responses.add(response);
    parts.advance();
    return Step.done();
  }

  /** A part that matches nobody fails the lookup only if every part does. */
  private Step<Void> skipIfNoMatch(RuntimeException failure) {
    if (LookupParts.isNoMatch(failure)) {
      parts.advance();
      if (parts.hasMore() || !responses.isEmpty()) {
        return Step.done();
      }
    }
    throw failure;
  }

  private Step<Response<T>> failWithResumePoint(RuntimeException failure) {
    failure.addSuppressed(
        new ResumePoint(parts.checkpoint(), responses.isEmpty() ? null : merged().body()));
    throw failure;
  }

  /** The last response, whose rate limits are the current ones, with the body of them all. */
  private Response<T> merged() {
    Response<T> last = responses.get(responses.size() - 1);
    if (responses.size() == 1) {
      return last;
    }
    Codec<T> codec = Objects.requireNonNull(call.endpoint().codec());
    return last.withBody(codec.merge(responses.stream().map(Response::body).toList()));
  }
}
