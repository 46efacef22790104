package dev.xsdk.it.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.xsdk.XJson;
import dev.xsdk.v2.model.TweetReply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusTest {
  @ParameterizedTest
  @CsvSource({"v2, 170", "v1.1, 360", "activity-streams, 25"})
  void everyPayloadIsReadWithoutLossAndNearlyAllOfItIsTyped(String family, int atLeast)
      throws IOException {
    List<String> faults = new ArrayList<>();
    List<String> withoutOperation = new ArrayList<>();
    Map<String, Long> untyped = new TreeMap<>();
    int payloads = 0;
    long values = 0;
    for (Payload payload : Payload.corpus(family)) {
      if (payload.reader().isEmpty()) {
        withoutOperation.add(payload.name());
        continue;
      }
      JsonNode sent = Values.tree(payload.body());
      Object model = payload.read(payload.body());
      Values.lost(sent, model).forEach(path -> faults.add(payload.name() + " lost " + path));
      if (!payload.read(XJson.write(model)).equals(model)) {
        faults.add(payload.name() + " reads back differently");
      }
      Values.countUntyped(model, payload.name(), untyped);
      payloads++;
      values += Values.count(sent);
    }
    untyped.values().removeIf(count -> count == 0);
    long typed = values - untyped.values().stream().mapToLong(Long::longValue).sum();
    System.out.printf(
        Locale.ROOT,
        "%s: %d payloads, %d of %d values typed (%.2f%%)%n  untyped: %s%n  no operation: %s%n",
        family,
        payloads,
        typed,
        values,
        100.0 * typed / values,
        untyped,
        withoutOperation);

    assertThat(faults).isEmpty();
    assertThat(payloads).isGreaterThanOrEqualTo(atLeast);
    assertThat((double) typed / values).isGreaterThanOrEqualTo(0.99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a":1,"b":2}                 | {"a":1}                      | /b
          {"a":[1,2]}                   | {"a":[1]}                    | /a/1
          {"a":false}                   | {"a":null}                   | /a
          {"a":1900000000000000001}     | {"a":1900000000000000000}    | /a
          {"a":"007"}                   | {"a":"7"}                    | /a
          {"a":"2026-03-01T14:00:00.5Z"}| {"a":"2026-03-01T14:00:00Z"} | /a
          {"repost_count":1}            | {"like_count":1}             | /repost_count
          """)
  void theProofNoticesALoss(String sent, String written, String path) {
    assertThat(Values.lost(Values.tree(sent), Values.tree(written), "")).containsExactly(path);
  }

  @Test
  void theMeasureCountsUnknownMistypedAndLooseValuesAtAnyDepth() {
    String json =
        """
        {"data": {"id": "1", "extra": [1, 2], "article": {"title": "t"},
                  "entities": {"urls": [{"start": "soon"}]}}}
        """;
    Map<String, Long> untyped = new TreeMap<>();
    Values.countUntyped(XJson.read(json, TweetReply.class), "", untyped);

    assertThat(Values.count(Values.tree(json))).isEqualTo(5);
    assertThat(untyped)
        .isEqualTo(Map.of("Tweet.extra", 2L, "Tweet.title", 1L, "UrlEntity.start", 1L));
  }
}
