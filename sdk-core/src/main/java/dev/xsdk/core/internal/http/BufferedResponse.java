package dev.xsdk.core.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.internal.json.Json;
import java.io.IOException;
import java.util.Collection;
import okhttp3.Headers;
import okhttp3.Response;
import okio.BufferedSource;

/** A response read into memory, within the SDK's limits. */
@SuppressWarnings("ArrayRecordComponent") // Read once and never compared.
public record BufferedResponse(int status, Headers headers, byte[] body) {
  private static final int MAX_ERROR_BYTES = 1 << 20;

  /** Taking out anything shorter would mangle ordinary words, and no real secret is. */
  private static final int MIN_SECRET_LENGTH = 8;

  /** Reads and closes a response. An error's body is kept as far as it came. */
  public static BufferedResponse read(Response response) throws IOException {
    try (response) {
      BufferedSource source = response.body().source();
      if (response.isSuccessful()) {
        // This counts inflated bytes, so it holds for gzip too.
        if (response.body().contentLength() > Json.MAX_BYTES
            || source.request(Json.MAX_BYTES + 1L)) {
          throw Json.tooLarge();
        }
        return new BufferedResponse(response.code(), response.headers(), source.readByteArray());
      }
      return new BufferedResponse(response.code(), response.headers(), readWhatCame(source));
    }
  }

  private static byte[] readWhatCame(BufferedSource source) throws IOException {
    try {
      source.request(MAX_ERROR_BYTES);
    } catch (IOException cutShort) {
      // The status has already said what happened.
    }
    return source.getBuffer().readByteArray(Math.min(MAX_ERROR_BYTES, source.getBuffer().size()));
  }

  public boolean isSuccessful() {
    return status / 100 == 2;
  }

  /** The body as text, without the given secrets. */
  public String text(Collection<String> secrets) {
    return redact(new String(body, 0, Math.min(body.length, MAX_ERROR_BYTES), UTF_8), secrets);
  }

  public static String redact(String text, Collection<String> secrets) {
    for (String secret : secrets) {
      if (secret.length() >= MIN_SECRET_LENGTH) {
        text =
            text.replace(secret, "[redacted]")
                .replace(PercentEncoding.encode(secret), "[redacted]");
      }
    }
    return text;
  }
}
