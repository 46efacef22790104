package dev.xsdk.testkit.internal.state;

import dev.xsdk.testkit.internal.wire.Refusal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Uploads from start to use, the same for v2 and v1.1. */
public final class Uploads {
  /** How long a media id can be used. */
  public static final Duration LIFETIME = Duration.ofDays(1);

  private static final long MAX_SEGMENT = 5L << 20;

  public final Map<String, Upload> byId = new LinkedHashMap<>();

  /** Why each of the next processed uploads will fail. */
  public final Deque<String> failures = new ArrayDeque<>();

  private final FakeState state;

  Uploads(FakeState state) {
    this.state = state;
  }

  public Upload start(Account owner, String mediaType, String askedCategory, long size) {
    String usual = mediaType.startsWith("video/") ? "tweet_video" : "tweet_image";
    String category = askedCategory.isEmpty() ? usual : askedCategory;
    boolean video = category.endsWith("_video");
    boolean fits =
        category.equals("subtitles")
            || (category.endsWith("_gif")
                ? mediaType.equals("image/gif")
                : mediaType.startsWith(video ? "video/" : "image/"));
    if (!fits) {
      throw Refusal.invalid(
          "media_category", category, "Media of type " + mediaType + " cannot be a " + category);
    }
    long withPremium = category.equals("dm_video") ? 1L << 30 : 16L << 30;
    long videoLimit = owner.lacksPremium() ? withPremium / 2 : withPremium;
    long limit = video ? videoLimit : category.endsWith("_gif") ? 15L << 20 : 5L << 20;
    if (size < 1 || size > limit) {
      throw Refusal.invalid(
          "total_bytes", Long.toString(size), "A " + category + " has 1 to " + limit + " bytes");
    }
    Upload upload =
        new Upload(state.ids.next(), mediaType, category, size, state.time.now().plus(LIFETIME));
    upload.owners.add(owner.id);
    byId.put(upload.id, upload);
    return upload;
  }

  public Upload find(Account owner, String id) {
    Upload upload = byId.get(id);
    if (upload == null || !upload.owners.contains(owner.id)) {
      throw Refusal.invalid("media_id", id, "Your media IDs are invalid.");
    }
    if (state.time.now().isAfter(upload.expiresAt)) {
      throw unusable(upload, "the upload is over 24 hours old.");
    }
    return upload;
  }

  public void append(Upload upload, long index, long size) {
    if (upload.isFinished() || size > MAX_SEGMENT) {
      String why =
          upload.isFinished() ? "The upload is finalized." : "A segment has at most 5 MiB.";
      throw Refusal.invalid("media", "", why);
    }
    upload.segments.put(index, size);
  }

  public void finish(Upload upload, boolean chunked) {
    if (upload.isFinished()) {
      return;
    }
    long received = upload.segments.values().stream().mapToLong(Long::longValue).sum();
    if (received != upload.size || upload.segments.lastKey() != upload.segments.size() - 1) {
      throw Refusal.invalid(
          "media_id", upload.id, "Segments do not add up to provided total file size.");
    }
    upload.finishedAt = state.time.now();
    upload.processed =
        chunked && (upload.category.endsWith("_video") || upload.category.endsWith("_gif"));
    upload.failure = upload.processed ? failures.pollFirst() : null;
  }

  /** Checks that uploads can go on a tweet or a message, and gives their media keys. */
  public List<String> attach(Account owner, List<String> ids, boolean toMessage) {
    List<Upload> uploads = ids.stream().map(id -> find(owner, id)).toList();
    for (Upload upload : uploads) {
      if (!upload.isReady(state.time.now())) {
        throw unusable(upload, "the upload is not processed.");
      }
      if (upload.category.startsWith("dm_") != toMessage || upload.category.equals("subtitles")) {
        throw unusable(upload, "the category is " + upload.category);
      }
      if (uploads.size() > 1 && (toMessage || !upload.kind().equals("photo"))) {
        throw Refusal.invalid("media_id", upload.id, "This media must be the only attachment.");
      }
      state.media.put(upload.key(), upload.json());
    }
    return uploads.stream().map(Upload::key).toList();
  }

  private static Refusal unusable(Upload upload, String reason) {
    return Refusal.invalid("media_id", upload.id, "Your media IDs are invalid: " + reason);
  }
}
