package dev.xsdk.it.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.xsdk.XJson;
import dev.xsdk.v1.model.V1StreamMessage;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.ReplySettings;
import dev.xsdk.v2.model.Tweet;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Users' own mappers, with no module and no setting. */
class ObjectMapperTest {
  private static final String TWEET =
      """
      {"id": "1900000000000000001", "text": "é 😀", "created_at": "2026-03-01T14:00:00.000Z",
       "reply_settings": "brand_new", "public_metrics": {"retweet_count": 2},
       "geo": {"coordinates": {"coordinates": [-0.1, 51.5]}}, "extra": {"a": [1, null]}}
      """;
  private static final String LEGACY =
      "{\"id\": 1900000000000000001, \"id_str\": \"1900000000000000001\"}";
  private static final String SAVED =
      """
      {"tweets": [%s], "legacy": %s, "line": {"limit": {"track": 3}}, "settings": "following"}
      """
          .formatted(TWEET, LEGACY);

  /** A class of the user's that holds a model, a union and an enum. */
  public record Saved(
      List<Tweet> tweets, V1Tweet legacy, V1StreamMessage line, ReplySettings settings) {}

  private final Saved saved =
      new Saved(
          List.of(XJson.read(TWEET, Tweet.class)),
          XJson.read(LEGACY, V1Tweet.class),
          XJson.read("{\"limit\": {\"track\": 3}}", V1StreamMessage.class),
          ReplySettings.FOLLOWING);

  @Test
  void jackson2ReadsAndWritesModels() throws Exception {
    ObjectMapper mapper = new ObjectMapper();

    assertThat(mapper.readValue(SAVED, Saved.class)).isEqualTo(saved);
    assertThat(Values.tree(mapper.writeValueAsString(saved))).isEqualTo(Values.tree(SAVED));
  }

  @Test
  void jackson3ReadsAndWritesModels() {
    JsonMapper mapper = JsonMapper.builder().build();

    assertThat(mapper.readValue(SAVED, Saved.class)).isEqualTo(saved);
    assertThat(Values.tree(mapper.writeValueAsString(saved))).isEqualTo(Values.tree(SAVED));
  }
}
