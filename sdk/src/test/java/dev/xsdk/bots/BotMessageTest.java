package dev.xsdk.bots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.xsdk.core.json.JsonObject;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BotMessageTest {
  private static final String URL = "https://example.com";

  private static BotMessage.Builder hi() {
    return BotMessage.builder("hi");
  }

  private static void assertRefused(String why, Consumer<BotMessage.Builder> steps) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> steps.accept(hi()))
        .withMessageContaining(why);
  }

  private static void assertLimit(int limit, Function<String, BotMessage.Builder> with) {
    assertThat(with.apply("😀".repeat(limit)).build().toString()).contains("😀".repeat(limit));
    assertRefused("X allows " + limit, unused -> with.apply("😀".repeat(limit + 1)).build());
  }

  @Test
  void aMessageHasTheShapeThatXTakes() {
    BotMessage message = hi().option("A", "a", "first").button("Site", URL).mediaId("5").build();
    assertThat(message.toMessageData().toJsonObject())
        .isEqualTo(
            JsonObject.parse(
                """
                {"text":"hi","quick_reply":{"type":"options",
                  "options":[{"label":"A","description":"first","metadata":"a"}]},
                 "ctas":[{"type":"web_url","label":"Site","url":"https://example.com"}],
                 "attachment":{"type":"media","media":{"id":5,"id_str":"5"}}}"""));
    assertThat(BotMessage.of("hi").toMessageData().toJson()).isEqualTo("{\"text\":\"hi\"}");
  }

  @Test
  void lengthsCountCodePointsUpToEachLimit() {
    assertLimit(10_000, BotMessage::builder);
    assertLimit(36, label -> hi().option(label, "m"));
    assertLimit(1_000, metadata -> hi().option("A", metadata));
    assertLimit(72, description -> hi().option("A", "m", description));
    assertLimit(36, label -> hi().button(label, URL));
  }

  @Test
  void countsStopAtTheirLimits() {
    BotMessage.Builder full = hi().button("1", URL).button("2", URL).button("3", URL).mediaId("5");
    for (int i = 0; i < 20; i++) {
      full.option("A" + i, "a");
    }
    assertRefused("20 options", unused -> full.option("B", "b"));
    assertRefused("3 buttons", unused -> full.button("4", URL));
    assertRefused("one attachment", unused -> full.mediaId("6"));
  }

  @Test
  void whatElseXRefusesIsNamed() {
    assertRefused("no URL", message -> message.option("See example.com", "m"));
    assertRefused(
        "every option or on none", message -> message.option("A", "a").option("B", "b", "d"));
    assertRefused("http or https", message -> message.button("Mail", "mailto:a@example.com"));
    assertRefused("label is empty", message -> message.option(" ", "m"));
    assertRefused("media key", message -> message.mediaId("3_5"));
    assertRefused("text or media", unused -> BotMessage.of(" "));
  }
}
