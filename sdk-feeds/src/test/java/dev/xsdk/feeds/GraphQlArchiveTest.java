package dev.xsdk.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.ArchiveException;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.feeds.web.WebTimeline;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.VerifiedType;
import dev.xsdk.v2.model.VotingStatus;
import dev.xsdk.view.TweetView;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single quotes stand for double ones. */
class GraphQlArchiveTest {
  private static final String TWEET =
      """
      {'__typename':'Tweet','rest_id':'20','legacy':{'full_text':'Rain https://t.co/a',
        'entities':{'urls':[{'url':'https://t.co/a','expanded_url':'https://example.com/rain'}]}},
       'core':{'user_results':{'result':{'rest_id':'7','core':{'screen_name':'ann'},
        'verification':{'verified_type':'Business'}}}},
       'quoted_status_result':{'result':{'rest_id':'19','legacy':{'full_text':'Clouds'}}}MORE}\
      """;
  private static final String INSTRUCTIONS =
      """
      {'instructions':[{'type':'TimelineAddEntries','entries':[{'entryId':'tweet-20',
       'content':{'itemContent':{'tweet_results':{'result':TWEET}}}}]}]}\
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'data':{'user':{'result':{'timeline':{'timeline':INSTRUCTIONS}}}}}",
        "INSTRUCTIONS",
        "{'data':{'tweetResult':{'result':TWEET}}}",
        "{'data':{'tweetResult':[{'result':{'__typename':'TweetWithVisibilityResults','tweet':TWEET}}]}}",
        "{'item_id':'20','source_platform':'twitter.com','data':TWEET,'id':1}",
        "TWEET"
      })
  void anArchiveAndATimelineFindTheTweetInAnyPartOfAReply(String layout) {
    String json = json(layout, "");
    assertThat(read(json))
        .isEqualTo(WebTimeline.parse(json).tweets())
        .extracting(TweetView::permalink)
        .containsExactly("https://x.com/ann/status/20");
    assertThat(read("{\"pages\":[" + json + "]}")).isEqualTo(read(json));
  }

  @Test
  void theLastPageOfATimelineIsEmptyAndNoFault() {
    assertThat(read(json("{'instructions':[{'entries':[{'content':{'cursorType':'Top'}}]}]}", "")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'data':{'user':{'result':{'rest_id':'7','legacy':{'screen_name':'ann'}}}}}    | accounts
          {'data':{'tweetResult':{'result':{'tombstone':{}}}}}                           | deleted
          {'__typename':'Tweet','rest_id':'1','details':{'full_text':'a'}}               | "legacy"
          {'tweetResult':{'result':{'legacy':{'full_text':'a'}}}}                        | without an id
          {'instructions':[{'tweet_results':{'result':{'__typename':'TweetNext'}}}]}     | TweetNext
          {'rest_id':'1','legacy':{'full_text':'a'},'core':{'by':{'screen_name':'ann'}}} | author
          """)
  void otherGraphQlIsRefusedByName(String record, String cause) {
    assertThatThrownBy(() -> read(json(record, "")))
        .isInstanceOf(ArchiveException.class)
        .hasMessageContainingAll("GraphQL", cause);
  }

  @Test
  void aViewHasTheArticleThePreviewTheNoteAndTheEdits() {
    String more =
        """
        ,'article':{'article_results':{'result':{'title':'On rain','preview_text':'It falls.',
          'cover_media':{'media_info':{'original_img_url':'https://example.com/cover.png'}}}}},
         'card':{'legacy':{'name':'summary','url':'https://t.co/a','binding_values':[
          {'key':'title','value':{'string_value':'Forecast'}},
          {'key':'thumbnail_image','value':{'image_value':{'url':'https://example.com/t.png'}}}]}},
         'birdwatch_pivot':{'subtitle':{'text':'It was dry. example.org/dr…',
          'entities':[{'fromIndex':12,'toIndex':27,'ref':{'url':'https://t.co/n'}}]}},
         'edit_control':{'edit_control_initial':{'edit_tweet_ids':['18','20']}}
        """;
    TweetView tweet = read(json("TWEET", more)).get(0);
    UrlEntity article = tweet.article().orElseThrow();
    assertThat(article.title()).contains("On rain");
    assertThat(article.description()).contains("It falls.");
    assertThat(article.images().get(0).url()).contains("https://example.com/cover.png");
    UrlEntity preview = tweet.linkPreview().orElseThrow();
    assertThat(preview.title()).contains("Forecast");
    assertThat(preview.expandedUrl()).contains("https://example.com/rain");
    assertThat(preview.images().get(0).url()).contains("https://example.com/t.png");
    TextSegment source = tweet.communityNote().orElseThrow().entities().get(0);
    assertThat(source.text()).isEqualTo("example.org/dr…");
    assertThat(source.url()).contains("https://t.co/n");
    assertThat(tweet.editHistoryIds()).containsExactly("18", "20");
    assertThat(tweet.author().flatMap(User::verifiedType)).contains(VerifiedType.BUSINESS);
  }

  @Test
  void anArticleWithoutAPreviewOpensWithItsTextAsInV2() {
    String more = ",'article':{'title':'On rain','plain_text':'It falls.'}";
    assertThat(read(json("TWEET", more)).get(0).article().flatMap(UrlEntity::description))
        .contains("It falls.");
  }

  @Test
  void aPollWhoseCountsAreFinalIsClosed() {
    String card =
        """
        ,'card':{'legacy':{'binding_values':[{'key':'choice1_label','value':{'string_value':'Yes'}},
         {'key':'counts_are_final','value':{'boolean_value':true}}]}}
        """;
    assertThat(read(json("TWEET", card)).get(0).poll().flatMap(Poll::votingStatus))
        .contains(VotingStatus.CLOSED);
  }

  private static String json(String layout, String more) {
    return layout
        .replace("INSTRUCTIONS", INSTRUCTIONS)
        .replace("TWEET", TWEET)
        .replace("MORE", more)
        .replace('\'', '"');
  }

  private static List<TweetView> read(String json) {
    try (Archive archive = Archive.open(new ByteArrayInputStream(json.getBytes(UTF_8)))) {
      return archive.tweets().stream().toList();
    }
  }
}
