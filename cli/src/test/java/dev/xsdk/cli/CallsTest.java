package dev.xsdk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.Operations;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.Fault;
import dev.xsdk.v2.model.Tweet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CallsTest extends CommandFixture {
  @Test
  void everyOperationIsListedAndDescribed() {
    OpenApi spec = new OpenApi();

    assertThat(succeed("api").out()).hasLineCount(Operations.all().size());
    assertThat(Operations.all())
        .allSatisfy(one -> assertThat(spec.describe(one)).containsPattern("About +\\S{2}"));
    assertThat(succeed("api", "tweets.post").out())
        .contains("tweet.write", "$0.015 a request, or $0.20 if", "reply.in_reply_to_tweet_id");
    assertThat(succeed("api", "rules.deleteByValue").out()).contains("delete.values");
    assertThat(succeed("api", "tweets.search").out())
        .contains("required", "maximum 100", "note_tweet", "$0.005 for each post");
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void aCallPrintsIndentedJsonAndIsPricedAsItsOperation() throws IOException {
    Path body =
        Files.writeString(
            folder.resolve("b.json"), "{\"text\":\"é & #tea\"}", StandardCharsets.UTF_16);
    assertThat(succeed("api", "/2/tweets", "-d", "@" + body).err()).contains("$0.015");

    Run found =
        succeed("api", "/2/tweets/search/recent?query=#tea from:sample_app", "tweet.fields=lang");
    assertThat(found.out())
        .startsWith("{\n  \"data\": [\n    {\n")
        .contains("é &amp; #tea", "\"lang\"");
    String id = JsonObject.parse(found.out()).objects("data").get(0).string("id").orElseThrow();
    assertThat(succeed("api", "tweets.get", "id=" + id).out()).contains("#tea");
    succeed("api", "-X", "delete", "/2/tweets/" + id);
    assertThat(x.me().tweets()).extracting(Tweet::text).noneMatch(text -> text.contains("#tea"));
  }

  @Test
  void aRefusedCallStillPrintsItsResponse() {
    for (String path : new String[] {"/2/tweets/1", "/2/no/such/path"}) {
      Run run = run("api", path);

      assertThat(run.status()).isEqualTo(1);
      assertThat(JsonObject.parse(run.out())).isNotEmpty();
      assertThat(run.err()).startsWith("xsdk: ");
    }
  }

  @Test
  void aCallCanUploadAFileAndOpenAStream() throws IOException {
    Path png = Files.write(folder.resolve("a.png"), WriteChecks.picture());
    succeed(
        "api",
        "/2/media/upload",
        "-F",
        "media=" + png,
        "-d",
        "{\"media_category\":\"tweet_image\"}");
    assertThat(x.uploads()).hasSize(1);

    Run stream = run("api", "/2/tweets/search/stream?tweet.fields=lang", "--budget", "0.02");
    assertThat(stream.status()).isEqualTo(3);
    assertThat(stream.lines())
        .isNotEmpty()
        .allMatch(line -> line.object("data").containsKey("lang"));
  }

  @Test
  void aLongPostIsReadWhole() {
    String text = "A long post. ".repeat(40) + "The end";
    String link = "https://x.com/ann/status/" + x.user("ann").post(text) + "?s=20";

    assertThat(succeed("read", link, "--format", "md").out()).contains("@ann", text);
    assertThat(succeed("whoami").out()).contains("sample_app");
  }

  @Test
  void aPostShowsItsTextAccountAndPriceAndNeedsAYes() {
    screen = true;
    input = "\n";
    Run declined = run("post", "See example.com");
    assertThat(declined.status()).isEqualTo(1);
    assertThat(declined.err()).contains("As @sample_app, for $0.20:\n  See example.com\nPost it?");
    assertThat(x.requests("tweets.post")).isEmpty();

    input = "Y\n";
    String parent = x.user("ann").post("Hello @sample_app");
    assertThat(succeed("reply", parent, "@ann -hi").err()).contains("for $0.015");
    assertThat(x.requests("tweets.post").get(0).json().toJson()).contains("@ann -hi", parent);
  }

  @Test
  void aKeyPostsOnceOverSeveralRuns() {
    input = "Good morning\n";
    Run first = succeed("post", "-", "--yes", "--key", "monday");
    Run second = succeed("post", "-", "--yes", "--key", "monday");

    assertThat(x.requests("tweets.post")).hasSize(1);
    assertThat(second.lines().get(0).object("data").string("id"))
        .isEqualTo(first.lines().get(0).object("data").string("id"));
  }

  @Test
  void aSignInIsSavedEvenIfXCannotNameTheUser() {
    variables.remove("X_OAUTH2_ACCESS_TOKEN");
    variables.put("X_CLIENT_ID", x.auth().clientId());
    variables.put("X_CLIENT_SECRET", x.auth().clientSecret());
    variables.put("X_TOKEN_DIR", file("tokens"));
    variables.put("X_ACCESS_TOKEN", x.user("ann").token());
    variables.put("X_ACCESS_TOKEN_SECRET", x.user("ann").tokenSecret());
    x.failWhen(
        request ->
            Optional.of(Fault.outOfCredits())
                .filter(fault -> request.operation().equals("users.me")));

    Run login = succeed("login");
    x.failWhen(request -> Optional.empty());

    assertThat(login.out()).isEmpty();
    assertThat(login.err()).contains("The sign-in is saved");
    assertThat(TokenStore.inDirectory(folder.resolve("tokens")).load("me")).isPresent();
    assertThat(succeed("whoami").out()).contains("\"ann\"");
  }

  @Test
  void aHomeThatCannotBeWrittenDoesNotStopARead() throws IOException {
    Files.writeString(folder.resolve("home"), "a file");

    assertThat(succeed("whoami").err()).contains("will not count this run", "Spent about $0.01");
  }
}
