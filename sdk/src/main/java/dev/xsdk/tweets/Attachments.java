package dev.xsdk.tweets;

import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.steps.UserFiles;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.media.MediaService;
import dev.xsdk.media.UploadRequest;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.UploadedMedia;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The files of one post. Each upload is described by a JSON object that can be saved with a key:
 * the media's {@code id}, when it {@code expires}, and a hash that identifies the file.
 */
record Attachments(List<File> files) {
  static final Attachments NONE = new Attachments(List.of());

  private static final Duration USUAL_LIFETIME = Duration.ofHours(24);

  /** An id that is used again must outlast the post's waits for a rate limit. */
  private static final Duration MARGIN = Duration.ofHours(1);

  record File(Path path, UnaryOperator<UploadRequest> change) {}

  Attachments plus(Path file, UnaryOperator<UploadRequest> change) {
    File added =
        new File(Objects.requireNonNull(file, "file"), Objects.requireNonNull(change, "change"));
    return new Attachments(Stream.concat(files.stream(), Stream.of(added)).toList());
  }

  /** The post with the uploads after any media that it has already. */
  static TweetsPostRequest addTo(TweetsPostRequest post, List<JsonObject> uploads) {
    Stream<String> ids = uploads.stream().map(upload -> upload.string("id").orElse(""));
    return uploads.isEmpty()
        ? post
        : post.mediaIds(Stream.concat(new PostContent(post).mediaIds().stream(), ids).toList());
  }

  /** Uploads each file, unless it has an earlier upload that is still good. */
  List<JsonObject> upload(Poster poster, List<JsonObject> earlier) {
    List<JsonObject> uploads = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      JsonObject last = i < earlier.size() ? earlier.get(i) : JsonObject.empty();
      uploads.add(upload(poster, files.get(i), last));
    }
    return uploads;
  }

  private static JsonObject upload(Poster poster, File file, JsonObject earlier) {
    Instant now = poster.transport().time().now();
    String name = identify(file.path());
    if (name.equals(earlier.get("file"))
        && now.plus(MARGIN).toEpochMilli() < earlier.integer("expires").orElse(0L)) {
      return earlier;
    }
    UploadRequest request = file.change().apply(request(poster, file.path()));
    UploadedMedia media = poster.run().interruptibly(request::execute);
    Duration life = media.expiresAfterSecs().map(Duration::ofSeconds).orElse(USUAL_LIFETIME);
    return JsonObject.empty()
        .with("id", media.id())
        .with("expires", now.plus(life).toEpochMilli())
        .with("file", name);
  }

  private static UploadRequest request(Poster poster, Path file) {
    CallOptions options = poster.options();
    UploadRequest upload =
        new MediaService(poster.transport()).upload(file).credentials(poster.credentials());
    upload = options.timeout() == null ? upload : upload.timeout(options.timeout());
    upload = options.retries() == null ? upload : upload.retryPolicy(options.retries());
    upload = options.limits() == null ? upload : upload.rateLimitPolicy(options.limits());
    for (Map.Entry<String, String> header : options.headers().entrySet()) {
      upload = upload.header(header.getKey(), header.getValue());
    }
    return upload;
  }

  /** Changes when the file does, without reading what may be gigabytes. */
  private static String identify(Path file) {
    UserFiles.checkReadable(file);
    try {
      return StoredHash.of(
          file.toAbsolutePath() + "\n" + Files.size(file) + "\n" + Files.getLastModifiedTime(file));
    } catch (IOException e) {
      throw new IllegalArgumentException(file + " cannot be read: " + e, e);
    }
  }
}
