package dev.xsdk.core.internal.call;

import java.io.IOException;
import okhttp3.HttpUrl;
import okhttp3.RequestBody;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;

/**
 * A body of any size that goes to, or comes from, a URL that X has given. The URL may be a secret,
 * so no message shows more than its host.
 *
 * @param what begins each message, such as "Uploading the ids to"
 * @param body null for a download
 */
public record Transfer(String what, HttpUrl url, @Nullable RequestBody body, BodyReader reader) {
  /**
   * Takes a successful response's body, once for each attempt. What it throws unchecked is final.
   */
  public interface BodyReader {
    void read(BufferedSource body) throws IOException;
  }

  @Override
  public String toString() {
    return what + " " + url.host();
  }
}
