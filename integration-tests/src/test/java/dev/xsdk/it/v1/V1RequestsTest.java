package dev.xsdk.it.v1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.Operations;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.SharedData;
import dev.xsdk.v1.model.V1MessageData;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class V1RequestsTest {
  private static final String NO_MATCH = "{'errors':[{'code':17,'message':'No user matches'}]}";
  private static final List<String> IDS = IntStream.range(0, 250).mapToObj(i -> "" + i).toList();

  @Test
  void everyListedOperationIsFoundAtItsOwnPath() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("upstream/v1.1-operations.tsv"));
    assertThat(lines).hasSize(132);
    for (String line : lines) {
      String[] route = line.split("\t", -1);
      assertThat(
              Operations.find(route[0], route[1].replaceAll(":\\w+", "123")).map(Operation::path))
          .as(line)
          .contains(route[1].replaceAll(":(\\w+)", "{$1}"));
    }
  }

  @Test
  void bothSpellingsOfTheTwoLookupsAreFound() {
    assertThat(nameOf("GET", "/1.1/statuses/show.json?id=20")).isEqualTo("v1.statuses.show");
    assertThat(nameOf("GET", "/1.1/statuses/show/20.json")).isEqualTo("v1.statuses.showByPath");
    assertThat(nameOf("POST", "/1.1/users/lookup.json")).isEqualTo("v1.users.lookup");
    assertThat(nameOf("GET", "/1.1/users/lookup.json")).isEqualTo("v1.users.lookupWithGet");
  }

  @Test
  void postingAndMessagingAreNeverSafeToRepeat() {
    assertThat(
            Operations.all().stream()
                .filter(operation -> !operation.isSafeToRepeat())
                .map(Operation::name))
        .contains(
            "v1.statuses.update",
            "v1.statuses.updateWithMedia",
            "v1.statuses.retweet",
            "v1.directMessages.send",
            "v1.directMessages.sendText")
        .doesNotContain("v1.users.lookup");
  }

  @Test
  void uncutTextIsAskedForUnlessTheCallerSaysOtherwise() throws IOException {
    try (V1Server x =
        new V1Server(
            r ->
                r.getTarget().contains("=extended")
                    ? "{'id':20,'full_text':'whole'}"
                    : "{'id':20,'text':'who…'}")) {
      var show = x.client.v1().statuses().show("20");
      V1Tweet extended = show.execute();
      V1Tweet compat = show.tweetMode("compat").execute();
      assertThat(x.sent("tweet_mode")).containsExactly("extended", "compat");
      assertThat(extended.fullText()).contains("whole");
      assertThat(extended.text()).isEmpty();
      assertThat(compat.text()).contains("who…");
    }
  }

  @Test
  void aPositionIsGivenLatitudeFirstAndASwappedOneIsRefused() throws IOException {
    try (V1Server x = new V1Server(r -> "{}")) {
      var geo = x.client.v1().geo();
      geo.reverseGeocode(40.01, -105.27).execute();
      assertThatThrownBy(() -> geo.reverseGeocode(-105.27, 40.01).execute())
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContainingAll("lat", "90");
      assertThat(x.sent("lat")).containsExactly("40.01");
      assertThat(x.sent("long")).containsExactly("-105.27");
    }
  }

  @Test
  void aMessageIsWrappedInItsEvent() throws IOException {
    try (V1Server x = new V1Server(r -> "{'event':{'id':'9'}}")) {
      var messages = x.client.v1().directMessages();
      assertThat(messages.sendText("7", "hi").execute().event().id()).isEqualTo("9");
      messages.send("7", V1MessageData.builder().text("hi").build()).execute();
      JsonObject expected =
          JsonObject.parse(
              """
              {"event":{"type":"message_create","message_create":
                {"target":{"recipient_id":"7"},"message_data":{"text":"hi"}}}}""");
      assertThat(x.requests)
          .extracting(r -> JsonObject.parse(r.getBody().utf8()))
          .containsExactly(expected, expected);
    }
  }

  @Test
  void aPartOfALongLookupThatMatchesNobodyLosesNoOtherPart() throws IOException {
    try (V1Server x =
        new V1Server(
            r -> {
              String first = r.getBody().utf8().replaceAll("user_id=(\\d+).*", "$1");
              return first.equals("100") ? NO_MATCH : "[{'id_str':'" + first + "'}]";
            })) {
      var lookup = x.client.v1().users().lookup(IDS);
      assertThat(lookup.execute()).extracting(V1User::id).containsExactly("0", "200");
      assertThat(lookup.executeAsync().join()).extracting(V1User::id).containsExactly("0", "200");
    }
  }

  @Test
  void aLookupThatMatchesNobodyAtAllIsNotFound() throws IOException {
    try (V1Server x = new V1Server(r -> NO_MATCH)) {
      var lookup = x.client.v1().users().lookup(IDS);
      assertThatThrownBy(lookup::execute).isInstanceOf(NotFoundException.class);
      assertThatThrownBy(lookup.executeAsync()::join).hasCauseInstanceOf(NotFoundException.class);
    }
  }

  @Test
  void anyOtherFailureOfAPartEndsTheLookup() throws IOException {
    try (V1Server x = new V1Server(r -> "{'errors':[{'code':34,'message':'No such page'}]}")) {
      var lookup = x.client.v1().users().lookup(IDS);
      assertThatThrownBy(lookup::execute).isInstanceOf(NotFoundException.class);
      assertThatThrownBy(lookup.executeAsync()::join).hasCauseInstanceOf(NotFoundException.class);
      assertThat(x.requests).hasSize(2);
    }
  }

  @Test
  void theMapsOfALongLookupAreMerged() throws IOException {
    try (V1Server x =
        new V1Server(
            r ->
                V1Server.query(r, "id", "")
                    .replaceAll("(\\d+).*", "{'id':{'$1':{'id':$1},'1$1':null}}"))) {
      assertThat(x.client.v1().statuses().lookupMap(IDS).execute().tweets())
          .containsOnlyKeys("0", "100", "200");
      assertThat(x.sent("map")).containsExactly("true", "true", "true");
    }
  }

  private static String nameOf(String method, String path) {
    return Operations.find(method, path).orElseThrow().name();
  }
}
