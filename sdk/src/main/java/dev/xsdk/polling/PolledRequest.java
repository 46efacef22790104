package dev.xsdk.polling;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.paging.PagedCall;
import dev.xsdk.core.internal.paging.ResumableIterator;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.internal.state.Listings;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The caller's request, checked, from which a poller makes its own. Names are those on the wire.
 */
final class PolledRequest {
  private static final List<String> START = List.of("since_id", "start_time");

  private final PagedRequest<?, TweetPage, Tweet> request;
  private final Call<TweetPage> given;
  private final Endpoint.Paging paging;

  PolledRequest(PagedRequest<?, TweetPage, Tweet> request) {
    this.request = request;
    this.given = Requests.callOf(request);
    this.paging = Objects.requireNonNull(given.endpoint().paging());
    for (String name : List.of("untilId", "endTime", paging.param(), PagedCall.RESUME_FROM)) {
      if (given.values().containsKey(name)) {
        throw refused("cannot have " + name + ": the poller chooses which part to list");
      }
    }
    for (String wire : List.of("until_id", "end_time", "pagination_token", "next_token")) {
      if (given.options().query().containsKey(wire)) {
        throw refused("cannot have " + wire + ": the poller chooses which part to list");
      }
    }
    for (String wire : START) {
      if (!has(wire) && given.options().query().containsKey(wire)) {
        throw refused("cannot have " + wire + ", which X does not take for this listing");
      }
    }
    if ("relevancy".equals(value("sort_order"))) {
      throw refused("cannot be sorted by relevancy: the poller needs the newest tweets first");
    }
  }

  Transport transport() {
    return given.transport();
  }

  Endpoint.Paging paging() {
    return paging;
  }

  Instant now() {
    return given.transport().time().now();
  }

  /**
   * A past moment by our clock, as X's clock read then. It is never later than X's present time,
   * even if our clock has been set back since.
   */
  Instant byXsClock(Instant local) {
    Instant now = now();
    return (local.isAfter(now) ? now : local).minus(transport().clockSkew());
  }

  boolean namesAStart() {
    return START.stream().anyMatch(wire -> value(wire) != null);
  }

  boolean isFullArchive() {
    return given.endpoint().name().equals("tweets.searchAll");
  }

  boolean has(String wire) {
    return param(wire) != null;
  }

  @Nullable Object value(String wire) {
    Param param = param(wire);
    String raw = given.options().query().get(wire);
    return raw != null || param == null ? raw : given.values().get(param.name());
  }

  /** The most tweets that a poll delivers. */
  long limit() {
    return PagedCall.limitOf(given);
  }

  /** The same for requests that list the same tweets. It is stored, so its form is fixed. */
  String identity() {
    Map<String, Object> arguments = new TreeMap<>();
    for (Param param : given.endpoint().params()) {
      Object value = given.values().get(param.name());
      if (value != null) {
        arguments.put(param.wire(), value);
      }
    }
    arguments.putAll(given.options().query());
    arguments
        .keySet()
        .removeIf(
            wire ->
                wire.endsWith(".fields")
                    || List.of("expansions", "sort_order", "max_results").contains(wire)
                    || START.contains(wire));
    return given.endpoint().name() + " " + StoredHash.of(Json.write(arguments));
  }

  /** The pages, as large as X allows unless the caller chose a size: X bills by the tweet. */
  Stream<TweetPage> pages(Map<String, Object> values) {
    return pages(call(values).put(PagedCall.LIMIT, Long.MAX_VALUE));
  }

  /** The smallest page, without the expansions that would add to its price. */
  List<Tweet> peek(Map<String, Object> values) {
    return with(put(call(values), "expansions", null).put(PagedCall.LIMIT, 1L)).execute().data();
  }

  /** One page of about this many tweets, with the caller's expansions. */
  TweetPage smallPage(long size) {
    return pages(call(Map.of()).put(PagedCall.LIMIT, size)).iterator().next();
  }

  /** The name on the wire of the parameter that takes a page token. */
  String tokenName() {
    return given.endpoint().param(paging.param()).wire();
  }

  IllegalArgumentException refused(String why) {
    return new IllegalArgumentException(
        "The request " + given.endpoint().name() + " of a poller " + why + ".");
  }

  private Stream<TweetPage> pages(Call<TweetPage> call) {
    return with(call).pages().stream().map(this::whole);
  }

  /** If a page that only lacks its tweets ended the listing, the position would skip older ones. */
  private TweetPage whole(TweetPage page) {
    if (!Listings.isWhole(page)) {
      throw new DecodeException(
          FailureKind.TEMPORARY,
          given.endpoint()
              + " gave a response that has no tweets and does not say that it is empty.",
          null);
    }
    return page;
  }

  private Call<TweetPage> call(Map<String, Object> values) {
    Call<TweetPage> call = given;
    for (String wire : START) {
      call = put(call, wire, null);
    }
    for (Map.Entry<String, Object> value : values.entrySet()) {
      call = put(call, value.getKey(), value.getValue());
    }
    return call;
  }

  private Call<TweetPage> put(Call<TweetPage> call, String wire, @Nullable Object value) {
    Param param = param(wire);
    return param == null
        ? call
        : call.put(param.name(), value).with(call.options().withoutQuery(wire));
  }

  @SuppressWarnings("unchecked") // A request's copy has the request's own type.
  private PagedRequest<?, TweetPage, Tweet> with(Call<TweetPage> call) {
    return (PagedRequest<?, TweetPage, Tweet>)
        Requests.withCall(request, ResumableIterator.withoutCheckpoint(call));
  }

  private @Nullable Param param(String wire) {
    return given.endpoint().params().stream()
        .filter(param -> param.wire().equals(wire))
        .findFirst()
        .orElse(null);
  }
}
