package dev.xsdk.core.internal.paging;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint.Paging;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.Model;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** A paged call: how to ask for the page at a position, and what follows a page, in each style. */
public record PagedCall<P, I>(
    Call<P> call,
    Function<P, List<I>> itemsOf,
    Function<P, List<? extends Model>> errorsOf,
    Function<P, @Nullable String> nextOf,
    Function<I, @Nullable String> idOf) {

  /** Keys in {@link Call#values()}. They are methods of every paged request, so no parameter's. */
  public static final String LIMIT = "limit";

  public static final String RESUME_FROM = "resumeFrom";

  /** The text, without the line end that a file adds, if it is a checkpoint. */
  public static String checked(String checkpoint) {
    return Checkpoint.parse(Objects.requireNonNull(checkpoint, "checkpoint").strip()).text();
  }

  /** The call for a single page. */
  public Call<P> firstCall() {
    Checkpoint start = start();
    if (start.finished() || limit() == 0) {
      throw new IllegalStateException(
          call.endpoint().name()
              + ": there is no page to fetch, as "
              + (start.finished() ? "the checkpoint is at the end" : "the limit is 0"));
    }
    return callAt(start, limit());
  }

  /** Where the listing starts. Refuses a checkpoint that belongs to another. */
  Checkpoint start() {
    String operation = call.endpoint().name();
    if (!(call.values().get(RESUME_FROM) instanceof String text)) {
      Object given = call.values().get(paging().param());
      long size = paging().style() == Paging.Style.PAGE ? sizeFor(limit()) : 0;
      return new Checkpoint(
          operation,
          this::identity,
          given == null ? firstCursor() : given.toString(),
          0,
          0,
          size,
          false);
    }
    Checkpoint checkpoint = Checkpoint.parse(text);
    if (!checkpoint.operation().equals(operation)) {
      throw new IllegalArgumentException(
          "This checkpoint is for " + checkpoint.operation() + ", not " + operation);
    }
    if (checkpoint.listing().getAsLong() != identity()) {
      throw new IllegalArgumentException(
          "This checkpoint is for "
              + operation
              + " with other arguments. Only the limit, the page size, fields and expansions may change.");
    }
    return checkpoint;
  }

  long limit() {
    return limitOf(call);
  }

  /** The limit that the caller set, or else {@code Long.MAX_VALUE}. */
  public static long limitOf(Call<?> call) {
    return call.values().get(LIMIT) instanceof Long limit ? limit : Long.MAX_VALUE;
  }

  /** The call for the page at a position, sized for the items that are still wanted. */
  Call<P> callAt(Checkpoint position, long wanted) {
    boolean underWay = position.cursor() != null || position.taken() > 0;
    Call<P> page =
        ExpiringStart.dropIfExpired(call, underWay).put(paging().param(), position.cursor());
    String sizeParam = paging().size();
    long size =
        paging().style() == Paging.Style.PAGE
            ? position.size()
            : sizeFor(Math.min(wanted, Integer.MAX_VALUE) + position.taken());
    // The rules can shrink a page, and so what a budget must reserve for it.
    return call.endpoint()
        .applyRules(sizeParam == null ? page : page.put(sizeParam, size == 0 ? null : size));
  }

  /** Whether a page for this many items is smaller than it would otherwise be. */
  boolean shrinksPageFor(long wanted) {
    return sizeFor(wanted) < sizeFor(Integer.MAX_VALUE);
  }

  /** The cursor of the page after this one, or null at the end. */
  @Nullable String cursorAfter(Checkpoint position, P page, List<I> items) {
    String next = nextOf.apply(page);
    String cursor =
        switch (paging().style()) {
          case TOKEN -> next;
          case CURSOR -> "0".equals(next) ? null : next;
          case MAX_ID -> belowLowestId(items);
          case NEXT_RESULTS -> next == null ? null : valueIn(next);
          case PAGE ->
              items.isEmpty()
                  ? null
                  : new BigInteger(Objects.requireNonNull(position.cursor()))
                      .add(BigInteger.ONE)
                      .toString();
        };
    return cursor == null || cursor.isEmpty() ? null : cursor;
  }

  long hashOf(I item) {
    String id = idOf.apply(item);
    return Checkpoint.hash(id == null || id.isEmpty() ? Json.write(item) : id);
  }

  Paging paging() {
    return Objects.requireNonNull(call.endpoint().paging());
  }

  /** 0 leaves the size to X, whose default is small: a loop that breaks early then pays little. */
  private long sizeFor(long wanted) {
    String name = paging().size();
    if (name == null) {
      return 0;
    }
    Param param = call.endpoint().param(name);
    long chosen = call.value(param) instanceof Number size ? size.longValue() : 0;
    if (!call.values().containsKey(LIMIT)) {
      return chosen;
    }
    double most = chosen > 0 ? (double) chosen : param.bounds().max();
    return (long) Math.max(Math.max(1, param.bounds().min()), Math.min((double) wanted, most));
  }

  private @Nullable String firstCursor() {
    return switch (paging().style()) {
      case CURSOR -> "-1";
      case PAGE -> "1";
      default -> null;
    };
  }

  private @Nullable String belowLowestId(List<I> items) {
    return items.stream()
        .map(idOf)
        .filter(id -> id != null && Codecs.isWholeNumber(id))
        .map(BigInteger::new)
        .min(BigInteger::compareTo)
        .map(id -> id.subtract(BigInteger.ONE))
        .filter(id -> id.signum() > 0)
        .map(BigInteger::toString)
        .orElse(null);
  }

  private @Nullable String valueIn(String query) {
    return new HttpUrl.Builder()
        .scheme("http")
        .host("localhost")
        .encodedQuery(query.substring(query.indexOf('?') + 1))
        .build()
        .queryParameter(call.endpoint().param(paging().param()).wire());
  }

  private long identity() {
    Map<String, Object> arguments = new TreeMap<>();
    for (Param param : call.endpoint().params()) {
      Object value = call.values().get(param.name());
      boolean selectsFields =
          param.itemEnum() != null
              && (param.wire().endsWith(".fields") || param.wire().equals("expansions"));
      if (value != null
          && !selectsFields
          && !param.name().equals(paging().param())
          && !param.name().equals(paging().size())) {
        arguments.put(param.wire(), value);
      }
    }
    return Checkpoint.hash(Json.write(arguments));
  }
}
