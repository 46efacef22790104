package dev.xsdk.tweets;

import static dev.xsdk.tweets.ReplyIndex.isBefore;
import static java.util.stream.Collectors.joining;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.ArchiveRecord;
import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.archive.internal.SavedFiles;
import dev.xsdk.core.error.PagingException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.paging.AffordableLookup;
import dev.xsdk.core.internal.paging.ResumableIterator;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.core.paging.Pager;
import dev.xsdk.core.text.Snowflake;
import dev.xsdk.tweets.Conversation.Reason;
import dev.xsdk.v2.TweetsEndpoints;
import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetView;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the calls of one run. It keeps to the limit, and saves and indexes what X returns. */
final class ConversationFetcher {
  /** Recent search covers 7 days. The margin lets a long search finish before its start expires. */
  private static final Duration RECENT = Duration.ofDays(7).minusHours(12);

  private static final Instant FIRST_TWEET = Instant.parse("2006-03-21T00:00:00Z");

  final ReplyIndex index = new ReplyIndex();
  final SearchProgress progress;

  private final StepRunner run;
  private final TweetsEndpoints tweets;
  private final ConversationRequest<?> options;
  private final @Nullable ArchiveWriter writer;
  private final Set<String> fetched = new HashSet<>();
  private final Set<String> repliesToOthers = new HashSet<>();
  private boolean reachedLimit;

  ConversationFetcher(
      StepRunner run, String job, ConversationRequest<?> options, @Nullable ArchiveWriter writer) {
    this.run = run;
    this.tweets = new TweetsEndpoints(run.transport()) {};
    this.options = options;
    this.writer = writer;
    this.progress =
        new SearchProgress(options.sinceId == null ? job : job + " since " + options.sinceId);
    if (writer != null && writer.checkpoint().isPresent()) {
      try (Archive archive = writer.read()) {
        for (ArchiveRecord record : archive) {
          JsonObject line = JsonObject.parse(record.toJson());
          progress.resume(line.object(SavedFiles.MARK).string(SavedFiles.CHECKPOINT).orElse(""));
          addToIndex(TweetPage.fromJsonObject(line));
        }
      }
    } else if (options.checkpoint != null) {
      progress.resume(options.checkpoint);
    }
    options.known.forEach(index::add);
  }

  /** Whether the limit has kept any tweet from being fetched. */
  boolean reachedLimit() {
    return reachedLimit;
  }

  boolean isUnbounded() {
    Call<?> search = Requests.callOf(run.overrides().applyTo(tweets.search("Never sent")));
    return options.limit == Long.MAX_VALUE && run.transport().budgetLeft(search).isEmpty();
  }

  /** Whether X said that this tweet replies to someone other than its author. */
  boolean repliesToAnother(TweetView tweet) {
    return repliesToOthers.contains(tweet.id());
  }

  /** Whether one query for these conversations is short enough for a self-serve account. */
  boolean fitsOneSearch(NavigableSet<String> roots, String filter) {
    return query(roots, filter).length() <= (isRecent(lowerBound(roots.first())) ? 512 : 1024);
  }

  /**
   * Makes sure that the index has the given tweet, and returns its id. For a retweet, that is the
   * original. Unlike a lookup, this throws if X does not return the tweet.
   */
  String require(String id) {
    TweetView known = index.get(id);
    if (known != null && known.conversationId().isPresent()) {
      return id;
    }
    TweetReply response = run.overrides().applyTo(tweets.get(id).select(options.fields)).execute();
    TweetView tweet = TweetView.of(response.data(), response);
    if (tweet.retweetedId().filter(original -> isBefore(original, id)).isPresent()) {
      return require(tweet.retweetedId().orElseThrow());
    }
    index.add(tweet);
    var page = TweetPage.builder().data(List.of(response.data())).includes(response.includes());
    accept(page.build(), List.of());
    return tweet.id();
  }

  /** Fetches ids 100 at a time, up to the limit. Returns whether any was asked for. */
  boolean lookUp(Collection<String> ids) {
    List<String> rest = ids.stream().distinct().toList();
    boolean asked = false;
    while (!rest.isEmpty() && hasRoom()) {
      AffordableLookup<TweetPage> part =
          AffordableLookup.of(
              rest.subList(0, (int) Math.min(rest.size(), room())),
              some ->
                  run.overrides().applyTo(tweets.lookup(some).select(options.fields)).execute());
      accept(part.response(), List.of());
      // Whatever X left out without a reason must not be asked for again.
      rest.subList(0, part.count()).forEach(id -> index.markUnavailable(id, Reason.UNAVAILABLE));
      rest = rest.subList(part.count(), rest.size());
      asked = true;
    }
    return asked;
  }

