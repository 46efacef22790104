package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.strings;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Upload;
import dev.xsdk.testkit.internal.state.Uploads;
import dev.xsdk.testkit.internal.state.V1Json;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Uploads, in one shot and in chunks, in v2 and v1.1. */
final class MediaRoutes extends Routes {
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "89504e47", "image/png",
          "ffd8ff", "image/jpeg",
          "47494638", "image/gif",
          "52494646", "image/webp",
          "424d", "image/bmp",
          "49492a00", "image/tiff",
          "4d4d002a", "image/tiff");

  MediaRoutes(Router router) {
    super(router);

    on("media.uploadOnce", this::once);
    on("v1.media.uploadOnce", this::once);
    for (String version : List.of("", "v1.")) {
      on(
          version + "media.initializeUpload",
          r -> describe(r, start(r, r.required("media_type"), r.number("total_bytes"))));
      on(version + "media.appendUpload", this::append);
      on(version + "media.finalizeUpload", this::finish);
      on(version + "media.uploadStatus", this::status);
    }
    on("media.setMetadata", this::metadata);
    on("v1.media.setMetadata", this::legacyMetadata);
    on("media.addSubtitles", this::addSubtitles);
    on("media.deleteSubtitles", this::deleteSubtitles);
    on("media.get", r -> find.one(r, withKey(r.path(0)), ResponseBuilder::media));
    on(
        "media.lookup",
        r -> find.batch(r, "media", "media_keys", this::byKey, ResponseBuilder::media));
  }

  private JsonObject withKey(String key) {
    return Lookups.existing(byKey(key), "media", "media_key", key);
  }

  private @Nullable JsonObject byKey(String key) {
    Upload upload = state.uploads.byId.get(key.substring(key.indexOf('_') + 1));
    return upload != null && upload.isFinished() && upload.key().equals(key)
        ? upload.json()
        : state.media.get(key);
  }

  private Response addSubtitles(RoutedRequest request) {
    Upload video = state.uploads.find(request.user(), request.required("id"));
    JsonObject subtitles = request.body().object("subtitles");
    Upload file = state.uploads.find(request.user(), text(subtitles, "id"));
    if (!video.category.endsWith("_video") || !file.category.equals("subtitles")) {
      throw Refusal.invalid(
          "subtitles", file.id, "`id` must be a video, and `subtitles.id` an upload of subtitles.");
    }
    video.subtitleLanguages.add(text(subtitles, "language_code"));
    String category = request.required("media_category");
    return Response.data(
        "id", video.id, "media_category", category, "associated_subtitles", subtitles);
  }

  private Response deleteSubtitles(RoutedRequest request) {
    Upload video = state.uploads.find(request.user(), request.required("id"));
    return Response.data(
        "deleted", video.subtitleLanguages.remove(request.required("language_code")));
  }

  private Response once(RoutedRequest request) {
    ParsedRequest.FilePart file = file(request);
    if (!request.in().isLegacy()) {
      request.required("media_category");
    }
    String head = file.head().hex();
    String type =
        request.param("media_category").equals("subtitles")
            ? "text/srt"
            : SIGNATURES.keySet().stream()
                .filter(head::startsWith)
                .map(SIGNATURES::get)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("media", "", "media type unrecognized."));
    Upload upload = start(request, type, file.size());
    upload.segments.put(0L, file.size());
    state.uploads.finish(upload, false);
    return describe(request, upload);
  }

  private Upload start(RoutedRequest request, String type, long size) {
    String category = request.param("media_category");
    Upload upload = state.uploads.start(request.user(), type, category, size);
    upload.owners.addAll(request.list("additional_owners"));
    upload.owners.addAll(strings(request.body(), "additional_owners"));
    return upload;
  }

  private Response append(RoutedRequest request) {
    state.uploads.append(named(request), request.number("segment_index"), file(request).size());
    return request.in().isLegacy()
        ? Response.noContent()
        : Response.data("expires_at", state.time.now().plus(Uploads.LIFETIME).getEpochSecond());
  }

  private Response finish(RoutedRequest request) {
    Upload upload = named(request);
    state.uploads.finish(upload, true);
    return describe(request, upload);
  }

  private Response status(RoutedRequest request) {
    Upload upload = state.uploads.find(request.user(), request.required("media_id"));
    if (upload.processing(state.time.now()) == null) {
      throw Refusal.invalid("media_id", upload.id, "This media has no processing status.");
    }
    return describe(request, upload);
  }

  private Response metadata(RoutedRequest request) {
    JsonObject metadata = request.body().object("metadata");
    Upload upload = setAltText(request, "id", metadata);
    return Response.data("id", upload.id, "associated_metadata", metadata);
  }

  private Response legacyMetadata(RoutedRequest request) {
    setAltText(request, "media_id", request.body());
    return Response.of(200, Response.JSON, "");
  }

  private Upload setAltText(RoutedRequest request, String idKey, JsonObject metadata) {
    Upload upload = state.uploads.find(request.user(), request.required(idKey));
    metadata.object("alt_text").string("text").ifPresent(text -> upload.altText = text);
    return upload;
  }

  private Upload named(RoutedRequest request) {
    return state.uploads.find(
        request.user(), request.in().isLegacy() ? request.required("media_id") : request.id(0));
  }

  private static ParsedRequest.FilePart file(RoutedRequest request) {
    return Lookups.found(
        request.in().file(), () -> Refusal.invalid("media", "", "The `media` part is missing."));
  }

  private Response describe(RoutedRequest request, Upload upload) {
    JsonObject json =
        obj(
            "media_key", upload.key(),
            "size", upload.isFinished() ? upload.size : null,
            "expires_after_secs", Uploads.LIFETIME.toSeconds(),
            "processing_info", upload.processing(state.time.now()));
    return request.in().isLegacy()
        ? Response.json(
            200, extend(json, "media_id", V1Json.number(upload.id), "media_id_string", upload.id))
        : Response.ok("data", json.with("id", upload.id));
  }
}
