package dev.xsdk.media;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.v2.model.MediaCategory;
import dev.xsdk.v2.model.UploadedMedia;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An upload, from detecting the type to the end of X's processing. Its result is ready to attach.
 *
 * <pre>{@code
 * UploadedMedia clip = client.media().upload(Path.of("clip.mp4"))
 *     .onProgress(progress -> System.out.println(progress))
 *     .execute();
 * }</pre>
 *
 * <p>Executing it throws {@link IllegalArgumentException}, before anything is sent, for a file that
 * is missing, empty, too large or of an unknown type. A call that fails while the bytes are being
 * sent throws its own exception. Any other failure is an {@link UploadException}.
 *
 * <p>X limits a video by its user's plan. In a tweet it can have 8 GB and 20 minutes, or with X
 * Premium 16 GB and 125 minutes. In a direct message it can have 512 MB and 140 seconds, or 1 GB
 * and 10 minutes. A video that is too long still uploads, and X then refuses the tweet with a 403.
 */
public final class UploadRequest extends MultiStepRequest<UploadRequest, UploadedMedia> {
  private static final int MAX_ALT_TEXT = 1000;
  private static final int MAX_CHUNK = 5 << 20;

  final UploadContent.Source source;
  @Nullable String mediaType;
  @Nullable MediaCategory category;
  @Nullable String altText;
  boolean forMessage;
  boolean shared;
  boolean legacy;
  List<String> owners = List.of();
  Duration processingTimeout = Duration.ofMinutes(10);
  Consumer<? super UploadProgress> listener = progress -> {};

  /** Chunks of 5 MiB, the documented limit, have been seen to fail where these worked. */
  int chunkSize = 2 << 20;

  UploadRequest(Transport transport, UploadContent.Source source) {
    super("media.upload", transport);
    this.source = source;
  }

  /**
   * Describes the media for people who cannot see it. This is one more call, which X bills.
   *
   * @throws IllegalArgumentException if the text is blank or has more than 1000 characters
   */
  @CheckReturnValue
  public UploadRequest altText(String text) {
    int length = text.codePointCount(0, text.length());
    if (text.isBlank() || length > MAX_ALT_TEXT) {
      throw new IllegalArgumentException(
          text.isBlank()
              ? "altText is blank"
              : "altText has " + length + " characters, and X allows " + MAX_ALT_TEXT);
    }
    return copyWith(next -> next.altText = text);
  }

  /** Uploads for a direct message. X does not let a tweet and a message share media. */
  @CheckReturnValue
  public UploadRequest forDirectMessage() {
    return copyWith(next -> next.forMessage = true);
  }

  /** Lets the media be used in more than one direct message. */
  @CheckReturnValue
  public UploadRequest shared(boolean shared) {
    return copyWith(next -> next.shared = shared);
  }

  /** Sets the category in place of detecting it, as {@code AMPLIFY_VIDEO} needs. */
  @CheckReturnValue
  public UploadRequest mediaCategory(MediaCategory category) {
    return copyWith(next -> next.category = Objects.requireNonNull(category, "category"));
  }

  /** Sets the MIME type in place of detecting it. The bytes then go as they are, unchecked. */
  @CheckReturnValue
  public UploadRequest mediaType(String mediaType) {
    String type = mediaType.strip().toLowerCase(Locale.ROOT);
    if (!type.matches("[a-z]+/[a-z0-9.+_-]+")) {
      throw new IllegalArgumentException("mediaType must look like video/mp4, not " + mediaType);
    }
    return copyWith(next -> next.mediaType = type);
  }

  /** Adds the ids of other users who may attach the media. */
  @CheckReturnValue
  public UploadRequest additionalOwners(String... userIds) {
    return additionalOwners(Arguments.list("userIds", userIds));
  }

  /** Adds the ids of other users who may attach the media. */
  @CheckReturnValue
  public UploadRequest additionalOwners(Collection<String> userIds) {
    return copyWith(
        next ->
            next.owners = Stream.concat(owners.stream(), List.copyOf(userIds).stream()).toList());
  }

  /**
   * Sets the bytes in a chunk: at most 5 MiB, by default 2 MiB. X takes 10,000 chunks (1000 on
   * v1.1), so a file that would need more gets larger ones.
   */
  @CheckReturnValue
  public UploadRequest chunkSize(int bytes) {
    return copyWith(next -> next.chunkSize = Arguments.within("chunkSize", bytes, 1, MAX_CHUNK));
  }

  /** Sets how long to wait for X to process the media once it is sent: by default 10 minutes. */
  @CheckReturnValue
  public UploadRequest processingTimeout(Duration timeout) {
    return copyWith(
        next -> next.processingTimeout = Arguments.positive("processingTimeout", timeout));
  }

  /**
   * Reports progress: at the start, after each chunk, at each check of the processing, and at the
   * end. Reports come one at a time, and an exception from the listener ends the upload.
   */
  @CheckReturnValue
  public UploadRequest onProgress(Consumer<? super UploadProgress> listener) {
    return copyWith(next -> next.listener = Objects.requireNonNull(listener, "listener"));
  }

  /** Uploads through v1.1, which needs OAuth 1.0a credentials. The result has the same form. */
  @CheckReturnValue
  public UploadRequest viaV1() {
    return copyWith(next -> next.legacy = true);
  }

  @Override
  protected Step<UploadedMedia> steps(StepRunner run) {
    return MediaUpload.start(run, this);
  }
}
