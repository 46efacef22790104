package dev.xsdk.it.uploads;

import static dev.xsdk.v2.model.ComplianceJobType.TWEETS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.XClient;
import dev.xsdk.compliance.ComplianceCheckRequest;
import dev.xsdk.compliance.ComplianceException;
import dev.xsdk.compliance.ComplianceReport;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.v2.model.ComplianceResult;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import mockwebserver3.SocketEffect;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplianceCheckTest extends Fixture {
  @Test
  void oneCallFindsWhatMustBeDeleted() {
    String kept = x.me().post("kept");
    String gone = x.me().post("gone");
    x.me().delete(gone);

    ComplianceReport report =
        client
            .compliance()
            .check(TWEETS, List.of(kept, gone))
            .name("nightly")
            .executeAsync()
            .join();

    assertThat(report.results()).extracting(ComplianceResult::id).containsExactly(gone);
    assertThat(report.job().name()).contains("nightly");
  }

  @Test
  void aFileOfIdsIsReadAsPeopleSaveIt() throws Exception {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      Path ids =
          Files.writeString(
              folder.resolve("ids.csv"),
              "\uFEFF\"Tweet ID\"\r\n# old ones\r\n 11\u00A0\r\n\r\n\"12\";;\r'13\n=\"14\"",
              Charset.forName(charset));

      assertThat(client.compliance().check(TWEETS, ids).execute().results())
          .extracting(ComplianceResult::id)
          .containsExactly("11", "12", "13", "14");
    }
  }

  @Test
  void aLineThatIsNoIdIsNamedBeforeAJobExists() throws Exception {
    refused("11\r\n1.23457E+18\r\n", "line 2: \"1.23457E+18\" is a number that a spreadsheet");
    refused("11\nid\n", "line 2: \"id\" is not one tweet's id");
    refused("1".repeat(20), "is not one tweet's id");
    refused("1".repeat(1_000_001), "over a million characters");
    refused("PK\3\4", "workbook");
    refused("id\n\n", "no ids");
    assertThatIllegalArgumentException()
        .isThrownBy(client.compliance().check(TWEETS, List.of("1", "2\n3"))::execute)
        .withMessageContaining("Item 2");
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void nothingMeantForXGoesToTheSignedUrls() throws Exception {
    Interceptor adding =
        chain -> chain.proceed(chain.request().newBuilder().header("X-Gateway", "key").build());
    OkHttpClient own =
        new OkHttpClient.Builder().addInterceptor(adding).addNetworkInterceptor(adding).build();
    job("created");
    reply(503, "");
    reply(200, "");
    job("complete");
    reply(200, "");

    ComplianceReport report =
        check(open(scripted().httpClient(own).header("X-Default", "1")))
            .header("X-Call", "1")
            .execute();

    assertThat(report.results()).isEmpty();
    String[] forX = {"Authorization", "X-Gateway", "X-Default", "X-Call"};
    for (String method : List.of("X", "PUT", "PUT", "X", "GET")) {
      RecordedRequest request = server.takeRequest();
      if (method.equals("X")) {
        assertThat(request.getHeaders().names()).contains(forX);
        continue;
      }
      assertThat(request.getMethod() + request.getTarget())
          .isEqualTo(method + "/signed?sig=SECRET%2F");
      assertThat(request.getHeaders().names()).doesNotContain(forX);
      if (method.equals("PUT")) {
        assertThat(request.getHeaders().get("Content-Type")).isEqualTo("text/plain");
        assertThat(request.getBody().utf8()).isEqualTo("1\n2\n");
      }
    }
  }

  @Test
  void xsOwnRoutesGetTheTokenAndAnOctetStream() throws Exception {
    String route = url("/2/compliance/jobs/9/");
    reply(200, "{'data':{'id':'9','status':'created','upload_url':'" + route + "upload?token=T'}}");
    reply(503, "");
    reply(200, "");
    reply(200, "{'data':{'id':'9','status':'complete','download_url':'" + route + "download'}}");
    reply(200, results(1));

    assertThat(check(open(scripted())).execute().results()).hasSize(1);

    String token = server.takeRequest().getHeaders().get("Authorization");
    assertThat(token).startsWith("Bearer ");
    for (String target : List.of("/upload?token=T", "/upload?token=T", "", "/download")) {
      RecordedRequest request = server.takeRequest();
      assertThat(request.getTarget()).isEqualTo("/2/compliance/jobs/9" + target);
      assertThat(request.getHeaders().get("Authorization")).isEqualTo(token);
      if (request.getMethod().equals("PUT")) {
        assertThat(request.getHeaders().get("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(request.getBody().utf8()).isEqualTo("1\n2\n");
      }
    }
  }

  @Test
  void aRefusalOrARedirectFromStorageEndsTheCheckAndShowsNoSignature() {
    XClient scripted = open(scripted());
    job("created");
    reply(403, "<Error><Code>ExpiredToken</Code><Details>sig=SECRET</Details></Error>");
    ComplianceException e = failure(check(scripted));
    assertThat(e).hasMessageContaining("HTTP 403 (ExpiredToken)").hasMessageNotContaining("SECRET");
    assertThat(e.isResumable()).isFalse();

    job("created");
    server.enqueue(
        new MockResponse.Builder().code(302).setHeader("Location", url("/else")).build());
    assertThat(failure(check(scripted))).hasMessageContaining("HTTP 302");

    reply(200, "{'data':{'id':'9','upload_url':'ftp://127.0.0.1/'}}");
    assertThat(failure(check(scripted))).hasMessageContaining("upload_url is not an https URL");
    assertThat(server.getRequestCount()).isEqualTo(5);
  }

  @Test
  void transfersFollowTheClientsRetryPolicy() {
    job("created");
    reply(503, "");

    assertThat(failure(check(open(scripted().retryPolicy(RetryPolicy.none())))))
        .hasMessageContaining("HTTP 503");
    assertThat(server.getRequestCount()).isEqualTo(2);
  }

  @Test
  void aBrokenDownloadIsRetriedAndEachResultComesOnce() {
    job("complete");
    server.enqueue(
        new MockResponse.Builder()
            .body(results(999))
            .onResponseBody(new SocketEffect.CloseSocket())
            .build());
    reply(200, results(999));
    List<String> ids = new ArrayList<>();

    ComplianceReport report =
        open(scripted()).compliance().resume("9").streamTo(r -> ids.add(r.id())).execute();

    assertThat(server.getRequestCount()).isEqualTo(3);
    assertThat(ids).hasSize(999).doesNotHaveDuplicates();
    assertThat(report.resultCount()).isEqualTo(999);
    assertThatIllegalStateException().isThrownBy(report::results);
  }

  @Test
  void tooManyResultsToCollectCanBeStreamed() {
    String many = results(250_001);
    ComplianceCheckRequest request = open(scripted()).compliance().resume("9");
    job("complete");
    reply(200, many);
    assertThat(failure(request)).hasMessageContainingAll("250,000", "streamTo", "resume(\"9\")");

    job("complete");
    reply(200, many);
    assertThat(request.streamTo(r -> {}).execute().resultCount()).isEqualTo(250_001);
  }

  @Test
  void resultsThatCannotBeReadAreNeverSkipped() {
    ComplianceCheckRequest request = open(scripted()).compliance().resume("9");
    for (String line : List.of("<html>", "[1]", "{'error':'invalid_id'}", "x".repeat(70_000))) {
      job("complete");
      reply(200, results(1) + line);
      assertThat(failure(request)).hasMessageContaining("Line 2 of its results");
    }
  }

  @Test
  void aSlowJobCanBeResumedAndAFailedOneCannot() {
    ComplianceException slow = failure(check(client).processingTimeout(Duration.ofSeconds(1)));
    assertThat(slow.isResumable()).isTrue();
    assertThat(slow.isRetryable()).isTrue();
    assertThat(client.compliance().resume(slow.jobId()).execute().results()).hasSize(2);

    reply(200, "{'data':{'id':'9','status':'failed','error':'Bad file'}}");
    ComplianceException failed = failure(open(scripted()).compliance().resume("9"));
    assertThat(failed).hasMessageContaining("failed: Bad file");
    assertThat(failed.isResumable()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStalledTransferEndsWithAnInterruptOrTheClient(boolean interrupt) throws Exception {
    job("created");
    server.enqueue(new MockResponse.Builder().onResponseStart(SocketEffect.Stall.INSTANCE).build());
    XClient own = open(scripted().httpClient(new OkHttpClient()));
    FutureTask<ComplianceReport> task =
        new FutureTask<>(check(own).timeout(Duration.ofDays(1))::execute);
    Thread caller = new Thread(task);
    caller.start();
    server.takeRequest();
    server.takeRequest();

    if (interrupt) {
      caller.interrupt();
    } else {
      own.close();
    }

    assertThatThrownBy(task::get).hasCauseInstanceOf(CallCancelledException.class);
  }

  private void job(String status) {
    String signed = url("/signed?sig=SECRET%2F");
    reply(
        200,
        "{'data':{'id':'9','status':'"
            + status
            + "','upload_url':'"
            + signed
            + "','download_url':'"
            + signed
            + "'}}");
  }

  private void refused(String text, String cause) throws Exception {
    Path ids = Files.writeString(folder.resolve("ids.txt"), text);
    assertThatIllegalArgumentException()
        .isThrownBy(client.compliance().check(TWEETS, ids)::execute)
        .withMessageContaining(cause);
  }

  private static String results(int count) {
    return IntStream.range(0, count).mapToObj(i -> "{\"id\":\"" + i + "\"}\n").collect(joining());
  }

  private static ComplianceCheckRequest check(XClient client) {
    return client.compliance().check(TWEETS, List.of("1", "2"));
  }

  private static ComplianceException failure(ComplianceCheckRequest request) {
    return catchThrowableOfType(ComplianceException.class, request::execute);
  }
}
