package dev.xsdk.core.internal.call;

import dev.xsdk.core.Response;
import dev.xsdk.core.internal.json.Codec;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** Splits a lookup of more ids than X takes at once, and merges the replies. */
public final class Batches {
  private Batches() {}

  public static <T> Response<T> execute(Call<T> call) {
    List<Response<T>> replies = new ArrayList<>();
    for (Call<T> part : split(call)) {
      replies.add(part.transport().execute(part));
    }
    return merge(call, replies);
  }

  public static <T> CompletableFuture<Response<T>> executeAsync(Call<T> call) {
    List<Call<T>> parts = split(call);
    if (parts.size() == 1) {
      return call.transport().executeAsync(parts.get(0));
    }
    Iterator<Call<T>> rest = parts.iterator();
    List<Response<T>> replies = new ArrayList<>();
    return Futures.map(
        Futures.<Response<T>>repeat(
            () -> rest.hasNext() ? call.transport().executeAsync(rest.next()) : null, replies::add),
        done -> merge(call, replies));
  }

  private static <T> List<Call<T>> split(Call<T> call) {
    Endpoint.Batch batch = call.endpoint().batch();
    if (batch == null
        || !(call.values().get(batch.param()) instanceof List<?> given)
        || given.size() <= batch.size()) {
      return List.of(call);
    }
    List<?> ids = List.copyOf(new LinkedHashSet<>(given));
    List<Call<T>> parts = new ArrayList<>();
    for (int from = 0; from < ids.size(); from += batch.size()) {
      parts.add(
          call.put(batch.param(), ids.subList(from, Math.min(ids.size(), from + batch.size()))));
    }
    return parts;
  }

  /** The last response, whose rate limits are the current ones, with the body of them all. */
  private static <T> Response<T> merge(Call<T> call, List<Response<T>> replies) {
    Response<T> last = replies.get(replies.size() - 1);
    if (replies.size() == 1) {
      return last;
    }
    Codec<T> codec = Objects.requireNonNull(call.endpoint().codec());
    return last.withBody(codec.merge(replies.stream().map(Response::body).toList()));
  }
}
