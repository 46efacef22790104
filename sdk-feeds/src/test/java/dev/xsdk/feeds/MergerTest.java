package dev.xsdk.feeds;

import static dev.xsdk.feeds.Vendor.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.feeds.feed1322.Feed1322Merger;
import dev.xsdk.feeds.feed1322.model.Feed1322Card;
import dev.xsdk.feeds.feed1322.model.Feed1322Metrics;
import dev.xsdk.feeds.feed1322.model.Feed1322Tweet;
import dev.xsdk.feeds.feed1322.model.Feed1322TweetEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergerTest {
  private static final List<String> TYPES =
      List.of("tweet.mini.update", "tweet.update", "tweet.update.expanded", "tweet.full");

  private final Feed1322Merger merger = Feed1322Merger.create();

  private static Feed1322TweetEvent stage(int type, String tweet) {
    return Feed1322TweetEvent.fromJsonObject(
        object("{'type':'" + TYPES.get(type) + "','tweet':" + tweet + "}"));
  }

  private static Feed1322TweetEvent randomStage(Random random) {
    String subtweet = "null";
    for (int level = random.nextInt(5); level > 0; level--) {
      String id = random.nextInt(5) == 0 ? "other" : "level" + level;
      subtweet = "{'id':'" + id + "','subtweet':" + subtweet + "}";
    }
    String images =
        random.ints(random.nextInt(3), 0, 6).mapToObj(n -> "'" + n + "'").toList().toString();
    return stage(
        random.nextInt(4),
        "{'id':'1','subtweet':%s,'body':{'text':'%s'},'media':{'images':%s,'proxied':{'images':%s}},'metrics':%s,'card':%s,'author':{'handle':'%s','verified':%s}}"
            .formatted(
                subtweet,
                pick(random, "a", "b").repeat(random.nextInt(6)),
                images,
                images,
                pick(
                    random,
                    "null",
                    "{'likes':" + random.nextInt(50) + "}",
                    "{'likes':0,'advanced':{'views':" + random.nextInt(50) + "}}"),
                pick(random, "null", "{}", "{'title':''}", "{'title':'t'}"),
                pick(random, "", "old", "new"),
                pick(random, "null", "true", "{'type':'blue'}")));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static int depth(Feed1322Tweet tweet) {
    return tweet.subtweet().map(inner -> 1 + depth(inner)).orElse(0);
  }

  /** What the rules determine, worked out from any set of tweets without the merger. */
  private static List<Object> determined(List<Feed1322Tweet> tweets) {
    return List.of(
        tweets.stream().mapToInt(tweet -> tweet.body().text().length()).max(),
        tweets.stream().mapToInt(MergerTest::depth).max(),
        tweets.stream().flatMap(t -> t.media().images().stream()).collect(Collectors.toSet()),
        tweets.stream()
            .flatMap(tweet -> tweet.media().proxied().stream())
            .flatMap(media -> media.images().stream())
            .collect(Collectors.toSet()),
        tweets.stream()
            .flatMap(tweet -> tweet.metrics().flatMap(Feed1322Metrics::likes).stream())
            .max(Long::compare),
        tweets.stream()
            .flatMap(tweet -> tweet.metrics().flatMap(Feed1322Metrics::advanced).stream())
            .flatMap(advanced -> advanced.views().stream())
            .max(Long::compare),
        tweets.stream().anyMatch(t -> t.card().flatMap(Feed1322Card::title).orElse("").equals("t")),
        tweets.stream().anyMatch(tweet -> !tweet.author().handle().isEmpty()));
  }

  private static Feed1322Tweet mergeShuffled(List<Feed1322TweetEvent> stages, Random random) {
    List<Feed1322TweetEvent> sent = new ArrayList<>(stages);
    random.ints(random.nextInt(4), 0, stages.size()).forEach(i -> sent.add(stages.get(i)));
    Collections.shuffle(sent, random);
    Feed1322Merger fresh = Feed1322Merger.create();
    sent.forEach(fresh::add);
    return fresh.find("1").orElseThrow();
  }

  @Test
  void aLateStageDoesNotBringADeletedTweetBack() {
    merger.remove("1");

    assertThat(merger.add(stage(3, "{'id':'1','body':{'text':'gone'}}")).body().text()).isEmpty();
    assertThat(merger.find("1")).isEmpty();
  }

  @Test
  void orderAndRepetitionDoNotChangeWhatTheRulesDetermine() {
    Random random = new Random(1322);
    for (int round = 0; round < 300; round++) {
      // Every tenth round has more stages than the merger keeps apart.
      int count = round % 10 == 0 ? 30 : 1 + random.nextInt(8);
      List<Feed1322TweetEvent> stages =
          Stream.generate(() -> randomStage(random)).limit(count).toList();

      Feed1322Tweet merged = mergeShuffled(stages, random);

      assertThat(determined(List.of(merged)))
          .as("round %d", round)
          .isEqualTo(determined(stages.stream().map(Feed1322TweetEvent::tweet).toList()));
      if (count <= 16) {
        assertThat(mergeShuffled(stages, random)).as("round %d", round).isEqualTo(merged);
      }
    }
  }

  @Test
  void aLateMiniStageTakesNothingAway() {
    merger.add(
        stage(
            2,
            "{'id':'1','author':{'handle':'new'},'body':{'text':'the whole text','urls':[{'url':'u'}]},"
                + "'media':{'images':['a','b']},'subtweet':{'id':'2','body':{'text':'inner'}},'extra':1}"));

    Feed1322Tweet tweet =
        merger.add(
            stage(
                0,
                "{'id':'1','author':{'handle':'old','avatar':'face'},'body':{'text':'the wh'},"
                    + "'media':{'images':['b','c']},'subtweet':null}"));

    assertThat(tweet.body().text()).isEqualTo("the whole text");
    assertThat(tweet.body().urls()).hasSize(1);
    assertThat(tweet.media().images()).containsExactly("a", "b", "c");
    assertThat(tweet.subtweet().orElseThrow().body().text()).isEqualTo("inner");
    assertThat(tweet.author().handle()).isEqualTo("new");
    assertThat(tweet.author().avatar()).contains("face");
    assertThat(tweet.unknownFields().integer("extra")).contains(1L);
  }

  @Test
  void aValueOfTheWrongTypeDoesNotHideAGoodOne() {
    merger.add(stage(1, "{'id':'1','metrics':{'likes':5},'media':{'images':['a']}}"));

    Feed1322Tweet tweet =
        merger.add(stage(3, "{'id':'1','metrics':{'likes':'n/a'},'media':{'images':false}}"));

    assertThat(tweet.metrics().flatMap(Feed1322Metrics::likes)).contains(5L);
    assertThat(tweet.media().images()).containsExactly("a");
  }

  @Test
  void theTweetLongestWithoutAStageIsForgottenFirst() {
    Feed1322Merger small = Feed1322Merger.create(2, 10_000);

    Stream.of("1", "2", "1", "3").forEach(id -> small.add(stage(0, "{'id':'" + id + "'}")));

    assertThat(Stream.of("1", "2", "3").filter(id -> small.find(id).isPresent()))
        .containsExactly("1", "3");
  }

  @Test
  void memoryIsBoundedBySizeTooAndOneHugeTweetEvictsNoOther() {
    Feed1322Merger small = Feed1322Merger.create(1000, 3500);
    Function<Integer, String> body = n -> "','body':{'text':'" + "x".repeat(n) + "'}}";

    IntStream.range(0, 50).forEach(id -> small.add(stage(0, "{'id':'" + id + body.apply(1000))));
    Feed1322Tweet huge = small.add(stage(0, "{'id':'huge" + body.apply(5000)));

    assertThat(huge.body().text()).hasSize(5000);
    assertThat(small.size()).isEqualTo(3);
  }

  @Test
  void tweetsWithoutAnIdAreNotJoined() {
    merger.add(stage(0, "{'body':{'text':'a long first'}}"));

    assertThat(merger.add(stage(0, "{'body':{'text':'second'}}")).body().text())
        .isEqualTo("second");
  }
}
