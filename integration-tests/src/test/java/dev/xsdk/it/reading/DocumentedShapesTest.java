package dev.xsdk.it.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.XClient;
import dev.xsdk.compliance.ScrubReport;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.tweets.Conversation;
import dev.xsdk.tweets.Conversation.Cause;
import dev.xsdk.tweets.Conversation.Reason;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Responses in the shapes that X documents, which FakeX does not send. */
class DocumentedShapesTest {
  private static final String TWEETS =
      """
      {"id":"1","text":"deleted"}
      {"id":"2","text":"edited"}
      {"id":"3","text":"placed","geo":{"place_id":"p"}}
      {"id":"4","text":"placed","geo":{"place_id":"p"}}
      {"id":"5","text":"unread"}
      """;

  private final MockWebServer server = new MockWebServer();
  private XClient client;
  private Path file;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("tweets.jsonl"), TWEETS);
    server.start(InetAddress.getLoopbackAddress(), 0);
    client =
        XClient.builder()
            .baseUrl("http://127.0.0.1:" + server.getPort())
            .time(VirtualTime.startingAt(Instant.parse("2026-12-01T00:00:00Z")))
            .credentials(Credentials.bearer("app-token"))
            .build();
  }

  @AfterEach
  void stop() {
    client.close();
    server.close();
  }

  @Test
  void aScrubRemovesOnlyWhatXSaysToDeleteHoweverLongTheJobTakes() {
    job(
        90,
        """
        {'id':'1','action':'delete','reason':'deactivated'}
        {'id':'2','action':'rehydrate','reason':'tweet_edited'}
        {'id':'3','action':'scrub_geo','reason':'geo_scrubbed'}
        {'id':'4','action':'delete','reason':'scrub_geo'}
        {'id':'5','error':'invalid_id'}
        """);

    ScrubReport report = client.compliance().scrub(file).execute();

    assertThat(Fixture.saved(file)).containsExactly("2", "3", "4", "5");
    assertThat(file).content().doesNotContain("place_id");
    assertThat(report.editedIds()).containsExactly("2");
  }

  @Test
  void anUnknownActionStopsAScrubAndTheAdviceIsToRunItAgain() {
    job(0, "{'id':'1','action':'delete'}\n{'id':'2','action':'relabel'}\n");

    assertThatThrownBy(client.compliance().scrub(file)::execute)
        .hasMessageContainingAll("relabel", "again")
        .hasMessageNotContaining("resume");
    assertThat(file).hasContent(TWEETS);
  }

  @Test
  void anOldConversationResumesPastAnEmptyPageAFailureAndAMissingRoot() throws Exception {
    String gone =
        "{'errors':[{'value':'%s','resource_type':'tweet','parameter':'ids','resource_id':'%1$s','type':'https://api.twitter.com/2/problems/%s'}]}";
    respond(200, "{'data':" + reply(23, 22) + "}");
    respond(200, gone.formatted(20, "resource-not-found"));
    respond(200, "{'meta':{'result_count':0,'next_token':'a'}}");
    respond(200, "{'data':[" + reply(25, 21) + "],'meta':{'result_count':1,'next_token':'b'}}");
    respond(402, "{'title':'CreditsDepleted','detail':'No credits.'}");
    var request = client.tweets().conversation("23").limit(50).saveTo(file.resolveSibling("c"));

    XException failure = catchThrowableOfType(XException.class, request::execute);
    assertThat(failure.partialResult(Conversation.class).flatMap(Conversation::incompleteCause))
        .contains(Cause.FAILURE);

    respond(
        200, "{'data':[" + reply(23, 22) + "," + reply(21, 20) + "],'meta':{'result_count':2}}");
    respond(200, gone.formatted(22, "not-authorized-for-resource"));
    Conversation whole = request.execute();

    assertThat(Fixture.ids(whole.tweets())).containsExactly("21", "25", "23");
    assertThat(whole.missing()).isEqualTo(Map.of("20", Reason.DELETED, "22", Reason.PROTECTED));
    assertThat(whole.isComplete()).isTrue();
    assertThat(nextTarget(3)).contains("/search/all", "start_time=2006-03-21");
    assertThat(nextTarget(3)).contains("since_id=20", "until_id=25").doesNotContain("start_time");
  }

  private String nextTarget(int ahead) throws InterruptedException {
    for (int i = 1; i < ahead; i++) {
      server.takeRequest();
    }
    return server.takeRequest().getTarget();
  }

  private static String reply(int id, int parent) {
    return "{'id':'%d','text':'a','conversation_id':'20','referenced_tweets':[{'type':'replied_to','id':'%d'}]}"
        .formatted(id, parent);
  }

  /** Queues a job that is still running at this many polls, which come a minute apart. */
  private void job(int polls, String results) {
    String job =
        "{'data':{'id':'9','status':'%s','upload_url':'URL','download_url':'URL'}}"
            .replace("URL", "http://127.0.0.1:" + server.getPort() + "/signed");
    respond(200, job.formatted("created"));
    respond(200, "");
    for (int i = 0; i <= polls; i++) {
      respond(200, job.formatted(i < polls ? "in_progress" : "complete"));
    }
    respond(200, results);
  }

  private void respond(int status, String body) {
    server.enqueue(new MockResponse.Builder().code(status).body(body.replace('\'', '"')).build());
  }
}
