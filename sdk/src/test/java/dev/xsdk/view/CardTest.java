package dev.xsdk.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextSegment.Kind;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.UrlImage;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** X's display requirements, and what a card shows of a payload. Single quotes are double ones. */
class CardTest {
  private static final String POST = "https://x.com/ann/status/20";
  private static final String LINK =
      """
      'text':'See https://t.co/a now','entities':{'urls':[{'url':'https://t.co/a',
       'expanded_url':'https://example.com/rain','display_url':'example.com/rain','title':'Forecast',
       'description':'Wet.','images':[{'url':'https://example.com/r.png'}]}]}
      """;

  @Test
  void theAuthorTheMarkAndTheTimeAreLinked() {
    Element card = card("'text':'Rain'");
    assertThat(card.select("a[href=https://x.com/ann]").text()).isEqualTo("Ann @ann");
    assertThat(card.select("a[href=https://x.com/ann] img").attr("src")).endsWith("ann.png");
    assertThat(card.select("header .xsdk-logo [aria-label=X]")).hasSize(1);
    assertThat(card.select("footer a[href=" + POST + "]").eachText())
        .containsExactly("3 Mar 2025, 12:00 UTC", "View on X");
    assertThat(card.select(".xsdk-verified").attr("class")).endsWith("xsdk-verified-business");
  }

  @Test
  void aLinkShowsItsDisplayUrlAndLeadsToItsShortOneUnlessTheCallerChooses() {
    Element card = card(LINK);
    assertThat(card.select(".xsdk-link").text()).isEqualTo("example.com/rain");
    assertThat(card.select(".xsdk-link, .xsdk-preview").eachAttr("href"))
        .containsExactly("https://t.co/a", "https://t.co/a");
    assertThat(card.select(".xsdk-preview").text()).isEqualTo("example.com Forecast Wet.");
    assertThat(card.select(".xsdk-preview img").attr("src")).endsWith("r.png");

    TweetHtml direct = TweetHtml.builder().href(Kind.LINK, link -> link.url().orElse(null)).build();
    assertThat(card(direct, tweet(LINK)).select(".xsdk-link, .xsdk-preview").eachAttr("href"))
        .containsExactly("https://example.com/rain", "https://example.com/rain");
    assertThat(card(LINK + ",'possibly_sensitive':true").select(".xsdk-preview img")).isEmpty();
  }

  @Test
  void anArticleTakesThePlaceOfItsLink() {
    Element card =
        card(
            "'text':'https://t.co/a','article':{'title':'On rain','plain_text':'It falls.','cover_media':'3_1'}");
    assertThat(card.select(".xsdk-text")).isEmpty();
    assertThat(card.select(".xsdk-article[href=" + POST + "]").text())
        .isEqualTo("Article On rain It falls.");
    assertThat(card.select(".xsdk-article img").attr("src")).endsWith("cover.png");
  }

