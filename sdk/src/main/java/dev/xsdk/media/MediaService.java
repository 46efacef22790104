package dev.xsdk.media;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.v2.MediaEndpoints;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Uploads images, videos and subtitles.
 *
 * <pre>{@code
 * UploadedMedia photo = client.media().upload(Path.of("cat.jpg")).altText("A cat").execute();
 * client.tweets().post("Look").mediaIds(photo.id()).execute();
 * }</pre>
 */
public final class MediaService extends MediaEndpoints {
  private final Transport transport;

  /** For the SDK's own client. */
  public MediaService(Transport transport) {
    super(transport);
    this.transport = transport;
  }

  /**
   * Uploads a file. It is opened when the request is executed, and must not change from then on.
   */
  @CheckReturnValue
  public UploadRequest upload(Path file) {
    Objects.requireNonNull(file, "file");
    return new UploadRequest(transport, run -> UploadContent.of(file, run));
  }

  /**
   * Uploads the rest of a stream, and leaves it open. X needs the length first, so a stream of 2
   * MiB or more is copied to a temporary file that ends with the upload. Since it uses up the
   * stream, the request can be executed only once.
   */
  @CheckReturnValue
  public UploadRequest upload(InputStream stream) {
    return new UploadRequest(
        transport, UploadContent.once(Objects.requireNonNull(stream, "stream")));
  }

  /** Uploads a copy of the given bytes. */
  @CheckReturnValue
  public UploadRequest upload(byte[] bytes) {
    UploadContent content = UploadContent.of("The array", bytes.clone());
    return new UploadRequest(transport, run -> content);
  }
}
