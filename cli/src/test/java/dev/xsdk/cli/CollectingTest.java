package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.Fault;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollectingTest extends CommandFixture {
  @Test
  void theSameCommandGoesOnAfterItsBudgetAndAFinishedJobCallsNothing() {
    List<String> ids = postTea(150);
    String[] search = {"search", "tea", file("a.jsonl")};

    Run first = run(search);
    assertThat(first.status()).isEqualTo(3);
    assertThat(first.err()).contains("Run the same command again", "Spent about $0.5");
    x.fail("tweets.search", Fault.outOfCredits());
    assertThat(run(search).status()).isEqualTo(1);
    assertThat(succeed(search).err()).contains("has 150 tweets");
    assertThat(saved(file("a.jsonl"))).containsExactlyInAnyOrderElementsOf(ids);

    long requests = x.requestCount("*");
    assertThat(succeed(search).err()).contains("0 of them new", "Spent about $0.00");
    assertThat(x.requestCount("*")).isEqualTo(requests);
    assertThat(succeed("spend").out()).containsPattern("tweets.search +\\$0.77\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          search tea --limit 3                  | tweets.search    | max_results=10
          search tea --limit 3 --archive        | tweets.searchAll | query=tea
          search tea --limit 3 --include none   | tweets.search    | note_tweet
          timeline @ann --limit 3               | users.tweets     | attachments.media_keys
          timeline ann --limit 3 --start-time 2020-01-02T03:00+01:00 | users.tweets | start_time=2020-01-02T02:00:00Z
          timeline ann --limit 3 --exclude-retweets --exclude-replies | users.tweets | exclude=retweets,replies
          mentions sample_dev --limit 3 --since-id 20 | users.mentions | since_id=20
          counts tea --limit 3 --granularity day | tweets.counts   | granularity=day
          counts tea --limit 3 --archive --end-time 2020-01-02 | tweets.countsAll | end_time=2020-01-02T00:00:00Z
          """)
  void aListingSendsItsOptionsAndMeetsItsLimitExactly(String args, String operation, String sent) {
    postTea(12);
    x.user("bob").post("Hello @sample_dev");

    assertThat(succeed(args.split(" ", -1)).data()).hasSize(3);
    assertThat(x.requests(operation)).hasSize(1);
    assertThat(x.requests(operation).get(0).parameters().toString()).contains(sent);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search tea",
        "search tea --archive",
        "counts tea",
        "counts tea --archive",
        "timeline 7",
        "mentions 7"
      })
  void everyListingSendsItsWholeWindow(String command) {
    String window =
        " --start-time 2020-01-02 --end-time 2020-01-03T04:05 --since-id 20 --until-id 30";

    run((command + window).split(" ", -1));

    assertThat(x.requests().get(0).parameters())
        .containsEntry("start_time", "2020-01-02T00:00:00Z")
        .containsEntry("end_time", "2020-01-03T04:05:00Z")
        .containsEntry("since_id", "20")
        .containsEntry("until_id", "30");
  }

  @Test
  void aTimelineAsksForTheLargestPages() {
    succeed("timeline", "sample_dev", "--include", "none");

    assertThat(x.requests("users.tweets").get(0).parameters()).containsEntry("max_results", "100");
  }

  @ParameterizedTest
  @CsvSource({
    "search tea --budget 0.45, ''",
    "search tea --budget 0.25, authors",
    "search tea --budget 0.05, none",
    "html tea --budget 0.25, authors",
    "timeline ann --budget 0.10, authors",
    "conversation ID --budget 0.25, authors"
  })
  void aSmallBudgetBuysTweetsWithFewerExpansions(String args, String include) {
    String id = postTea(3).get(0);

    Run run = succeed(args.replace("ID", id).split(" ", -1));

    assertThat(run.out()).contains("tea 0");
    assertThat(run.err()).startsWith(include.isEmpty() ? "Spent" : "Using --include " + include);
  }

  @Test
  void aRunThatCanSaveNothingAsksForALargerBudgetAndKeepsTheGivenExpansions() {
    postTea(3);

    Run run = run("timeline", "ann", file("a.jsonl"), "--budget=0.05", "--include=authors");

    assertThat(run.err()).contains("larger --budget", "Spent about $0.01");
  }

  @Test
  void noCommandOverwritesSavedResponses() throws IOException {
    postTea(1);
    String file = file("a.jsonl");
    succeed("search", "tea", file);
    byte[] before = Files.readAllBytes(Path.of(file));

    assertThat(run("search", "java", file).err()).contains("another job");
    assertThat(run("--demo", "search", "tea", file).err()).contains("on X, not");
    assertThat(run("search", "tea", file, "--since-id", "20").err()).contains("other arguments");
    assertThat(run("search", "tea", file, "--format", "md").err()).contains("exists already");
    assertThat(run("csv", file, file).err()).contains("would overwrite");
    assertThat(run("html", "tea", file).err()).contains("would overwrite");
    assertThat(Path.of(file)).hasBinaryContent(before);
  }

  @Test
  void idsSurviveARoundTripAndThoseThatGaveNothingAreNamed() {
    List<String> ids = postTea(5);
    input = succeed("search", "tea").out();
    succeed("dehydrate", "-", file("ids.txt"));
    x.user("ann").delete(ids.get(2));

    Run hydrated = succeed("hydrate", file("ids.txt"), file("b.jsonl"), "--max-results", "2");

    assertThat(hydrated.err()).contains("has 4 tweets", "1 of 5 could not be fetched", ids.get(2));
    assertThat(x.requests("tweets.lookup")).hasSize(3);
    assertThat(succeed("flatten", file("b.jsonl")).lines()).hasSize(4);
    assertThat(succeed("csv", file("b.jsonl")).out()).contains("\"'" + ids.get(0));
    assertThat(succeed("csv", "--plain", file("b.jsonl")).out()).contains("\"" + ids.get(0));
  }

  @Test
  void aBadRecordStopsATableUnlessItIsToBeSkipped() {
    input = "{\"id\":\"20\",\"text\":\"a\"}\n{oops}\n{\"id\":\"21\",\"text\":\"b\"}\n";

    assertThat(run("dehydrate", "-", file("ids.txt")).err()).contains("line 2");
    assertThat(folder.resolve("ids.txt")).doesNotExist();
    assertThat(succeed("dehydrate", "--skip-bad").out()).isEqualTo("20\n21\n");
  }

  @Test
  void usersAreLookedUpByIdOrByName() {
    input = x.user("ann").id();
    assertThat(succeed("users").data().get(0).string("username")).contains("ann");

    input = "@ann\nnobody_here\n";
    Run byName = succeed("users", "--usernames", "--format", "md");
    assertThat(byName.out()).contains("id " + x.user("ann").id());
    assertThat(byName.err()).contains("1 of 2", "nobody_here");
  }

  @Test
  void aThreadAConversationAndTheirPagesAreFoundFromAnyTweet() throws IOException {
    FakeUser ann = x.user("ann");
    String root = ann.post("One");
    String middle = ann.reply(root, "Two tea");
    ann.reply(middle, "Three");
    x.user("bob").reply(root, "<b>Aside</b>");

    assertThat(succeed("thread", middle, "--format", "md").out())
        .containsSubsequence("One", "Two", "Three")
        .doesNotContain("Aside");
    assertThat(succeed("conversation", middle, file("c.jsonl"), "--limit", "2").err())
        .contains("stopped at --limit");
    assertThat(succeed("conversation", middle, file("c.jsonl")).err())
        .contains("has 4 tweets, 2 of");
    succeed("search", "tea", file("s.jsonl"));
    assertThat(succeed("conversation", file("s.jsonl"), "--format", "md").out())
        .contains("One", "Aside");

    assertThat(succeed("html", middle).out())
        .contains("<title>A thread", "Three")
        .doesNotContain("Aside");
    assertThat(succeed("html", "from:bob").out()).contains("<title>from:bob", "&lt;b&gt;Aside");
    assertThat(succeed("html", file("c.jsonl"), file("c.html"), "--limit", "3").err())
        .contains("more tweets than", "has 3 tweets");
  }

  @Test
  void aPageKeepsWhatWasPaidForWhenTheBudgetEnds() {
    postTea(30);

    assertThat(run("html", "tea", file("a.html"), "--budget", "0.50").status()).isEqualTo(3);
    assertThat(folder.resolve("a.html")).content().contains("tea 29", "tea 20");
  }

  @Test
  void aPageKeepsWhatWasPaidForWhenXFails() {
    postTea(30);
    x.failWhen(
        request ->
            Optional.of(Fault.outOfCredits())
                .filter(fault -> request.parameters().toString().contains("_token")));

    assertThat(run("html", "tea", file("a.html"), "--max-results", "10").status()).isEqualTo(1);
    assertThat(folder.resolve("a.html")).content().contains("tea 29", "tea 20");
  }

  @Test
  void anEstimateBoundsWhatTheSearchThenCosts() {
    postTea(20);

    assertThat(succeed("estimate", "tea").out())
        .isEqualTo("{\"tweet_count\":20,\"lowest_cost\":0.10,\"highest_cost\":0.90}\n");
    assertThat(succeed("estimate", "tea", "--archive", "--limit", "10", "--include", "none").err())
        .contains("$0.05 to $0.05");
    assertThat(x.requests()).allMatch(request -> request.operation().contains("counts"));
  }

  @Test
  void aScrubDropsWhatWasDeletedAndWarnsOfOtherFiles() throws IOException {
    String kept = succeed("--demo", "search", "java", "--limit", "1").out();
    Files.writeString(
        folder.resolve("a.jsonl"), kept + "{\"data\":{\"id\":\"21\",\"text\":\"Gone\"}}\n");

    assertThat(succeed("--demo", "scrub", file("a.jsonl")).err())
        .contains("Removed 1 tweets", "CSV and HTML");
    assertThat(saved(file("a.jsonl"))).hasSize(1).doesNotContain("21");
  }

  @Test
  void aScrubPrintsTheIdsOfEditedTweets() throws IOException {
    // FakeX reports no edits. This one body is both the finished job and its only result.
    HttpServer results =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    String url = "http://127.0.0.1:" + results.getAddress().getPort();
    byte[] body =
        """
        {"id":"21","action":"rehydrate",\
        "data":{"id":"9","status":"complete","upload_url":"URL","download_url":"URL"}}
        """
            .replace("URL", url)
            .getBytes(UTF_8);
    results.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    results.start();
    try {
      Files.writeString(folder.resolve("a.jsonl"), "{\"id\":\"21\",\"text\":\"Old\"}\n");

      assertThat(succeed("scrub", file("a.jsonl"), "--base-url", url).out()).isEqualTo("21\n");
    } finally {
      results.stop(0);
    }
  }

  @Test
  void aChartHasABarForEachPeriodInOrder() {
    postTea(3);

    assertThat(succeed("counts", "tea", "--chart", "--granularity", "day").out())
        .containsPattern("^(\\S{10}  0\n)+\\S{10}  3  █{48}\n(.*\n)?3 tweets in all");
  }

  @Test
  void aStreamFollowsItsRulesAndAddsToItsFile() {
    assertThat(run("stream-rules", "add", "(tea").status()).isEqualTo(1);
    succeed("stream-rules", "add", "#tea -is:retweet", "--tag", "t");
    assertThat(succeed("stream-rules", "list").out()).contains("#tea -is:retweet", "\"t\"");
    succeed("stream-rules", "delete", "#tea -is:retweet");
    succeed("stream-rules", "delete-all");
    assertThat(succeed("stream-rules").data()).isEmpty();

    succeed("--demo", "stream", file("s.jsonl"), "--limit", "2");
    assertThat(succeed("--demo", "stream", file("s.jsonl"), "--limit", "5").err())
        .contains("has 5 tweets, 3 of them new");
  }
}
