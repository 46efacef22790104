package dev.xsdk.tweets;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.internal.paging.PagedCall;
import dev.xsdk.core.internal.paging.ResumableIterator;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.v2.model.Granularity;
import dev.xsdk.v2.model.TweetCount;
import dev.xsdk.v2.model.TweetCountPage;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * Counts a search's tweets without buying them. That costs one counts request for recent search,
 * and one for each 31 days of the full archive. It needs a bearer token, or for recent search an
 * OAuth 2 user.
 *
 * <pre>{@code
 * SearchEstimate estimate = client.tweets().estimate(client.tweets().search("#tea")).execute();
 * }</pre>
 *
 * @since 1.2.0
 */
public final class EstimateRequest extends MultiStepRequest<EstimateRequest, SearchEstimate> {
  private static final List<String> BOUNDS = List.of("startTime", "endTime", "sinceId", "untilId");

  private final Call<?> search;
  private final Function<CallOptions, Iterable<TweetCount>> counts;

  private EstimateRequest(Call<?> search, Function<CallOptions, Iterable<TweetCount>> counts) {
    super("tweets.estimate", search.transport());
    this.search = search;
    this.counts = counts;
  }

  /** {@code countsOf} makes the counts request for a query. */
  static <R extends PagedRequest<R, TweetCountPage, TweetCount>> EstimateRequest of(
      PagedRequest<?, ?, ?> request, Function<String, R> countsOf) {
    Call<?> search = Requests.callOf(request);
    R plain = countsOf.apply(String.valueOf(search.values().get("query")));
    Call<TweetCountPage> call = Requests.callOf(plain).set("granularity", Granularity.DAY);
    for (String bound : BOUNDS) {
      call = call.put(bound, search.values().get(bound));
      String wire = call.endpoint().param(bound).wire();
      String raw = search.options().query().get(wire);
      call = raw == null ? call : call.with(call.options().withQuery(wire, raw));
    }
    R counts =
        search
            .options()
            .applyTo(Requests.withCall(plain, ResumableIterator.withoutCheckpoint(call)));
    return new EstimateRequest(search, overrides -> overrides.applyTo(counts).items());
  }

  @Override
  protected Step<SearchEstimate> steps(StepRunner run) {
    long count = 0;
    for (TweetCount day : counts.apply(run.overrides())) {
      count += day.tweetCount().orElse(0L);
    }
    long wanted = Math.min(count, PagedCall.limitOf(search));
    return Step.done(
        new SearchEstimate(
            count,
            cost(search.put("expansions", null), wanted),
            cost(search, Math.min(count, withWholeLastPage(wanted)))));
  }

  /** X bills at least its smallest page, even if the limit needs less. */
  private long withWholeLastPage(long wanted) {
    Param size = search.endpoint().param("maxResults");
    long perPage =
        search.value(size) instanceof Number set ? set.longValue() : (long) size.bounds().max();
    long last = wanted % perPage;
    return last == 0 ? wanted : wanted - last + Math.max(last, (long) size.bounds().min());
  }

  private static BigDecimal cost(Call<?> search, long tweets) {
    return Money.dollars(search.transport().worstCase(search.put("maxResults", 1L)) * tweets);
  }
}
