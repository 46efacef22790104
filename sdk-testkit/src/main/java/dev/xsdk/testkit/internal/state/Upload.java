package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An uploaded file. Only the size of each segment is kept. */
public final class Upload {
  private static final Duration PROCESSING = Duration.ofSeconds(3);

  public final String id;
  public final String mediaType;
  public final String category;
  public final long size;
  public final Set<String> owners = new HashSet<>();
  public final NavigableMap<Long, Long> segments = new TreeMap<>();
  public final Set<String> subtitleLanguages = new HashSet<>();
  public @Nullable String altText;

  final Instant expiresAt;
  @Nullable Instant finishedAt;
  boolean processed;
  @Nullable String failure;

  Upload(String id, String mediaType, String category, long size, Instant expiresAt) {
    this.expiresAt = expiresAt;
    this.id = id;
    this.mediaType = mediaType;
    this.category = category;
    this.size = size;
  }

  public String kind() {
    if (category.endsWith("_gif")) {
      return "animated_gif";
    }
    return category.endsWith("_image") ? "photo" : "video";
  }

  public String key() {
    return switch (kind()) {
      case "photo" -> "3_" + id;
      case "video" -> "7_" + id;
      default -> "16_" + id;
    };
  }

  public boolean isFinished() {
    return finishedAt != null;
  }

  boolean isReady(Instant now) {
    JsonObject info = processing(now);
    return isFinished() && (info == null || "succeeded".equals(info.get("state")));
  }

  /** Its {@code processing_info}; null if X does not process such a file. */
  public @Nullable JsonObject processing(Instant now) {
    if (!processed || finishedAt == null) {
      return null;
    }
    if (now.isBefore(finishedAt.plusSeconds(1))) {
      return obj("state", "pending", "check_after_secs", 1);
    }
    if (now.isBefore(finishedAt.plus(PROCESSING))) {
      return obj("state", "in_progress", "check_after_secs", 2, "progress_percent", 40);
    }
    return failure == null
        ? obj("state", "succeeded", "progress_percent", 100)
        : obj(
            "state", "failed", "error", obj("code", 1, "name", "InvalidMedia", "message", failure));
  }

  /** This upload as a v2 media object. */
  public JsonObject json() {
    return describe(key(), kind(), altText);
  }

  /** The v2 media object with every field. The fake decodes no file, so the sizes are nominal. */
  static JsonObject describe(String key, String kind, @Nullable String altText) {
    boolean still = kind.equals("photo");
    String url = "https://images.example/media/" + key;
    JsonObject variant = obj("bit_rate", 832000, "content_type", "video/mp4", "url", url + ".mp4");
    return fields()
        .put("media_key", key)
        .put("type", kind)
        .put(still ? "url" : "preview_image_url", url + ".jpg")
        .put("width", 1200)
        .put("height", 675)
        .put("alt_text", altText)
        .put("variants", still ? null : List.of(variant))
        .json();
  }
}
