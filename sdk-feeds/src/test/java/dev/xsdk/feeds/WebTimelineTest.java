package dev.xsdk.feeds;

import static dev.xsdk.feeds.Vendor.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.SharedData;
import dev.xsdk.feeds.web.WebEntry;
import dev.xsdk.feeds.web.WebFeedback;
import dev.xsdk.feeds.web.WebTimeline;
import dev.xsdk.feeds.web.model.WebFeedbackType;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.view.MediaUrls;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebTimelineTest {
  /** A tweet's id is its name if that is a number, and otherwise the name read in base 36. */
  static String result(String name) {
    String id = name.matches("[0-9]+") ? name : Long.toString(Long.parseLong(name, 36));
    return "{'rest_id':'" + id + "','legacy':{'full_text':'tweet " + name + "'}}";
  }

  static String entry(String id, String sortIndex, String content) {
    return "{'entryId':'" + id + "','sortIndex':'" + sortIndex + "','content':" + content + "}";
  }

  static String item(String result) {
    return "{'itemContent':{'tweet_results':{'result':" + result + "}}}";
  }

  static String tweet(String id, String sortIndex) {
    return entry("tweet-" + id, sortIndex, item(result(id)));
  }

  static String cursor(String type, String value, String sortIndex) {
    return entry(
        "cursor-" + value, sortIndex, "{'cursorType':'" + type + "','value':'" + value + "'}");
  }

  static String add(String... entries) {
    return "{'type':'TimelineAddEntries','entries':[" + String.join(",", entries) + "]}";
  }

  static String home(String... instructions) {
    return json(
        "{'data':{'home':{'home_timeline_urt':{'instructions':["
            + String.join(",", instructions)
            + "]}}}}");
  }

  static List<String> ids(WebTimeline timeline) {
    return timeline.tweets().stream().map(tweet -> tweet.text().replace("tweet ", "")).toList();
  }

  private static TweetView only(String result) {
    String withId = "{'rest_id':'1'," + result.substring(1);
    return WebTimeline.parse(home(add(entry("t", "1", item(withId))))).tweets().get(0);
  }

  @Test
  void aTimelineUnderAnyOtherPathIsFound() {
    String search =
        json(
            "{'data':{'other':{'n':1},'search':{'timeline':{'instructions':["
                + add(tweet("7", "1"))
                + "]}}}}");

    assertThat(WebTimeline.parse(search).tweets()).extracting(TweetView::id).containsExactly("7");
  }

  @Test
  void entriesAreOrderedBySortIndexesPastSixtyFourBits() {
    WebTimeline timeline =
        WebTimeline.parse(
            home(
                add(
                    tweet("none", "?"),
                    tweet("low", "9"),
                    tweet("second", "73343543020642838440"),
                    tweet("third", "9223372036854775807"),
                    tweet("first", "73343543020642838441"))));

    assertThat(ids(timeline)).containsExactly("first", "second", "third", "low", "none");
  }

  @Test
  void instructionsPinReplaceClearAndTerminate() {
    WebTimeline timeline =
        WebTimeline.parse(
            home(
                add(tweet("cleared", "5")),
                "{'type':'TimelineClearCache'},{'type':'TimelineShowAlert'}",
                add(tweet("a", "5"), cursor("Top", "t1", "9"), cursor("Bottom", "b1", "1")),
                "{'type':'TimelinePinEntry','entry':" + tweet("pinned", "0") + "}",
                "{'type':'TimelineReplaceEntry','entry_id_to_replace':'cursor-t1','entry':"
                    + cursor("Top", "t2", "8")
                    + "}",
                "{'type':'TimelineTerminateTimeline','direction':'Top'}"));

    assertThat(ids(timeline)).containsExactly("pinned", "a");
    assertThat(timeline.topCursor()).contains("t2");
    assertThat(timeline.bottomCursor()).contains("b1");
    assertThat(timeline.endsAtTop()).isTrue();
    assertThat(timeline.endsAtBottom()).isFalse();
  }

  @Test
  void aModuleReadsBothNestingsAndGrowsWithALaterReply() {
    String items =
        "{'entryId':'m-1','item':{'tweet_results':{'result':%s}}},{'entryId':'m-2','item':%s},"
                .formatted(result("1"), item(result("2")))
            + "{'entryId':'m-c','item':{'itemContent':{'cursorType':'ShowMore','value':'more'}}}";
    WebTimeline first =
        WebTimeline.parse(
            home(
                add(
                    entry(
                        "m",
                        "5",
                        "{'displayType':'VerticalConversation','items':[" + items + "]}"))));
    WebTimeline second =
        WebTimeline.parse(
            home(
                "{'type':'TimelineAddToModule','moduleEntryId':'m','moduleItems':[{'entryId':'m-3','item':"
                    + item(result("3"))
                    + "}]}"));

    WebTimeline both = first.plus(second.reply());

    assertThat(first.entries().get(0).isConversation()).isTrue();
    assertThat(first.entries().get(0).items().get(2).cursor()).contains("more");
    assertThat(ids(first)).containsExactly("1", "2");
    assertThat(ids(second)).containsExactly("3");
    assertThat(both.entries().get(0).items())
        .extracting(WebEntry::id)
        .containsExactly("m-1", "m-2", "m-3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'items':[]}", "{'cursorType':'Top','value':'t'}"})
  void itemsForAnEntryThatHoldsNoneAreNotLost(String content) {
    String items = "'moduleItems':[{'entryId':'m-3','item':" + item(result("3")) + "}]";
    String instruction = "{'type':'TimelineAddToModule','moduleEntryId':'m'," + items + "}";
    WebTimeline timeline = WebTimeline.parse(home(add(entry("m", "5", content)), instruction));

    assertThat(ids(timeline)).containsExactly("3");
  }

  @Test
  void joinedPagesKeepTheOutermostCursorsAndNoRepeats() {
    WebTimeline first =
        WebTimeline.parse(
            home(add(cursor("Top", "t1", "9"), tweet("a", "8"), cursor("Bottom", "b1", "7"))));
    WebTimeline second =
        WebTimeline.parse(
            home(
                add(
                    cursor("Top", "t2", "6"),
                    tweet("a", "8"),
                    tweet("b", "5"),
                    cursor("Bottom", "b2", "4"))));

    WebTimeline both = first.plus(second.reply());

    assertThat(ids(both)).containsExactly("a", "b");
    assertThat(both.topCursor()).contains("t1");
    assertThat(both.bottomCursor()).contains("b2");
  }

  @Test
  void tombstonesAndAdvertisementsAndUnknownEntriesAreMarked() {
    WebTimeline timeline =
        WebTimeline.parse(
            home(
                add(
                    entry("a", "9", item("{'tombstone':{'text':{'text':'Deleted.'}}}")),
                    entry("b", "8", item("{'__typename':'TweetUnavailable','reason':'Protected'}")),
                    entry("c", "7", "{'itemContent':{'tweet_results':{}}}"),
                    entry("d", "6", "{'itemContent':{'itemType':'TimelineUser'}}"),
                    entry(
                        "e",
                        "5",
                        "{'itemContent':{'promotedMetadata':{},'tweet_results':{'result':"
                            + result("ad")
                            + "}}}"),
                    entry("f", "4", item("{'tweet':" + result("limited") + "}")))));

    assertThat(timeline.entries())
        .filteredOn(entry -> entry.kind() == WebEntry.Kind.TOMBSTONE)
        .extracting(entry -> entry.tombstoneText().orElse("-"))
        .containsExactly("Deleted.", "Protected", "-");
    assertThat(timeline.unknownEntries()).extracting(WebEntry::id).containsExactly("d");
    assertThat(ids(timeline)).containsExactly("ad", "limited");
    assertThat(timeline.organicTweets())
        .extracting(TweetView::text)
        .containsExactly("tweet limited");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'itemContent':{'tweet_results':{'result':{'legacy':{'full_text':'No id'}}}}}",
        "{'itemContent':{'tweet_results':{'result':{'__typename':'TweetOfTomorrow'}}}}",
        "{'itemContent':{'itemType':'TimelinePost'}}"
      })
  void whatCannotBeReadIsListedAndLoggedAlsoInAModule(String content) {
    String module = "{'items':[{'entryId':'item','item':" + content + "}]}";
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger(WebTimeline.class.getName());
    log.setLevel(Level.WARNING);
    log.setFilter(record -> !warnings.add(record.getMessage()));
    try {
      WebTimeline timeline =
          WebTimeline.parse(
              home(add(entry("odd", "3", content), entry("m", "2", module), tweet("7", "1"))));

      assertThat(ids(timeline)).containsExactly("7");
      assertThat(timeline.unknownEntries()).extracting(WebEntry::id).containsExactly("odd", "item");
      assertThat(warnings).singleElement().asString().endsWith("[odd, item]");
    } finally {
      log.setFilter(null);
    }
  }

  @Test
  void theFeedbackTreeIgnoresCyclesAndMissingKeys() {
    String content =
        "{'feedbackInfo':{'feedbackKeys':['-1','gone']}," + item(result("1")).substring(1);
    String actions =
        "'responseObjects':{'feedbackActions':["
            + "{'key':'-1','value':{'feedbackType':'DontLike','childKeys':['2','-1']}},"
            + "{'key':'2','value':{'prompt':'Show fewer','childKeys':['-1']}}]},";
    String reply =
        home(add(entry("t", "1", content)))
            .replace("\"instructions\"", json(actions + "'instructions'"));

    List<WebFeedback> roots = WebTimeline.parse(reply).entries().get(0).feedback();

    assertThat(roots).hasSize(1);
    assertThat(roots.get(0).action().feedbackType()).contains(WebFeedbackType.DONT_LIKE);
    assertThat(roots.get(0).children()).extracting(WebFeedback::key).containsExactly("2");
    assertThat(roots.get(0).children().get(0).children()).isEmpty();
  }

  @Test
  void aNoteIsTheWholeTextAndIsNotUnescaped() {
    assertThat(only("{'legacy':{'full_text':'a &amp; b'}}").text()).isEqualTo("a & b");
    assertThat(
            only("{'legacy':{'full_text':'cut'},"
                    + "'note_tweet':{'note_tweet_results':{'result':{'text':'write &amp;'}}}}")
                .text())
        .isEqualTo("write &amp;");
  }

  @Test
  void bothShapesOfAuthorAndOfVideoAreRead() {
    String user = "'core':{'user_results':{'result':{'rest_id':'7','is_blue_verified':true,%s}}}";
    String media = "'legacy':{'extended_entities':{'media':[{'type':'video','video_info':%s}]}}";
    String file = "{'url':'https://example.com/v.mp4'}";
    String shape = "{" + user + "," + media + "}";

    for (String tweet :
        List.of(
            shape.formatted("'legacy':{'screen_name':'sample'}", "{'variants':[" + file + "]}"),
            shape.formatted("'core':{'screen_name':'sample'}", "[{'variants':" + file + "}]"))) {
      TweetView view = only(tweet);
      assertThat(view.author().orElseThrow().username()).isEqualTo("sample");
      assertThat(view.author().orElseThrow().verified()).contains(true);
      assertThat(MediaUrls.bestVideo(view.media().get(0))).contains("https://example.com/v.mp4");
    }
  }

  @Test
  void aViewHasThePollTheCountsAndTheNestedTweets() {
    TweetView view =
        only(
            """
            {'views':{'count':'12'},'quoted_status_result':{'result':%s},
             'legacy':{'bookmark_count':3,'user_id_str':'7'},
             'card':{'legacy':{'binding_values':[
               {'key':'choice1_label','value':{'string_value':'Yes'}},
               {'key':'choice1_count','value':{'string_value':'4'}},
               {'key':'duration_minutes','value':{'string_value':'60'}},
               {'key':'end_datetime_utc','value':{'string_value':'2026-01-01T00:00:00Z'}}]}}}"""
                .formatted(result("8")));

    Poll poll = view.poll().orElseThrow();
    assertThat(poll.options().get(0).votes()).contains(4L);
    assertThat(poll.durationMinutes()).contains(60);
    assertThat(poll.endDatetime()).contains(Instant.parse("2026-01-01T00:00:00Z"));
    assertThat(view.metrics().impressionCount()).contains(12L);
    assertThat(view.metrics().bookmarkCount()).contains(3L);
    assertThat(view.authorId()).contains("7");
    assertThat(view.quotedId()).contains("8");
    assertThat(only("{'legacy':{'retweeted_status_result':{'result':" + result("r") + "}}}").text())
        .isEqualTo("tweet r");
  }

  @Test
  void whatHoldsNoTimelineOrTooManyInstructionsIsRefusedWithTheCause() {
    assertThatThrownBy(() -> WebTimeline.parse(json("{'errors':[{'message':'Bad query id'}]}")))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("Bad query id");
    assertThatThrownBy(() -> WebTimeline.parse("{}")).hasMessageContaining("no timeline");
    assertThatThrownBy(() -> WebTimeline.parse(home("{},".repeat(1000) + "{}")))
        .hasMessageContaining("1000 instructions");
  }

  @Test
  void everyPayloadOfTheCorpusDecodesWithoutLossAndRenders() throws IOException {
    List<String> bodies = new ArrayList<>();
    try (Stream<Path> files = Files.list(SharedData.path("corpus/web-graphql"))) {
      for (Path file : files.toList()) {
        Files.readAllLines(file)
            .forEach(line -> bodies.add(JsonObject.parse(line).string("body").orElseThrow()));
      }
    }
    assertThat(bodies).isNotEmpty();
    for (String body : bodies) {
      WebTimeline timeline = WebTimeline.parse(body);

      assertHolds(timeline.reply().toJsonObject(), JsonObject.parse(body), "");
      assertThat(timeline.tweets()).hasSize(body.split("\"tweet_results\"", -1).length - 1);
      for (TweetView tweet : timeline.tweets()) {
        assertThat(tweet.id()).matches("[0-9]+");
        assertThat(tweet.createdAt()).isPresent();
        assertThat(Jsoup.parse(TweetHtml.standard().renderCard(tweet)).text())
            .contains("@" + tweet.retweeted().orElse(tweet).author().orElseThrow().username());
      }
    }
  }

  /** Each value that was sent is written back, but for nulls and empty lists. */
  private static void assertHolds(Object written, Object sent, String path) {
    if (sent instanceof JsonObject object) {
      object.forEach(
          (key, value) -> {
            JsonObject into = (JsonObject) written;
            // v1.1's model of a link writes "expanded" and "display" under their usual keys.
            Object found = into.get(into.containsKey(key) ? key : key + "_url");
            assertHolds(found, value, path + "." + key);
          });
    } else if (sent instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        assertHolds(((List<?>) written).get(i), list.get(i), path + "[" + i + "]");
      }
    } else if (sent != null && path.endsWith(".created_at")) {
      // The synthetic payload's weekdays do not match its dates.
      assertThat((String) written).as(path).endsWith(sent.toString().substring(3));
    } else if (sent != null) {
      assertThat(written).as(path).isEqualTo(sent);
    }
  }
}
