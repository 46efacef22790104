package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.extend;
import static dev.xsdk.testkit.internal.wire.Shapes.obj;
import static dev.xsdk.testkit.internal.wire.Shapes.strings;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Legacy;
import dev.xsdk.testkit.internal.state.Upload;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Incoming;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Uploads, in one shot and in chunks, in v2 and v1.1. */
final class MediaRoutes {
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "89504e47",
          "image/png",
          "ffd8ff",
          "image/jpeg",
          "47494638",
          "image/gif",
          "52494646",
          "image/webp",
          "424d",
          "image/bmp",
          "49492a00",
          "image/tiff",
          "4d4d002a",
          "image/tiff");

  private final World world;

  MediaRoutes(World world) {
    this.world = world;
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
  }

  private Reply once(Visit visit) {
    Incoming.FilePart file = file(visit);
    String head = file.head().hex();
    String type =
        visit.param("media_category").equals("subtitles")
            ? "text/srt"
            : SIGNATURES.keySet().stream()
                .filter(head::startsWith)
                .map(SIGNATURES::get)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("media", "", "media type unrecognized."));
    Upload upload = start(visit, type, file.size());
    upload.segments.put(0L, file.size());
    world.uploads.finish(upload, false);
    return describe(visit, upload);
  }

  private Upload start(Visit visit, String type, long size) {
    String category = visit.body().string("media_category").orElse(visit.param("media_category"));
    Upload upload = world.uploads.start(visit.user(), type, category, size);
    upload.owners.addAll(visit.list("additional_owners"));
    upload.owners.addAll(strings(visit.body(), "additional_owners"));
    return upload;
  }

  private Reply append(Visit visit) {
    world.uploads.append(named(visit), visit.number("segment_index"), file(visit).size());
    return visit.in().isLegacy()
        ? Reply.noContent()
        : Reply.data("expires_at", world.time.now().plus(Duration.ofDays(1)).getEpochSecond());
  }

  private Reply finish(Visit visit) {
    Upload upload = named(visit);
    world.uploads.finish(upload, true);
    return describe(visit, upload);
  }

  private Reply status(Visit visit) {
    Upload upload = world.uploads.find(visit.user(), visit.required("media_id"));
    if (upload.processing(world.time.now()) == null) {
      throw Refusal.invalid("media_id", upload.id, "This media has no processing status.");
    }
    return describe(visit, upload);
  }

  private Reply metadata(Visit visit) {
    JsonObject metadata = visit.body().object("metadata");
    return Reply.data("id", label(visit, "id", metadata).id, "associated_metadata", metadata);
  }

  private Reply legacyMetadata(Visit visit) {
    label(visit, "media_id", visit.body());
    return Reply.of(200, Reply.JSON, "");
  }

  private Upload label(Visit visit, String idKey, JsonObject metadata) {
    Upload upload = world.uploads.find(visit.user(), visit.required(idKey));
    metadata.object("alt_text").string("text").ifPresent(text -> upload.altText = text);
    return upload;
  }

  private Upload named(Visit visit) {
    return world.uploads.find(
        visit.user(), visit.in().isLegacy() ? visit.required("media_id") : visit.id(0));
  }

  private static Incoming.FilePart file(Visit visit) {
    return Lookups.found(
        visit.in().file(), () -> Refusal.invalid("media", "", "The `media` part is missing."));
  }

  private Reply describe(Visit visit, Upload upload) {
    JsonObject facts =
        obj(
            "media_key",
            upload.key(),
            "size",
            upload.isFinished() ? upload.size : null,
            "expires_after_secs",
            86400,
            "processing_info",
            upload.processing(world.time.now()));
    return visit.in().isLegacy()
        ? Reply.json(
            200, extend(facts, "media_id", Legacy.number(upload.id), "media_id_string", upload.id))
        : Reply.ok("data", facts.with("id", upload.id));
  }
}
