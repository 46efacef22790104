package dev.xsdk.internal.events;

import dev.xsdk.core.json.Model;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * Where an event came from, and what identifies it.
 *
 * @param key the same for each delivery of the event
 * @param time when it happened, if that is needed to recognize the other product's copy
 * @param likeId X's id for a like, which serves the same purpose; otherwise ""
 */
public record EventOrigin(
    Model delivery, @Nullable String forUserId, String key, @Nullable Instant time, String likeId) {
  /** An event without an id is known by its content, so that two such never pass for one. */
  public static EventOrigin of(
      Model delivery, @Nullable String forUserId, String kind, String id, Supplier<String> json) {
    String name = id.isEmpty() ? ByteString.encodeUtf8(json.get()).sha256().hex() : id;
    // Keys are stored, so their form carries a version.
    String key = "x1:" + kind + ":" + name + ":" + (forUserId == null ? "" : forUserId);
    return new EventOrigin(delivery, forUserId, key, null, "");
  }

  public EventOrigin at(Optional<Instant> time) {
    return ofLike("", time);
  }

  public EventOrigin ofLike(String likeId, Optional<Instant> time) {
    return new EventOrigin(delivery, forUserId, key, time.orElse(null), likeId);
  }
}