  /** Searches conversations, which are given oldest first, to their end or to the limit. */
  void search(List<String> roots, String filter) {
    String query = query(roots, filter);
    String oldestRoot = roots.get(0);
    // Tweets that are already known count toward a pager's limit, so it may take several pagers.
    while (hasRoom()) {
      String before = progress.until;
      for (TweetPage page : pages(query, oldestRoot)) {
        List<Tweet> kept = new ArrayList<>();
        String until = progress.until;
        for (Tweet tweet : page.data()) {
          if (!fetched.contains(tweet.id())) {
            if (kept.size() >= room()) {
              reachedLimit = true;
              break;
            }
            kept.add(tweet);
          }
          until = tweet.id();
        }
        boolean passedRoot = !until.isEmpty() && !isBefore(oldestRoot, until);
        boolean ended = passedRoot || (!reachedLimit && page.meta().nextToken().isEmpty());
        progress.current = ended ? List.of() : roots;
        progress.until = ended ? "" : until;
        List<String> done = ended ? roots : List.of();
        progress.done.addAll(done);
        var meta = page.meta().toBuilder().resultCount(kept.size()).build();
        accept(page.toBuilder().data(kept).meta(meta).build(), done);
        if (ended || !hasRoom()) {
          return;
        }
      }
      if (progress.until.equals(before)) {
        throw new PagingException(
            "X repeated a page of the search " + query + ", so it was stopped.");
      }
    }
  }

  private static String query(Collection<String> roots, String filter) {
    String any = roots.stream().map(id -> "conversation_id:" + id).collect(joining(" OR "));
    return (roots.size() > 1 && !filter.isEmpty() ? "(" + any + ")" : any) + filter;
  }

  /**
   * X refuses a time and an id as bounds of one search, so a resumed search is bounded by two ids.
   */
  private Pager<TweetPage> pages(String query, String oldestRoot) {
    String since = lowerBound(oldestRoot);
    String until = progress.until;
    boolean byTime = until.isEmpty() && since.equals(oldestRoot);
    // Without a start, the full archive covers only 30 days. X refuses one that is seconds old.
    Instant start =
        Collections.min(List.of(timeOf(since), run.now().minusSeconds(60)))
            .truncatedTo(ChronoUnit.SECONDS);
    if (isRecent(since)) {
      var search = tweets.search(query).select(options.fields);
      search = byTime ? search.startTime(start) : search.sinceId(since);
      return pages(until.isEmpty() ? search : search.untilId(until));
    }
    var search = tweets.searchAll(query).select(options.fields);
    search = byTime ? search.startTime(start) : search.sinceId(since);
    return pages(until.isEmpty() ? search : search.untilId(until));
  }

  private <R extends PagedRequest<R, TweetPage, Tweet>> Pager<TweetPage> pages(R search) {
    Call<TweetPage> call = ResumableIterator.withoutCheckpoint(Requests.callOf(search));
    return run.overrides().applyTo(Requests.withCall(search, call)).limit(room()).pages();
  }

  private String lowerBound(String oldestRoot) {
    String since = options.sinceId;
    return since != null && isBefore(oldestRoot, since) ? since : oldestRoot;
  }

  private boolean isRecent(String id) {
    return timeOf(id).isAfter(run.now().minus(RECENT));
  }

  private static Instant timeOf(String id) {
    return Snowflake.time(id).orElse(FIRST_TWEET);
  }

  private long room() {
    return options.limit - fetched.size();
  }

  /** Also records that the limit cut the result, so call it only when there is more to fetch. */
  private boolean hasRoom() {
    run.checkActive();
    reachedLimit |= room() <= 0;
    return !reachedLimit;
  }

  /** {@code ended} has the conversations whose search ends with this page. */
  private void accept(TweetPage page, List<String> ended) {
    addToIndex(page);
    if (writer != null) {
      writer.append(page, progress.checkpoint(ended));
    }
  }

  private void addToIndex(TweetPage page) {
    TweetView.listOf(page.data(), page).forEach(index::add);
    for (Tweet tweet : page.data()) {
      fetched.add(tweet.id());
      if (tweet.inReplyToUserId().isPresent()
          && !tweet.inReplyToUserId().equals(tweet.authorId())) {
        repliesToOthers.add(tweet.id());
      }
    }
    for (Problem problem : page.errors()) {
      if (problem.resourceType().orElse("").matches("tweet|post") && problem.field().isEmpty()) {
        problem
            .resourceId()
            .or(problem::value)
            .ifPresent(id -> index.markUnavailable(id, reason(problem)));
      }
    }
  }

  private static Reason reason(Problem problem) {
    String type = problem.type().orElse("");
    if (type.endsWith("resource-not-found")) {
      return Reason.DELETED;
    }
    return type.endsWith("not-authorized-for-resource") ? Reason.PROTECTED : Reason.UNAVAILABLE;
  }
}
