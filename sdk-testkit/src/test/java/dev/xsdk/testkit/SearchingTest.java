package dev.xsdk.testkit;

import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(FakeXExtension.class)
class SearchingTest {
  @Test
  void theSamplesFillSeveralPages(FakeX x) {
    List<TweetPage> pages =
        x.client().tweets().search("java").maxResults(10).pages().stream().toList();
    assertThat(pages).hasSize(4);
    assertThat(pages.stream().flatMap(page -> page.data().stream()).map(Tweet::id))
        .hasSize(33)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void theSamplesHoldEveryKindOfTweet(XClient client) {
    List<TweetView> all =
        client.tweets().search("java").select(TweetView.FIELDS).items(TweetView::of).stream()
            .toList();
    assertThat(all)
        .allMatch(tweet -> tweet.author().isPresent())
        .anyMatch(tweet -> tweet.media().size() == 2)
        .anyMatch(tweet -> tweet.poll().isPresent())
        .anyMatch(tweet -> tweet.quoted().isPresent())
        .anyMatch(tweet -> tweet.repliedTo().isPresent())
        .anyMatch(tweet -> tweet.retweeted().isPresent())
        .anyMatch(tweet -> tweet.lang().equals(Optional.of("ar")))
        .anyMatch(tweet -> tweet.text().length() > 280)
        .anyMatch(tweet -> tweet.text().contains("List<String> & Map"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cat                            | 0 1 3
          CAT dog                        | 1
          "black cat"                    | 0
          "cat black"                    | ''
          cat -dog                       | 0 3
          cat -"black cat"               | 1 3
          from:ann                       | 0 1
          #pets                          | 0
          pets                           | 0 2
          @ann                           | 3
          to:ann                         | 3
          black cat OR dog from:bob      | 0 2
          cat (black OR dog)             | 0 1
          cat -(black OR dog)            | 3
          cat is:reply                   | 3
          dog has:links                  | 2
          url:"example.com/dogs"         | 2
          🐕                             | 2
          "dog OR" OR "\\"black\\" cat"  | 0
          """)
  void operatorsMatchAsAtX(String query, String expected, FakeX x) {
    String first = x.user("ann").post("A black cat #pets");
    List<String> ids =
        List.of(
            first,
            x.user("ann").post("Cat, meet dog."),
            x.user("bob").post("Of all pets, a dog🐕 in no category https://example.com/dogs"),
            x.user("bob").reply(first, "@ann nice cat"));
    String found =
        x.client().tweets().search(query).stream()
            .map(tweet -> "" + ids.indexOf(tweet.id()))
            .sorted()
            .collect(Collectors.joining(" "));
    assertThat(found).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-cat",
        "is:retweet",
        "cat OR",
        "(cat",
        "cat)",
        "\"cat",
        "cat AND dog",
        "cat - dog",
        "from:",
        "cat OR -dog",
        "\"a\\"
      })
  void aMalformedQueryIsRefused(String query, XClient client) {
    assertThatThrownBy(() -> client.tweets().search(query).execute())
        .isInstanceOf(BadRequestException.class)
        .hasMessageContaining("errors processing your request");
  }

  @Test
  void anyQueryIsAnsweredOrRefusedButNeverBreaksTheParser(FakeX x) {
    String[] pieces = {
      "(", ")", "\"", "\\", "-", " ", " OR ", "a", "from:", "#", "@", "is:reply", ":", "😀"
    };
    Random random = new Random(9);
    int accepted = 0;
    for (int i = 0; i < 3000; i++) {
      String query =
          random
              .ints(1 + random.nextInt(8), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(Collectors.joining());
      try {
        x.streams().addRule(query);
        accepted++;
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageMatching("(?s)There were errors.*|FakeX lacks.*");
      }
    }
    assertThat(accepted).isBetween(100, 2900);
    assertThatThrownBy(() -> x.streams().addRule("(".repeat(4000)))
        .hasMessageContaining("deeper than 50");
  }

  @Test
  void anOperatorThatTheFakeLacksSaysWhatToDo(XClient client) {
    assertThatThrownBy(() -> client.tweets().search("java place_country:NZ").execute())
        .hasMessageContainingAll("place_country:NZ", "stub");
  }

  @Test
  void aTweetPostedBetweenPagesShiftsNothing(FakeX x) {
    List<String> before = x.client().tweets().search("java").stream().map(Tweet::id).toList();
    List<String> during = new ArrayList<>();
    for (TweetPage page : x.client().tweets().search("java").maxResults(10).pages()) {
      page.data().forEach(tweet -> during.add(tweet.id()));
      x.user("ann").post("More java");
    }
    assertThat(during).isEqualTo(before);
  }

  @Test
  void recentSearchForgetsAfterAWeekAndTheArchiveDoesNot(FakeX x) {
    assertThat(x.client().tweets().counts("java").execute().meta().totalTweetCount()).contains(33L);
    x.advance(Duration.ofDays(8));
    assertThat(x.client().tweets().search("java").items()).isEmpty();
    assertThat(x.client().tweets().searchAll("java").items()).hasSize(33);
  }

  @Test
  void recentSearchWorksOnAClockFromBeforeIdsHeldATime() {
    try (FakeX x = FakeX.builder().time(VirtualTime.startingAt(Instant.EPOCH)).start()) {
      String first = x.me().post("cat 1");
      String second = x.me().post("cat 2");
      assertThat(x.client().tweets().search("cat").sinceId(first).execute().data())
          .extracting(Tweet::id)
          .containsExactly(second);
    }
  }

  @Test
  void onlyTheFieldsThatWereAskedForComeBack(FakeX x) throws IOException {
    String id = x.user("ann").post("Hello");
    JsonObject bare = Wire.app(x).get("/2/tweets/" + id + "?user.fields=description").json();
    assertThat(bare).containsOnlyKeys("data");
    assertThat(bare.object("data")).containsOnlyKeys("id", "text", "edit_history_tweet_ids");

    JsonObject more =
        Wire.app(x)
            .get("/2/tweets/" + id + "?expansions=author_id&tweet.fields=lang&user.fields=verified")
            .json();
    assertThat(more.object("data"))
        .containsOnlyKeys("id", "text", "edit_history_tweet_ids", "author_id", "lang");
    assertThat(more.object("includes").objects("users").get(0))
        .containsOnlyKeys("id", "name", "username", "verified");
  }

  @Test
  void entityOffsetsCountCodePointsOfTheEscapedText(FakeX x) throws IOException {
    JsonObject tweet =
        Wire.app(x).get("/2/tweets/" + x.me().post("😀 & #go") + "?tweet.fields=entities").data();
    assertThat(tweet.get("text")).isEqualTo("😀 &amp; #go");
    assertThat(tweet.object("entities").objects("hashtags"))
        .containsExactly(JsonObject.of(Map.of("start", 8, "end", 11, "tag", "go")));
  }

  @ParameterizedTest
  @CsvSource({
    "/2/tweets/search/recent?query=a&colour=red, [colour] is not one of",
    "/2/tweets/search/recent?query=a&max_results=5, is not between 10 and 100",
    "/2/tweets/search/recent?query=a&max_results=ten, is not valid",
    "/2/tweets/search/recent?query=a&tweet.fields=colour, [colour] is not one of",
    "/2/tweets/search/recent?query=a&next_token=zzz, [zzz] is not valid",
    "/2/tweets/search/recent?query=a&query=b, Duplicate",
    "/2/tweets/search/recent, can not be empty",
    "/2/users/7/followers?next_token=A, [next_token] is not one of",
    "/2/users/by/username/@ann, [@ann] does not match",
    "/2/users/by?usernames=@ann, [@ann] does not match",
    "/2/tweets/abc, [abc] is not valid"
  })
  void aBadParameterGetsXsErrorShape(String target, String message, FakeX x) throws IOException {
    Wire.Answer answer = Wire.app(x).get(target);
    assertThat(answer.status()).isEqualTo(400);
    assertThat(text(answer.json(), "type")).endsWith("/invalid-request");
    assertThat(text(answer.json().objects("errors").get(0), "message")).contains(message);
  }
}
