package dev.xsdk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.text.Snowflake;
import dev.xsdk.events.EventFamily;
import dev.xsdk.testkit.FakeTokens;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.testkit.ReceivedRequest;
import dev.xsdk.v2.model.Tweet;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DoctorTest {
  private static final String ID = Snowflake.minId(Instant.parse("2026-12-01T00:00:00Z"));

  @TempDir Path folder;
  private final DoctorCommand check = new DoctorCommand();
  private final FakeX x = check.fake();

  @Test
  void itStatesItsWorstCaseFirstAndOnlyReads() {
    setEveryKind();

    String report = run("--read-only").out();

    assertThat(x.requests())
        .filteredOn(request -> !request.operation().startsWith("oauth2."))
        .extracting(ReceivedRequest::method)
        .containsOnly("GET");
    assertThat(report.lines().skip(1).findFirst())
        .contains("Worst-case cost: $0.18, under a budget of $0.25. It only reads.");
    assertThat(report.lines().filter(line -> line.startsWith("  PASS"))).hasSize(16);
  }

  @Test
  void withWriteItLeavesNoPostAndTheWorstCaseStillFits() {
    assertThat(run("--write").out())
        .contains(
            "Worst-case cost: $0.25,",
            "PASS  postOnce would find it",
            "PASS  It is deleted",
            "PASS  A chunked upload");
    assertThat(x.requests("media.appendUpload")).hasSize(2);
    assertThat(x.me().tweets()).extracting(Tweet::text).noneMatch(text -> text.contains("x-sdk"));
  }

  @Test
  void onceTheBudgetIsSpentNothingMoreIsBought() {
    x.stub(
        "users.tweets",
        200,
        json(
            "{'data':["
                + String.join(
                    ",",
                    IntStream.range(100, 145)
                        .mapToObj(id -> "{'id':'" + id + "','text':'a'}")
                        .toList())
                + "]}"));

    assertThat(run().out())
        .contains("SKIP  A search gives tweets, and its rate limit: It could pass the budget.");
  }

  static Stream<Arguments> departures() {
    String tag = "'entities':{'hashtags':[{'start':3,'end':5,'tag':'a'}]}";
    return Stream.of(
        arguments(
            "tweets.get",
            400,
            "{'title':'Invalid Request'}",
            "TweetView are accepted: BadRequestException (status 400)"),
        arguments(
            "tweets.get", 400, "{'title':'Invalid Request'}", "tweet names: BadRequestException"),
        arguments(
            "tweets.get", 200, one(""), "TweetView are accepted: The author was not included."),
        arguments("tweets.get", 200, one(""), "tweet names: It was ignored."),
        arguments(
            "tweets.get",
            200,
            one(",'public_metrics':{'repost_count':1}"),
            "tweet names: It was answered in post names."),
        arguments("tweets.get", 200, one(""), "inside a 200: A tweet came."),
        arguments("tweets.get", 404, "{}", "inside a 200: NotFoundException (status 404)"),
        arguments(
            "users.tweets",
            200,
            "{'data':[{'id':'20','text':'a'}]}",
            "from a time: Older tweets came."),
        arguments(
            "tweets.search", 200, "{'meta':{'result_count':0}}", "rate limit: No tweet came."),
        arguments("tweets.search", 200, page("'text':'Q&A'"), "text is escaped: true in 0 of 1"),
        arguments(
            "tweets.search",
            200,
            page("'text':'a','note_tweet':{'text':'Q&amp;A'}"),
            "text is not escaped: true in 0 of 1"),
        arguments(
            "tweets.search", 200, page("'text':'🎤 #a b'," + tag), "escaped text: true in 0 of 1"),
        arguments(
            "tweets.search",
            200,
            page("'text':'a','note_tweet':{'text':'🎤 #a b'," + tag + "}"),
            "own code points: true in 0 of 1"),
        arguments(
            "tweets.search",
            200,
            page("'text':'a','created_at':'2026-12-02T00:00:00.000Z'"),
            "tweet's time: true in 0 of 1"),
        arguments(
            "tweets.search",
            200,
            page("'text':'a','mood':1,'public_metrics':{'yawn_count':2}"),
            "is known: Tweet.mood, TweetMetrics.yawn_count"),
        arguments("media.finalizeUpload", 400, "{}", "upload finishes: BadRequestException"),
        arguments("tweets.post", 403, "{}", "A post is accepted: ForbiddenException"),
        arguments("tweets.post", 503, "{}", "A post is accepted: No clear answer came."),
        arguments(
            "tweets.delete",
            200,
            "{'data':{'deleted':false}}",
            "It is deleted: Delete the account's"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("departures")
  void eachAssumptionFailsWhenXDepartsFromIt(
      String operation, int status, String body, String finding) {
    x.stub(operation, status, json(body));

    assertFails(finding, "--write");
  }

  @Test
  void aTimelineThatLagsTooLongFails() {
    x.timelineLag(Duration.ofMinutes(5));

    assertFails("within 60 seconds: It was not in the timeline.", "--write");
  }

  @Test
  void aShortPostIsNotTakenForALongOne() {
    assertFails(
        "is a long post: It has no note_tweet.",
        "--tweet",
        "https://x.com/a/status/" + x.user("a").post("Short"));
  }

  @ParameterizedTest
  @CsvSource({"731.21, PASS, 0.04", "730.75, FAIL, 0.5"})
  void theFallInTheBalanceIsComparedWithTheEstimate(String after, String verdict, String fall) {
    x.fail("usage.credits", Fault.reply(200, json("{'data':{'total_balance':731.25}}")));
    x.stub("usage.credits", 200, json("{'data':{'total_balance':" + after + "}}"));

    assertThat(run().out())
        .contains(verdict + "  X charges no more than the estimate: The balance fell by $" + fall)
        .doesNotContain("731", "730");
  }

  @ParameterizedTest
  @CsvSource({"0, The app's token is enough.", "1, The user's token.", "2, Neither is accepted."})
  void itAsksWhichTokenFollowEventsNeedAndLeavesNoSubscription(int refusals, String answer) {
    String made = json("{'data':{'subscription':{'subscription_id':'7'}}}");
    for (int i = 0; i < 2; i++) {
      x.fail("activity.subscribe", i < refusals ? Fault.reply(400, "{}") : Fault.reply(200, made));
    }
    x.stub("activity.unsubscribe", 200, json("{'data':{'deleted':true}}"));

    assertThat(run().out()).contains("NOTE  Which token do follow events need: " + answer);
    assertThat(x.requests("activity.unsubscribe")).hasSize(refusals < 2 ? 1 : 0);
  }

  @Test
  void theAppsOwnSubscriptionToFollowsIsNotTouched() {
    x.client().events().ensure(x.me().id(), EventFamily.FOLLOWS).execute();
    long made = x.requestCount("activity.subscribe");

    assertThat(run().out()).contains("SKIP  Which token do follow events need");
    assertThat(x.requestCount("activity.subscribe")).isEqualTo(made);
  }

  @Test
  void aQuestionGetsEitherAnswerWithoutFailing() {
    x.failWhen(
        request ->
            request.parameters().containsKey("post.fields")
                ? Optional.of(Fault.reply(200, json(one(""))))
                : request.path().matches(".*(1\\.1|dm_events|chat).*")
                    ? Optional.of(Fault.reply(410, "{}"))
                    : Optional.empty());

    Run run = run();

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "beside tweet.fields: Yes.",
            "app's token: Not to",
            "still served: Not to",
            "conversations served: Not to");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X_BEARER_TOKEN|wrong|Bearer token: AuthenticationException",
        "X_BEARER_TOKEN|${TOKEN}|Bearer token: X_BEARER_TOKEN holds a placeholder",
        "X_CONSUMER_SECRET|wrong|They are not the client id and secret.",
        "X_CONSUMER_SECRET|' '|API key and secret: Also set X_CONSUMER_SECRET.",
        "X_OAUTH2_ACCESS_TOKEN|wrong|Such a token lasts two hours.",
        "X_ACCOUNT|nobody|OAuth 2 sign-in: No tokens are saved",
        "X_CLIENT_SECRET|wrong|Check X_CLIENT_ID and X_CLIENT_SECRET",
        "X_ACCESS_TOKEN_SECRET|wrong|OAuth 1.0a: AuthenticationException",
        "X_ACCESS_TOKEN|' '|OAuth 1.0a: Also set X_ACCESS_TOKEN."
      })
  void aWrongCredentialIsNamedAndTheOthersGoOn(String variable, String value, String finding) {
    setEveryKind();
    check.fakeVariables.put(variable, value);

    assertThat(assertFails(finding)).contains("PASS  tweet.fields is accepted");
  }

  @Test
  void withoutCreditItSaysSoAndStops() {
    x.failWhen(
        request ->
            request.method().equals("GET") ? Optional.of(Fault.outOfCredits()) : Optional.empty());

    assertThat(assertFails("The app has no credit.")).doesNotContain("Assumptions");
  }

  @Test
  void aFirewallIsNotTakenForAWrongKey() {
    x.fail("tweets.lookup", Fault.reply(403, "<html><body>Blocked</body></html>"));

    assertFails("a firewall or proxy is in the way");
  }

  @Test
  void theReportHasNoSecretAndNoPersonalDataWhateverXEchoes() {
    setEveryKind();
    List<String> secrets = new ArrayList<>(check.fakeVariables.values());
    secrets.addAll(
        List.of(
            x.auth().bearerToken(),
            x.auth().consumerKey(),
            x.auth().consumerSecret(),
            x.me().id(),
            "sample_app",
            "sample_host",
            "Sample App",
            "ann_smith",
            "private words",
            "127.0.0.1",
            ID));
    String echo = String.join(" ", secrets);
    Fault refusal =
        Fault.reply(
            403,
            json(
                "{'type':'https://api.x.com/2/problems/ann_smith','title':'"
                    + echo
                    + "','detail':'"
                    + echo
                    + "'}"));
    for (String operation : List.of("users.me", "tweets.lookup", "users.tweets", "tweets.delete")) {
      x.fail(operation, refusal);
    }
    x.stub(
        "tweets.search",
        200,
        page("'text':'private words','username':'Ann_Smith','ann_smith':{'"
                + ID
                + "':1},'"
                + ID
                + "':'private words'")
            .replace('\'', '"'));
    x.user("ann_smith").sendDirectMessage(x.me(), "private words");

    Run run = run("--write");

    assertThat(run.out()).contains("Tweet.(withheld)", "ForbiddenException (status 403)");
    assertThat(run.out() + run.err()).doesNotContain(secrets).doesNotContainPattern("[0-9]{6}");
  }

  /** Adds the two kinds that a plain run lacks. The saved tokens have expired, so are renewed. */
  private void setEveryKind() {
    FakeTokens tokens = x.auth().issueTokens(x.me());
    TokenStore.inDirectory(folder)
        .save(
            "private_account",
            OAuth2Tokens.builder(tokens.accessToken())
                .refreshToken(tokens.refreshToken())
                .expiresAt(x.time().now())
                .build());
    check.fakeVariables.putAll(
        Map.of(
            "X_CLIENT_ID", x.auth().clientId(),
            "X_CLIENT_SECRET", x.auth().clientSecret(),
            "X_TOKEN_DIR", folder.toString(),
            "X_ACCOUNT", "private_account",
            "X_ACCESS_TOKEN", x.me().token(),
            "X_ACCESS_TOKEN_SECRET", x.me().tokenSecret()));
  }

  private Run run(String... args) {
    List<String> all = Stream.concat(Stream.of("--demo"), Stream.of(args)).toList();
    return Run.of(
        Map.of(), "", false, terminal -> check.execute("doctor", all, terminal, command -> {}));
  }

  private String assertFails(String finding, String... args) {
    Run run = run(args);
    assertThat(run.out().lines())
        .as(run.err())
        .anyMatch(line -> line.startsWith("  FAIL") && line.contains(finding));
    assertThat(run.out() + run.err()).doesNotContain(folder.toString());
    assertThat(run.status()).isEqualTo(1);
    return run.out();
  }

  private static String one(String more) {
    return "{'data':{'id':'" + ID + "','text':'a'" + more + "}}";
  }

  private static String page(String members) {
    return "{'data':[{'id':'" + ID + "'," + members + "}]}";
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
