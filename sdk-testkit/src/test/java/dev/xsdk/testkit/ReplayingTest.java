package dev.xsdk.testkit;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.v2.model.Tweet;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayingTest {
  private static final String REPLY =
      """
      {"data":[{"id":"2","text":"two","author_id":"7"}],"includes":{"users":[{"id":"7","username":"ann","name":"Ann"}]}}\
      """;

  @TempDir Path folder;

  @Test
  void bareAndWrappedRepliesAreSearchedInOrderWithoutRepeats() throws IOException {
    String wrapped =
        obj("status", 200, "body", "{\"data\":{\"id\":\"9\",\"text\":\"nine\"}}").toJson();
    String failed = obj("status", 502, "body", "<html>").toJson();
    try (FakeX x =
        FakeX.builder().replay(file("\uFEFF" + REPLY, "", wrapped, failed, REPLY)).start()) {
      assertThat(x.client().tweets().search("anything").stream().map(Tweet::text))
          .containsExactly("two", "nine");
      assertThat(x.client().users().byUsername("ann").execute().data().id()).isEqualTo("7");
    }
  }

  @Test
  void aRecordingInThePostVocabularyKeepsItsLongText() throws IOException {
    Path file =
        file("{\"data\":{\"id\":\"1\",\"text\":\"cut\",\"note_post\":{\"text\":\"whole\"}}}");
    try (FakeX x = FakeX.builder().replay(file).start()) {
      assertThat(x.client().tweets().search("a").select(TweetView.FIELDS).items(TweetView::of))
          .extracting(TweetView::text)
          .containsExactly("whole");
    }
  }

  @Test
  void aFileIsReadInAnyLayoutAndEncodingThatAnArchiveTakes() throws IOException {
    Path file = folder.resolve("pretty.json");
    Files.writeString(file, "[" + REPLY.replace(",", ",\r\n  ") + "]", StandardCharsets.UTF_16);
    try (FakeX x = FakeX.builder().replay(file).start()) {
      assertThat(x.client().tweets().search("a").stream().map(Tweet::text)).containsExactly("two");
    }
  }

  @Test
  void aReplyWithOnlyAccountsIsFoundByLookups() throws IOException {
    Path file = file("{\"data\":[{\"id\":\"8\",\"username\":\"bob\",\"name\":\"Bob\"}]}", REPLY);
    try (FakeX x = FakeX.builder().replay(file).start()) {
      assertThat(x.client().users().byUsername("bob").execute().data().id()).isEqualTo("8");
    }
  }

  @Test
  void aTweetOfAnotherFormatIsServedAsV2() throws IOException {
    String old =
        """
        {"id_str":"5","full_text":"R&amp;D 😀 #go","user":{"id_str":"7","screen_name":"ann","name":"Ann"},
         "entities":{"hashtags":[{"text":"go","indices":[10,13]}]},"favorite_count":3,
         "extended_entities":{"media":[{"type":"photo","media_url_https":"https://example.com/1.png"}]},
         "quoted_status":{"id_str":"4","full_text":"quoted"}}
        """;
    try (FakeX x = FakeX.builder().replay(file(old)).start()) {
      var page = x.client().tweets().search("a").select(TweetView.FIELDS).execute();
      TweetView served = TweetView.of(page.data().get(0), page);
      assertThat(page.data().get(0).entities().orElseThrow().hashtags().get(0).start())
          .contains(10);
      assertThat(served.content()).isEqualTo(TweetView.parse(old).content());
      assertThat(served.permalink()).isEqualTo("https://x.com/ann/status/5");
      assertThat(served.metrics().likeCount()).contains(3L);
      assertThat(served.media().get(0).url()).contains("https://example.com/1.png");
      assertThat(served.quoted().map(TweetView::text)).contains("quoted");
    }
  }

  @Test
  void aBadFileIsRefusedWithItsCause() throws IOException {
    assertThatThrownBy(FakeX.builder().replay(folder.resolve("none"))::start)
        .hasMessageContaining("There is no file");
    assertThatThrownBy(FakeX.builder().replay(folder)::start)
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(FakeX.builder().replay(file(REPLY, "{\"data\":"))::start)
        .hasMessageContaining("line 2");
    assertThatThrownBy(FakeX.builder().replay(file("{\"meta\":{}}"))::start)
        .hasMessageContaining("no v2 response with a tweet");
    String foreign = "{\"id\":\"1\",\"text\":\"a\",\"handle\":\"ann\"}";
    assertThatThrownBy(FakeX.builder().replay(file(REPLY, foreign))::start)
        .hasMessageContainingAll("line 2", "\"handle\"");
  }

  private Path file(String... lines) throws IOException {
    return Files.write(folder.resolve("replies.jsonl"), List.of(lines));
  }
}
