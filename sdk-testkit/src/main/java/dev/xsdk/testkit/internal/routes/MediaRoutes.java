package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ReplyJson.extend;
import static dev.xsdk.testkit.internal.wire.ReplyJson.obj;
import static dev.xsdk.testkit.internal.wire.ReplyJson.strings;
import static dev.xsdk.testkit.internal.wire.ReplyJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Upload;
import dev.xsdk.testkit.internal.state.Uploads;
import dev.xsdk.testkit.internal.state.V1Json;
import dev.xsdk.testkit.internal.wire.ErrorReplyException;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Reply;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Uploads, in one shot and in chunks, in v2 and v1.1. */
final class MediaRoutes {
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "89504e47", "image/png",
          "ffd8ff", "image/jpeg",
          "47494638", "image/gif",
          "52494646", "image/webp",
          "424d", "image/bmp",
          "49492a00", "image/tiff",
          "4d4d002a", "image/tiff");

  private final FakeState state;

  MediaRoutes(FakeState state) {
    this.state = state;
  }

  void register(Router router) {
    router.on("media.uploadOnce", this::once);
    router.on("v1.media.uploadOnce", this::once);
    for (String version : List.of("", "v1.")) {
      router.on(
          version + "media.initializeUpload",
          v -> describe(v, start(v, v.required("media_type"), v.number("total_bytes"))));
      router.on(version + "media.appendUpload", this::append);
      router.on(version + "media.finalizeUpload", this::finish);
      router.on(version + "media.uploadStatus", this::status);
    }
    router.on("media.setMetadata", this::metadata);
    router.on("v1.media.setMetadata", this::legacyMetadata);
    router.on("media.addSubtitles", this::addSubtitles);
    router.on("media.deleteSubtitles", this::deleteSubtitles);
    Lookups find = new Lookups(state);
    router.on(
        "media.get",
        v ->
            find.one(
                v,
                Lookups.found(
                    byKey(v.path(0)),
                    () -> ErrorReplyException.missing("media", "media_key", v.path(0))),
                ReplyBuilder::media));
    router.on(
        "media.lookup",
        v -> find.batch(v, "media", "media_keys", this::byKey, ReplyBuilder::media));
  }

  private @Nullable JsonObject byKey(String key) {
    Upload upload = state.uploads.byId.get(key.substring(key.indexOf('_') + 1));
    return upload != null && upload.isFinished() && upload.key().equals(key)
        ? upload.json()
        : state.media.get(key);
  }

  private Reply addSubtitles(RoutedRequest routed) {
    Upload video = state.uploads.find(routed.user(), routed.required("id"));
    JsonObject subtitles = routed.body().object("subtitles");
    Upload file = state.uploads.find(routed.user(), text(subtitles, "id"));
    if (!video.category.endsWith("_video") || !file.category.equals("subtitles")) {
      throw ErrorReplyException.invalid(
          "subtitles", file.id, "`id` must be a video, and `subtitles.id` an upload of subtitles.");
    }
    video.subtitleLanguages.add(text(subtitles, "language_code"));
    return Reply.data(
        "id",
        video.id,
        "media_category",
        routed.required("media_category"),
        "associated_subtitles",
        subtitles);
  }

  private Reply deleteSubtitles(RoutedRequest routed) {
    Upload video = state.uploads.find(routed.user(), routed.required("id"));
    return Reply.data("deleted", video.subtitleLanguages.remove(routed.required("language_code")));
  }

  private Reply once(RoutedRequest routed) {
    ParsedRequest.FilePart file = file(routed);
    if (!routed.in().isLegacy()) {
      routed.required("media_category");
    }
    String head = file.head().hex();
    String type =
        routed.param("media_category").equals("subtitles")
            ? "text/srt"
            : SIGNATURES.keySet().stream()
                .filter(head::startsWith)
                .map(SIGNATURES::get)
                .findFirst()
                .orElseThrow(
                    () -> ErrorReplyException.invalid("media", "", "media type unrecognized."));
    Upload upload = start(routed, type, file.size());
    upload.segments.put(0L, file.size());
    state.uploads.finish(upload, false);
    return describe(routed, upload);
  }

  private Upload start(RoutedRequest routed, String type, long size) {
    String category = routed.param("media_category");
    Upload upload = state.uploads.start(routed.user(), type, category, size);
    upload.owners.addAll(routed.list("additional_owners"));
    upload.owners.addAll(strings(routed.body(), "additional_owners"));
    return upload;
  }

  private Reply append(RoutedRequest routed) {
    state.uploads.append(named(routed), routed.number("segment_index"), file(routed).size());
    return routed.in().isLegacy()
        ? Reply.noContent()
        : Reply.data("expires_at", state.time.now().plus(Uploads.LIFETIME).getEpochSecond());
  }

  private Reply finish(RoutedRequest routed) {
    Upload upload = named(routed);
    state.uploads.finish(upload, true);
    return describe(routed, upload);
  }

  private Reply status(RoutedRequest routed) {
    Upload upload = state.uploads.find(routed.user(), routed.required("media_id"));
    if (upload.processing(state.time.now()) == null) {
      throw ErrorReplyException.invalid(
          "media_id", upload.id, "This media has no processing status.");
    }
    return describe(routed, upload);
  }

  private Reply metadata(RoutedRequest routed) {
    JsonObject metadata = routed.body().object("metadata");
    return Reply.data("id", label(routed, "id", metadata).id, "associated_metadata", metadata);
  }

  private Reply legacyMetadata(RoutedRequest routed) {
    label(routed, "media_id", routed.body());
    return Reply.of(200, Reply.JSON, "");
  }

  private Upload label(RoutedRequest routed, String idKey, JsonObject metadata) {
    Upload upload = state.uploads.find(routed.user(), routed.required(idKey));
    metadata.object("alt_text").string("text").ifPresent(text -> upload.altText = text);
    return upload;
  }

  private Upload named(RoutedRequest routed) {
    return state.uploads.find(
        routed.user(), routed.in().isLegacy() ? routed.required("media_id") : routed.id(0));
  }

  private static ParsedRequest.FilePart file(RoutedRequest routed) {
    return Lookups.found(
        routed.in().file(),
        () -> ErrorReplyException.invalid("media", "", "The `media` part is missing."));
  }

  private Reply describe(RoutedRequest routed, Upload upload) {
    JsonObject facts =
        obj(
            "media_key", upload.key(),
            "size", upload.isFinished() ? upload.size : null,
            "expires_after_secs", Uploads.LIFETIME.toSeconds(),
            "processing_info", upload.processing(state.time.now()));
    return routed.in().isLegacy()
        ? Reply.json(
            200, extend(facts, "media_id", V1Json.number(upload.id), "media_id_string", upload.id))
        : Reply.ok("data", facts.with("id", upload.id));
  }
}
