package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.cli.CheckReport.Finding;
import dev.xsdk.core.Response;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.text.Snowflake;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetView;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tests what the SDK assumes about X's responses, where X's documentation leaves it open. */
final class AssumptionChecks {
  static final int SEARCH_SIZE = 12;
  static final int TIMELINE_SIZE = 5;

  /** Finds tweets that have both an ampersand and an entity. */
  private static final String QUERY = "\"Q&A\" has:hashtags -is:retweet";

  /** X's ids start at 20. */
  private static final String MISSING_ID = "1";

  private static final TweetField[] TEXT_FIELDS = {
    TweetField.CREATED_AT,
    TweetField.ENTITIES,
    TweetField.NOTE_TWEET,
    TweetField.PUBLIC_METRICS,
    TweetField.ATTACHMENTS,
    TweetField.REFERENCED_TWEETS,
    TweetField.EDIT_CONTROLS,
    TweetField.CONTEXT_ANNOTATIONS,
    TweetField.DISPLAY_TEXT_RANGE,
    TweetField.REPLY_SETTINGS
  };

  private final XClient x;
  private final TimeSource time;
  private final String tweetId;
  private final List<Model> responses = new ArrayList<>();
  private final List<Tweet> tweets = new ArrayList<>();
  private @Nullable String authorId;

  /** The tweet must be an old and plain one, so that its expansions cost only its author. */
  AssumptionChecks(XClient x, TimeSource time, String tweetId) {
    this.x = x;
    this.time = time;
    this.tweetId = tweetId;
  }

  void run(CheckReport report, @Nullable String longPost) {
    // First, because it reserves far more of the budget than it costs.
    report.check("The fields and expansions of TweetView are accepted", this::viewFields);
    report.check("tweet.fields is accepted, and answered in tweet names", this::tweetFields);
    report.check("A missing tweet is an error inside a 200", this::missingTweet);
    report.check("since_id takes an id that is made from a time", this::sinceId);
    report.check("A search gives tweets, and its rate limit", this::search);
    if (longPost != null) {
      report.check("The tweet of --tweet is a long post", () -> readLongPost(longPost));
    }
    TextChecks.run(report, tweets);
    report.check("Every key in these responses is known", this::knownKeys);
  }

  private Finding viewFields() {
    TweetReply response = x.tweets().get(tweetId).select(TweetView.FIELDS).execute();
    responses.add(response);
    authorId = response.data().authorId().orElse(null);
    return Finding.passIf(
        TweetView.of(response.data(), response).author().isPresent(),
        "The author was not included.");
  }

  /** A model would hide the difference, since it reads both vocabularies. */
  private Finding tweetFields() {
    JsonObject response =
        x.raw("GET", "/2/tweets/" + tweetId)
            .queryParam("tweet.fields", "public_metrics,note_tweet")
            .execute();
    JsonObject metrics = response.object("data").object("public_metrics");
    return Finding.passIf(
        metrics.containsKey("retweet_count"),
        metrics.containsKey("repost_count") ? "It was answered in post names." : "It was ignored.");
  }

  private Finding missingTweet() {
    try {
      x.tweets().get(MISSING_ID).execute();
      return Finding.fail("A tweet came.");
    } catch (NotFoundException e) {
      return Finding.passIf(e.status() == 200, CheckReport.describe(e));
    }
  }

  /** A poller starts from such an id, and would buy history if X ignored it. */
  private Finding sinceId() {
    if (authorId == null) {
      return Finding.skip("No author is known.");
    }
    Instant start = time.now().minus(Duration.ofMinutes(1));
    TweetPage page =
        x.users()
            .tweets(authorId)
            .sinceId(Snowflake.maxId(start))
            .maxResults(TIMELINE_SIZE)
            .execute();
    responses.add(page);
    return Finding.passIf(
        page.data().stream()
            .allMatch(tweet -> Snowflake.time(tweet.id()).filter(start::isBefore).isPresent()),
        "Older tweets came.");
  }

  private Finding search() {
    Response<TweetPage> response =
        x.tweets()
            .search(QUERY)
            .tweetFields(TEXT_FIELDS)
            .maxResults(SEARCH_SIZE)
            .executeWithResponse();
    responses.add(response.body());
    tweets.addAll(response.body().data());
    if (tweets.isEmpty()) {
      return Finding.fail("No tweet came.");
    }
    return Finding.passIf(!response.rateLimits().isEmpty(), "No rate limit came.");
  }

  private Finding readLongPost(String id) {
    TweetReply response = x.tweets().get(id).tweetFields(TEXT_FIELDS).execute();
    responses.add(response);
    tweets.add(response.data());
    return Finding.passIf(response.data().noteTweet().isPresent(), "It has no note_tweet.");
  }

  private Finding knownKeys() {
    Set<String> unknown = UnknownKeys.in(responses);
    return responses.isEmpty()
        ? Finding.skip("No response came.")
        : Finding.passIf(unknown.isEmpty(), String.join(", ", unknown));
  }
}
