package dev.xsdk.compliance;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Transfer;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.internal.steps.TempFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okio.BufferedSink;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/**
 * Transfers to and from a job's URLs. X gives either routes of its own API, which take the app's
 * token, or signed URLs on another company's storage, which must never see it.
 */
final class SignedUrlTransfers {
  private static final String API_HOST = "https://api.x.com";
  private static final String JOBS = "/2/compliance/jobs/";

  /** A signed URL's signature covers this type, so it must have no charset. */
  private static final MediaType TEXT = MediaType.get("text/plain");

  private static final MediaType BINARY = MediaType.get("application/octet-stream");

  private final @Nullable String baseUrl;

  SignedUrlTransfers(StepRunner run) {
    this.baseUrl = run.transport().baseUrl();
  }

  Step<?> put(String url, FileChannel ids) {
    HttpUrl given = checked("upload_url", url, baseUrl);
    MediaType type = onApi(given, baseUrl) == null ? TEXT : BINARY;
    RequestBody body =
        new RequestBody() {
          @Override
          public MediaType contentType() {
            return type;
          }

          @Override
          public long contentLength() throws IOException {
            return ids.size();
          }

          @Override
          public void writeTo(BufferedSink sink) throws IOException {
            sink.writeAll(Okio.source(TempFiles.read(ids, 0)));
          }
        };
    return transfer(
        "uploadIds",
        "upload",
        "PUT",
        new Transfer("Uploading the ids to", given, body, response -> {}));
  }

  Step<?> get(String url, Transfer.BodyReader reader) {
    HttpUrl given = checked("download_url", url, baseUrl);
    return transfer(
        "downloadResults",
        "download",
        "GET",
        new Transfer("Downloading the results from", given, null, reader));
  }

  private Step<?> transfer(String name, String route, String method, Transfer given) {
    Endpoint.Builder<byte[]> operation =
        Endpoint.<byte[]>builder(
                "compliance." + name, method, API_HOST, JOBS + "{id}/" + route, null)
            .idempotent();
    HttpUrl url = onApi(given.url(), baseUrl);
    return url == null
        ? Step.transfer(operation.build(), given)
        : Step.transfer(
            operation.auth(AuthScheme.APP_BEARER).build(),
            new Transfer(given.what(), url, given.body(), given.reader()));
  }

  /**
   * Where the client reaches a URL that is one of the API's own job routes; null for any other. The
   * scheme, host and port must all be X's or the base URL's, which then replaces X's as it always
   * does.
   */
  static @Nullable HttpUrl onApi(HttpUrl url, @Nullable String baseUrl) {
    String base = baseUrl == null ? API_HOST : baseUrl;
    for (String origin : List.of(base, API_HOST)) {
      String jobs = HttpUrl.get(origin + JOBS).toString();
      if (url.toString().startsWith(jobs)) {
        return HttpUrl.get(base + JOBS + url.toString().substring(jobs.length()));
      }
    }
    return null;
  }

  static HttpUrl checked(String name, String url, @Nullable String baseUrl) {
    HttpUrl parsed = HttpUrl.parse(url);
    if (parsed == null) {
      throw new XException(
          "Its " + name + (url.isEmpty() ? " is missing." : " is not an https URL."));
    } else if (Arguments.isLoopback(parsed)) {
      if (baseUrl == null || !Arguments.isLoopback(HttpUrl.get(baseUrl))) {
        throw new XException(
            "Its " + name + " is on this machine, which is allowed only when the base URL is too.");
      }
    } else if (!parsed.isHttps()) {
      throw new XException("Its " + name + " on " + parsed.host() + " does not use https.");
    }
    return parsed;
  }
}