  @Test
  void aVideoWithoutAFileIsMarkedAndLeadsToThePost() {
    Element video =
        card("'text':'a','attachments':{'media_keys':['7_1']}").selectFirst(".xsdk-media a");
    assertThat(video.attr("href")).isEqualTo(POST);
    assertThat(video.text()).isEqualTo("Watch video on X");
    assertThat(video.select("img").attr("src")).endsWith("still.png");
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.com/rain, Forecast, See, 1",
    "https://x.com/i/broadcasts/1, Live, See, 1",
    "https://x.com.example.com, Forecast, See, 1",
    "https://x.com/bob/status/9, X, See https://t.co/a, 0"
  })
  void aPreviewReplacesItsClosingLinkUnlessItIsOfAPageOfX(
      String url, String title, String text, int previews) {
    String link = "{'url':'https://t.co/a','expanded_url':'%s','title':'%s'}".formatted(url, title);
    Element card = card("'text':'See https://t.co/a','entities':{'urls':[" + link + "]}");
    assertThat(card.select(".xsdk-text").text()).isEqualTo(text);
    assertThat(card.select(".xsdk-preview")).hasSize(previews);
  }

  @ParameterizedTest
  @CsvSource({"'Rain. ', 40, 239, 0", "'Rain. ', 90, 275, 1", "雨, 200, 140, 1"})
  void aLongPostIsCutOnlyWhereItIsQuoted(String word, int times, int shown, int links) {
    TweetView quoted = tweet("'text':'" + word.repeat(times) + "'");
    Element card = card(TweetHtml.standard(), quoted.toBuilder().id("21").quoted(quoted).build());
    assertThat(card.selectFirst(".xsdk-text").text()).isEqualTo(quoted.text().strip());
    assertThat(card.select(".xsdk-quote .xsdk-text").text()).hasSize(shown);
    assertThat(card.select(".xsdk-more[href=" + POST + "]")).hasSize(links);
  }

  @Test
  void aCardWithoutAnAuthorHasNoHeaderAndStillShowsItsNotices() {
    TweetView.Builder tweet = TweetView.builder().id("1").text("See https://x.com/bob/status/9");
    tweet.quotedId("9").quotedUnavailable(true).notice(RichText.scan("It broke <the> rules."));
    Element card = card(TweetHtml.standard(), tweet.build());
    assertThat(card.select("header")).isEmpty();
    assertThat(card.select(".xsdk-logo")).hasSize(1);
    assertThat(card.select("p").eachText())
        .containsExactly("It broke <the> rules.", "See", "The quoted post is unavailable.");
    assertThat(TweetMarkdown.standard().renderCard(tweet.build()))
        .contains("> It broke", "> The quoted");
  }

  @Test
  void anAdvertisementShowsItsHeadlineAndItsVideosInAGrid() {
    String video =
        "{'type':'video','media_url_https':'https://example.com/still.png','video_info':{'variants':[{'url':'https://example.com/v.mp4'}]}}";
    String unified =
        """
        {'component_objects':{'m':{'data':{'media_list':[{'id':'1'},{'id':'2'}]}},
          'd':{'data':{'title':{'content':'Kettles'},'destination':'b'}}},
         'destination_objects':{'b':{'data':{'url_data':{'url':'https://example.com/k'}}}},
         'media_entities':{'1':%s,'2':%<s}}
        """
            .formatted(video)
            .replace("\n", "")
            .replace("'", "\\'");
    String binding =
        "'card':{'binding_values':{'unified_card':{'string_value':'" + unified + "'}}}";
    Element card = card(TweetHtml.standard(), parse("{'id_str':'1','text':'a'," + binding + "}"));
    assertThat(card.select("video")).isEmpty();
    assertThat(card.select(".xsdk-media .xsdk-video-link img[src$=still.png]")).hasSize(2);
    assertThat(card.select(".xsdk-preview[href=https://example.com/k]").text()).endsWith("Kettles");
  }

  @Test
  void anAdvertisementsMediaIsFoldedIfItHasAWarning() {
    String unified =
        """
        {'component_objects':{'m':{'data':{'id':'1'}}},'media_entities':{'1':{
          'media_url_https':'https://example.com/a.png','sensitive_media_warning':{'other':true}}}}
        """
            .replace("\n", "")
            .replace("'", "\\'");
    String binding = "'card':{'binding_values':{'unified_card':'" + unified + "'}}";
    Element card = card(TweetHtml.standard(), parse("{'id_str':'1','text':'a'," + binding + "}"));
    assertThat(card.select("details.xsdk-sensitive img")).hasSize(1);
  }

  @Test
  void aRetweetKeepsItsTextWhenItsOriginalCameWithoutOne() {
    TweetView original = TweetView.builder().id("9").build();
    TweetView retweet = TweetView.builder().id("1").text("RT: Rain").retweeted(original).build();
    assertThat(TweetMarkdown.standard().renderCard(retweet)).contains("RT: Rain");
    assertThat(card(TweetHtml.standard(), retweet).text()).contains("RT: Rain");
  }

  @Test
  void theReposterIsLinked() {
    TweetView original = tweet("'text':'Rain'");
    TweetView repost = original.toBuilder().id("21").retweeted(original).build();
    Element line = card(TweetHtml.standard(), repost).selectFirst(".xsdk-reposted");
    assertThat(line.text()).isEqualTo("Ann reposted");
    assertThat(line.select("a").attr("href")).isEqualTo("https://x.com/ann");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'text':'@a @b @c Yes','display_text_range':[9,12]       | Replying to @a @b @c           | 3
          'text':'@a @b @c @d @e Yes','display_text_range':[15,18] | Replying to @a @b and 3 others | 3
          'text':'Yes','in_reply_to_user_id':'7'                   | Replying to @ann               | 1
          'text':'Yes'                                             | Replying to a post             | 1
          """)
  void aReplyLinksThoseItAnswersAndShortensALongList(String keys, String line, int links) {
    Element card = card(keys + ",'referenced_tweets':[{'type':'replied_to','id':'19'}]");
    assertThat(card.select(".xsdk-replying").text()).isEqualTo(line);
    assertThat(card.select(".xsdk-replying a")).hasSize(links);
    assertThat(card.select(".xsdk-text").text()).isEqualTo("Yes");
  }

  @ParameterizedTest
  @CsvSource({"en, Rain, ltr", "ar, 1 Java, rtl", "und, @bob 1 שלום, rtl", "en, Rain שלום, ltr"})
  void theHeaderFollowsTheDirectionOfThePost(String lang, String text, String direction) {
    assertThat(card("'text':'" + text + "','lang':'" + lang + "'").select("header").attr("dir"))
        .isEqualTo(direction);
  }

  @Test
  void anEditIsNotedInTheTimeAndAnOldVersionLeadsToTheHistory() {
    String versions = "'text':'a','edit_history_tweet_ids':";
    assertThat(card(versions + "['20']").select("footer").text())
        .doesNotContainIgnoringCase("edit");
    assertThat(card(versions + "['19','20']").select(".xsdk-permalink").text())
        .isEqualTo("Edited 3 Mar 2025, 12:00 UTC");
    Element old = card(versions + "['20','21']").selectFirst(".xsdk-new-version");
    assertThat(old.text()).isEqualTo("There is a new version of this post. See edit history");
    assertThat(old.select("a").attr("href")).isEqualTo(POST + "/history");
  }

  @ParameterizedTest
  @CsvSource({"2020, Ended 1 Jan 2020", "2999, Open until 1 Jan 2999"})
  void aPollWithoutAStatusIsJudgedByItsEnd(int year, String expected) {
    String poll = "{'options':[{'text':'Yes'}],'end_datetime':'" + year + "-01-01T00:00:00Z'}";
    TweetView old = parse("{'id_str':'1','text':'a','entities':{'polls':[" + poll + "]}}");
    assertThat(card(TweetHtml.standard(), old).text()).contains(expected);
  }

  @Test
  void theCallerChoosesTheWordsTheNumbersAndTheTime() {
    TweetHtml.Builder polish =
        TweetHtml.builder()
            .locale(Locale.GERMANY)
            .zone(ZoneId.of("Europe/Warsaw"))
            .timeFormat(DateTimeFormatter.ofPattern("dd.MM HH:mm"))
            .label(CardLabel.VIEW_ON_X, "<Zobacz>")
            .label(CardLabel.EDITED, "{0} (edycja)")
            .label(CardLabel.LIKES, n -> n % 10 == 2 ? "{0} polubienia" : "{0} polubień");
    TweetView tweet =
        tweet(
            "'text':'a','edit_history_tweet_ids':['19','20'],'public_metrics':{'like_count':1002}");
    assertThat(card(polish.build(), tweet).select("footer").text())
        .isEqualTo("03.03 13:00 (edycja) <Zobacz> 1.002 polubienia");
    assertThatThrownBy(() -> polish.label(CardLabel.PHOTO, n -> ""))
        .hasMessageContaining("no number");
  }

  @Test
  void hostilePreviewsArticlesAndNotesStayText() {
    String hostile = "\"><img src=x onerror=alert(1)>";
    UrlEntity page =
        UrlEntity.builder()
            .url("javascript:alert(1)")
            .displayUrl(hostile)
            .title(hostile)
            .description(hostile)
            .addImages(UrlImage.builder().url("javascript:alert(1)").build())
            .build();
    TweetView.Builder view =
        TweetView.builder()
            .id("1")
            .truncated(true)
            .linkPreview(page)
            .repliedToUsername(hostile)
            .communityNote(RichText.scan(hostile));
    for (TweetView tweet : new TweetView[] {view.build(), view.article(page).build()}) {
      Element card = card(TweetHtml.standard(), tweet);
      assertThat(card.select("img")).isEmpty();
      assertThat(card.select(".xsdk-preview-title, .xsdk-note-text").eachText())
          .containsExactly(hostile, hostile);
      assertThat(card.select(".xsdk-more").text()).isEqualTo("Show more");
    }
  }

  private static TweetView tweet(String keys) {
    return parse(
        """
        {'data':{'id':'20','author_id':'7','created_at':'2025-03-03T12:00:00.000Z',%s},'includes':{
         'users':[{'id':'7','username':'ann','name':'Ann','verified_type':'business',
                   'profile_image_url':'https://example.com/ann.png'}],
         'media':[{'media_key':'3_1','type':'photo','url':'https://example.com/cover.png'},
                  {'media_key':'7_1','type':'video','preview_image_url':'https://example.com/still.png'}]}}
        """
            .formatted(keys));
  }

  private static TweetView parse(String json) {
    return TweetView.parse(json.replace('\'', '"'));
  }

  private static Element card(String keys) {
    return card(TweetHtml.standard(), tweet(keys));
  }

  private static Element card(TweetHtml html, TweetView tweet) {
    return OwnMarkup.parse(html.renderCard(tweet));
  }
}
