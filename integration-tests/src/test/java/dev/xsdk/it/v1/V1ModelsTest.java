package dev.xsdk.it.v1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XJson;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.GnipNote;
import dev.xsdk.v1.model.V1DeleteNotice;
import dev.xsdk.v1.model.V1DisconnectNotice;
import dev.xsdk.v1.model.V1LimitNotice;
import dev.xsdk.v1.model.V1Point;
import dev.xsdk.v1.model.V1ScrubGeoNotice;
import dev.xsdk.v1.model.V1StreamMessage;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v1.model.V1WarningNotice;
import dev.xsdk.v1.model.V1WithheldNotice;
import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class V1ModelsTest {
  private static final String ID = "1900000000000000001";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'id':ID}",
        "{'id':'ID'}",
        "{'id':1900000000000000000,'id_str':'ID'}",
        "{'id_str':'ID','id':1.9e18}"
      })
  void anIdNeverPassesThroughADouble(String reply) throws IOException {
    try (V1Server x = new V1Server(r -> reply.replace("ID", ID))) {
      assertThat(x.client.v1().users().show("7").execute().id()).isEqualTo(ID);
    }
  }

  @Test
  void aListOfNumericIdsKeepsEveryDigit() throws IOException {
    try (V1Server x = new V1Server(r -> "[" + ID + ",12]")) {
      assertThat(x.client.v1().friendships().noRetweetIds().execute()).containsExactly(ID, "12");
    }
  }

  @Test
  void accessorsNameTheOrderOfCoordinates() {
    V1Tweet tweet =
        read(
            """
            {'coordinates':{'type':'Point','coordinates':[-105.27,40.01]},
             'geo':{'type':'Point','coordinates':[40.01,-105.27]},
             'place':{'bounding_box':{'type':'Polygon','coordinates':[[[-105.3,39.9],[-105.3,40]]]}}}""",
            V1Tweet.class);
    assertThat(tweet.coordinates().orElseThrow().longitudeLatitude())
        .containsExactly(-105.27, 40.01);
    assertThat(tweet.geo().orElseThrow().latitudeLongitude()).containsExactly(40.01, -105.27);
    assertThat(
            tweet
                .place()
                .orElseThrow()
                .boundingBox()
                .orElseThrow()
                .longitudeLatitudeRings()
                .get(0)
                .get(1))
        .containsExactly(-105.3, 40.0);
  }

  @Test
  void anActivityHasBothOrdersAndACountryNameUnderTheKeyForItsCode() {
    GnipActivity activity =
        read(
            """
            {'geo':{'type':'Point','coordinates':[40.01,-105.27]},
             'location':{'country_code':'United States','twitter_country_code':'US',
                         'geo':{'type':'point','coordinates':[-105.27,40.01]}},
             'object':{'objectType':'activity','object':{'objectType':'note','summary':'hi'}}}""",
            GnipActivity.class);
    var location = activity.location().orElseThrow();
    assertThat(activity.geo().orElseThrow().latitudeLongitude()).containsExactly(40.01, -105.27);
    assertThat(((V1Point) location.geo().orElseThrow()).longitudeLatitude())
        .containsExactly(-105.27, 40.01);
    assertThat(location.countryName()).contains("United States");
    assertThat(location.countryCode()).contains("US");
    assertThat(((GnipActivity) activity.object().orElseThrow()).object())
        .containsInstanceOf(GnipNote.class);
  }

  @Test
  void theEnrichedFormatIsTyped() {
    V1Tweet tweet =
        read(
            """
            {'edit_history':{'initial_tweet_id':'1','edit_tweet_ids':['1','2']},
             'edit_controls':{'editable_until_ms':1600000000123,'edits_remaining':4},
             'withheld_in_countries':['XY'],'matching_rules':[{'id':5,'id_str':'5','tag':'java'}],
             'entities':{'polls':[{'options':[{'position':1,'text':'yes'}],'duration_minutes':'60',
                                   'end_datetime':'Thu May 25 22:13:40 +0000 2017'}]}}""",
            V1Tweet.class);
    var poll = tweet.entities().orElseThrow().polls().get(0);
    assertThat(tweet.unknownFields()).isEmpty();
    assertThat(tweet.editHistory().orElseThrow().editTweetIds()).containsExactly("1", "2");
    assertThat(tweet.editControls().orElseThrow().editableUntil())
        .contains(Instant.ofEpochMilli(1600000000123L));
    assertThat(tweet.matchingRules().get(0).id()).contains("5");
    assertThat(poll.durationMinutes()).contains(60);
    assertThat(poll.endDatetime()).contains(Instant.parse("2017-05-25T22:13:40Z"));
  }

  @Test
  void aUserReadsInTheFormThatWebhooksSend() {
    V1User user = read("{'id':'7','created_timestamp':'1000','protected':true}", V1User.class);
    assertThat(user.id()).isEqualTo("7");
    assertThat(user.createdTimestamp()).contains(Instant.ofEpochSecond(1));
    assertThat(user.isProtected()).contains(true);
  }

  @Test
  void eachStreamLineBecomesItsOwnType() {
    assertThat(line("{'text':'hi','id':1}", V1Tweet.class).id()).isEqualTo("1");
    assertThat(
            line("{'delete':{'status':{'id':1}}}", V1DeleteNotice.class).deletion().status().id())
        .isEqualTo("1");
    assertThat(line("{'scrub_geo':{'user_id':7}}", V1ScrubGeoNotice.class).scrubGeo().userId())
        .isEqualTo("7");
    assertThat(line("{'limit':{'track':3}}", V1LimitNotice.class).limit().undelivered())
        .contains(3L);
    assertThat(line("{'user_withheld':{'id':7}}", V1WithheldNotice.class).userWithheld())
        .isPresent();
    assertThat(line("{'disconnect':{'code':4}}", V1DisconnectNotice.class).disconnect().code())
        .contains(4);
    assertThat(
            line("{'warning':{'percent_full':60}}", V1WarningNotice.class).warning().percentFull())
        .contains(60);
    assertThat(XJson.write(line("{'brand_new':1}", V1StreamMessage.class)))
        .isEqualTo("{\"brand_new\":1}");
  }

  private static <T> T line(String json, Class<T> expected) {
    return expected.cast(read(json, V1StreamMessage.class));
  }

  private static <T> T read(String json, Class<T> type) {
    return XJson.read(json.replace('\'', '"'), type);
  }
}
