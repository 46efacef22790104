package dev.xsdk.core.internal.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import java.util.Base64;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A position in a listing. Users store its text, which is {@code v1.} and then Base64url of a JSON
 * object, so every later version must read it, and {@link #hash} must never change.
 *
 * @param listing a hash of the arguments that decide which items are listed. Making it loads
 *     Jackson, so it is left until a checkpoint is asked for.
 * @param cursor fetches the current page; null for the first
 * @param taken how many items of that page were delivered
 * @param takenHash the sum of their hashes, by which they are found again if the page has shifted.
 *     With none taken, and pages that go by number, it is that of the page before, which X repeats
 *     past the end.
 * @param size the page size where page numbers depend on it, else 0
 */
record Checkpoint(
    String operation,
    LongSupplier listing,
    @Nullable String cursor,
    int taken,
    long takenHash,
    long size,
    boolean finished) {
  private static final String PREFIX = "v1.";
  private static final int MAX_LENGTH = 1 << 16;

  static Checkpoint parse(String text) {
    if (!text.startsWith(PREFIX) && text.matches("(?s)v\\d+\\..*")) {
      throw new IllegalArgumentException(
          "This checkpoint is from a later version of x-sdk; upgrade to resume from it");
    }
    try {
      if (!text.startsWith(PREFIX) || text.length() > MAX_LENGTH) {
        throw new IllegalArgumentException("wrong prefix or length");
      }
      JsonObject json =
          JsonObject.parse(
              new String(Base64.getUrlDecoder().decode(text.substring(PREFIX.length())), UTF_8));
      long taken = json.integer("taken").orElse(-1L);
      if (taken < 0 || taken > Integer.MAX_VALUE) {
        throw new IllegalArgumentException("no count of items");
      }
      return new Checkpoint(
          json.string("operation").orElse(""),
          () -> json.integer("listing").orElse(0L),
          json.string("cursor").orElse(null),
          (int) taken,
          json.integer("hash").orElse(0L),
          json.integer("size").orElse(0L),
          json.bool("finished").orElse(false));
    } catch (IllegalArgumentException | DecodeException e) {
      throw new IllegalArgumentException(
          "This is not a checkpoint, or it is damaged. Pass what checkpoint() gave, whole.", e);
    }
  }

  String text() {
    JsonObject json =
        JsonObject.empty()
            .with("operation", operation)
            .with("listing", listing.getAsLong())
            .with("cursor", cursor)
            .with("taken", taken)
            .with("hash", takenHash)
            .with("size", size)
            .with("finished", finished);
    return PREFIX
        + Base64.getUrlEncoder().withoutPadding().encodeToString(json.toJson().getBytes(UTF_8));
  }

  /** The start of the page that {@code next} fetches, or the end of the listing if that is null. */
  Checkpoint pageAt(@Nullable String next, long previousHash) {
    return new Checkpoint(operation, listing, next, 0, previousHash, size, next == null);
  }

  Checkpoint after(int taken, long takenHash) {
    return new Checkpoint(operation, listing, cursor, taken, takenHash, size, false);
  }

  /** FNV-1a, then mixed, so that sums over ids that differ in a digit or two do not collide. */
  static long hash(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    hash = (hash ^ (hash >>> 33)) * 0xff51afd7ed558ccdL;
    return hash ^ (hash >>> 33);
  }
}
