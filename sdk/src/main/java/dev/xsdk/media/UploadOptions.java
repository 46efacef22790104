package dev.xsdk.media;

import dev.xsdk.v2.model.MediaCategory;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options of an {@link UploadRequest}, which changes only a copy that it has not yet shared.
 */
final class UploadOptions {
  @Nullable String mediaType;
  @Nullable MediaCategory category;
  @Nullable String altText;
  boolean forMessage;
  boolean shared;
  boolean legacy;
  List<String> owners = List.of();

  /** Chunks of 5 MiB, the documented limit, have been seen to fail where these worked. */
  int chunkSize = 2 << 20;

  Duration processingTimeout = Duration.ofMinutes(10);
  Consumer<? super UploadProgress> listener = progress -> {};

  UploadOptions copy() {
    UploadOptions copy = new UploadOptions();
    copy.mediaType = mediaType;
    copy.category = category;
    copy.altText = altText;
    copy.forMessage = forMessage;
    copy.shared = shared;
    copy.legacy = legacy;
    copy.owners = owners;
    copy.chunkSize = chunkSize;
    copy.processingTimeout = processingTimeout;
    copy.listener = listener;
    return copy;
  }
}
