package dev.xsdk.testkit;

import dev.xsdk.testkit.internal.state.Upload;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link FakeX} knew of an upload when it was asked. It does not keep the bytes. */
public final class FakeUpload {
  private final Upload upload;
  private final List<Long> segmentSizes;
  private final boolean finished;
  private final @Nullable String altText;

  FakeUpload(Upload upload) {
    this.upload = upload;
    this.segmentSizes = List.copyOf(upload.segments.values());
    this.finished = upload.isFinished();
    this.altText = upload.altText;
  }

  /** The media id. */
  public String id() {
    return upload.id;
  }

  /** The MIME type, such as {@code image/png}. */
  public String mediaType() {
    return upload.mediaType;
  }

  /** The category, such as {@code tweet_image}. */
  public String category() {
    return upload.category;
  }

  /** The size in bytes that was announced, and that a finished upload has. */
  public long size() {
    return upload.size;
  }

  /** The size of each segment received, in the order of their indexes. */
  public List<Long> segmentSizes() {
    return segmentSizes;
  }

  /** Whether all of it has arrived. It may still be processing. */
  public boolean isFinished() {
    return finished;
  }

  /** The alt text, if one was set. */
  public Optional<String> altText() {
    return Optional.ofNullable(altText);
  }

  @Override
  public String toString() {
    return "FakeUpload " + id() + " (" + category() + ", " + size() + " bytes)";
  }
}
