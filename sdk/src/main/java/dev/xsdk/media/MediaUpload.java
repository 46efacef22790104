package dev.xsdk.media;

import dev.xsdk.core.FileContent;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.media.UploadProgress.Stage;
import dev.xsdk.v2.model.MediaCategory;
import dev.xsdk.v2.model.ProcessingInfo;
import dev.xsdk.v2.model.ProcessingState;
import dev.xsdk.v2.model.UploadedMedia;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One upload under way: the algorithm, for either version of the API. */
final class MediaUpload {
  private static final int DEFAULT_POLL_SECONDS = 5;

  private final StepRunner run;
  private final UploadRequest options;
  private final UploadProtocol protocol;
  private final UploadContent content;
  private final int chunkSize;

  private MediaUpload(
      StepRunner run, UploadRequest options, UploadProtocol protocol, UploadContent content) {
    this.run = run;
    this.options = options;
    this.protocol = protocol;
    this.content = content;
    int chunks = protocol.maxChunks();
    this.chunkSize = (int) Math.max(options.chunkSize, (content.size + chunks - 1) / chunks);
  }

  static Step<UploadedMedia> start(StepRunner run, UploadRequest options) {
    UploadProtocol protocol = new UploadProtocol(options, run.transport());
    try {
      UploadContent content = options.source.open(run);
      if (content.size == 0) {
        throw new IllegalArgumentException(
            content.name + " is empty, so there is nothing to upload.");
      } else if (content.size > protocol.maxSize()) {
        throw new IllegalArgumentException(
            "%s has %s bytes, and this API takes at most %s."
                .formatted(content.name, content.size, protocol.maxSize()));
      }
      String type = options.mediaType;
      if (type == null) {
        type = MediaTypes.detect(content);
        content = Subtitles.isType(type) ? Subtitles.toUtf8(content) : content;
      }
      MediaCategory category =
          options.category != null
              ? options.category
              : MediaTypes.category(type, content, options.forMessage);
      MediaUpload upload = new MediaUpload(run, options, protocol, content);
      return upload.send(type, category).then(upload::complete);
    } catch (IOException e) {
      throw unreadable(run, "The media", e);
    }
  }

  private Step<UploadedMedia> send(String type, MediaCategory category) throws IOException {
    report(Stage.SENDING, 0, null);
    // The single call carries neither a type nor "shared", and X processes nothing after it.
    if (category.value().endsWith("_image")
        && content.size <= chunkSize
        && !options.shared
        && options.mediaType == null) {
      return protocol
          .sendWhole(category, FileContent.of(content.read(0, chunkSize)))
          .map(
              media -> {
                report(Stage.SENDING, content.size, null);
                return media;
              });
    }
    return protocol
        .initialize(category, type, content.size)
        .then(started -> sendFrom(started.id(), 0).map(sent -> merge(started, sent)));
  }

  /** A chunk is safe to repeat, so the client retries it with the same bytes and index. */
  private Step<UploadedMedia> sendFrom(String id, int index) {
    long position = (long) index * chunkSize;
    try {
      if (position >= content.size) {
        content.checkUnchanged();
        return protocol.finish(id);
      }
      return protocol
          .append(id, index, FileContent.of(content.read(position, chunkSize)))
          .then(
              receipt -> {
                report(Stage.SENDING, Math.min(position + chunkSize, content.size), null);
                return sendFrom(id, index + 1);
              });
    } catch (IOException e) {
      throw unreadable(run, content.name, e);
    }
  }

  private Step<UploadedMedia> complete(UploadedMedia sent) {
    return awaitProcessing(sent, run.now().plus(options.processingTimeout))
        .then(this::describe)
        .map(
            ready -> {
              report(Stage.DONE, content.size, null);
              return ready;
            });
  }

  private Step<UploadedMedia> awaitProcessing(UploadedMedia media, Instant deadline) {
    // X refuses to give the status of media that it does not process.
    ProcessingInfo info = media.processingInfo().orElse(null);
    if (info == null) {
      return Step.done(media);
    }
    String id = media.id();
    // A failed video can stay "in_progress" for good, with only the error to tell.
    if (info.error().isPresent() || info.state().equals(Optional.of(ProcessingState.FAILED))) {
      throw new UploadException("X could not process media " + id + ": " + reason(info), id, null);
    } else if (info.state().equals(Optional.of(ProcessingState.SUCCEEDED))) {
      return Step.done(media);
    }
    report(Stage.PROCESSING, content.size, info.progressPercent().orElse(null));
    Duration left = Duration.between(run.now(), deadline);
    if (left.isNegative() || left.isZero()) {
      throw new UploadException(
          "X was still processing media %s after the processingTimeout of %s s. %s"
              .formatted(id, options.processingTimeout.toSeconds(), howToGoOn()),
          id,
          null);
    }
    Duration asked =
        Duration.ofSeconds(Math.max(1, info.checkAfterSecs().orElse(DEFAULT_POLL_SECONDS)));
    return Step.after(
        asked.compareTo(left) < 0 ? asked : left,
        () ->
            keepingId(protocol.status(id), id, "its state is unknown. " + howToGoOn())
                .then(status -> awaitProcessing(merge(media, status), deadline)));
  }

  private Step<UploadedMedia> describe(UploadedMedia media) {
    return options.altText == null
        ? Step.done(media)
        : keepingId(
                protocol.setAltText(media.id(), options.altText),
                media.id(),
                "has no alt text. Set it with setMetadata.")
            .map(response -> media);
  }

  /** Once the bytes are uploaded, a failure must not cost the caller their id. */
  private static <T> Step<T> keepingId(Step<T> step, String id, String state) {
    return step.recover(
        e -> {
          throw e instanceof XException && !(e instanceof CallCancelledException)
              ? new UploadException(
                  "Media " + id + " is uploaded, but " + state + " Cause: " + e.getMessage(), id, e)
              : e;
        });
  }

  private String howToGoOn() {
    return "Ask uploadStatus until it has succeeded"
        + (options.altText == null ? "." : ", then set the alt text with setMetadata.");
  }

  private void report(Stage stage, long sent, @Nullable Integer percent) {
    options.listener.accept(new UploadProgress(stage, sent, content.size, percent));
  }

  /** Later responses leave out some of what earlier ones said. */
  private static UploadedMedia merge(UploadedMedia earlier, UploadedMedia later) {
    return later.toBuilder()
        .mediaKey(later.mediaKey().or(earlier::mediaKey))
        .size(later.size().or(earlier::size))
        .expiresAfterSecs(later.expiresAfterSecs().or(earlier::expiresAfterSecs))
        .build();
  }

  private static String reason(ProcessingInfo info) {
    String reason =
        info.error().stream()
            .flatMap(error -> Stream.concat(error.name().stream(), error.message().stream()))
            .collect(Collectors.joining(": "));
    return reason.isEmpty() ? "it gave no reason." : ErrorBodies.oneLine(reason);
  }

  private static UploadException unreadable(StepRunner run, String name, IOException e) {
    run.checkActive();
    return new UploadException(name + " could not be read or buffered: " + e, null, e);
  }
}
