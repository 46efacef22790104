package dev.xsdk.media;

import dev.xsdk.core.error.XException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An upload's file could not be read or changed size, or something failed after its bytes were
 * sent: X's processing, the wait for it, or setting the alt text. A failed call is the cause.
 */
public final class UploadException extends XException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String mediaId;

  UploadException(String message, @Nullable String mediaId, @Nullable Throwable cause) {
    super(message, cause);
    this.mediaId = mediaId;
  }

  /** The media's id, if X has all its bytes. */
  public Optional<String> mediaId() {
    return Optional.ofNullable(mediaId);
  }
}
