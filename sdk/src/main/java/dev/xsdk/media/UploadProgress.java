package dev.xsdk.media;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far an upload has got. */
public final class UploadProgress {
  /** What an upload is doing. */
  public enum Stage {
    /** The bytes are going to X. */
    SENDING,
    /** X has the bytes and is converting them. */
    PROCESSING,
    /** The media can be attached. */
    DONE
  }

  private final Stage stage;
  private final long bytesSent;
  private final long totalBytes;
  private final @Nullable Integer processingPercent;

  UploadProgress(
      Stage stage, long bytesSent, long totalBytes, @Nullable Integer processingPercent) {
    this.stage = stage;
    this.bytesSent = bytesSent;
    this.totalBytes = totalBytes;
    this.processingPercent = processingPercent;
  }

  /** What the upload is doing. */
  public Stage stage() {
    return stage;
  }

  /** The bytes that X has accepted. A retry never sets it back. */
  public long bytesSent() {
    return bytesSent;
  }

  /** The size of the whole upload. */
  public long totalBytes() {
    return totalBytes;
  }

  /** X's own figure, if it gives one while it is processing. */
  public Optional<Integer> processingPercent() {
    return Optional.ofNullable(processingPercent);
  }

  @Override
  public String toString() {
    return stage
        + (processingPercent == null
            ? " " + bytesSent + "/" + totalBytes + " bytes"
            : " " + processingPercent + "%");
  }
}
