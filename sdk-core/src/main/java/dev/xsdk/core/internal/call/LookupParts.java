package dev.xsdk.core.internal.call;

import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.internal.text.StoredHash;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The items of a lookup, cut into parts that X takes, and the checkpoints between them. Users store
 * a checkpoint's text, which is {@code lookup1.POSITION.HASH}, so every later version must read it.
 */
public final class LookupParts<T> {
  /** Where a call keeps its checkpoint. No parameter has this name. */
  public static final String RESUME_FROM = "#lookupCheckpoint";

  private static final Pattern CHECKPOINT =
      Pattern.compile("lookup1\\.(\\d{1,9})\\.([0-9a-f]{16})");

  /** v1.1's user lookups give a 404 with this code where they know none of the users. */
  private static final Optional<Integer> NO_USER_MATCHES = Optional.of(17);

  private final Call<T> call;
  private final Endpoint.Batch batch;
  private final List<?> items;
  private final String hash;
  private volatile int position;

  /**
   * The parts of a call that have yet to be fetched.
   *
   * @throws IllegalArgumentException if its checkpoint is another lookup's
   */
  public LookupParts(Call<T> call) {
    this.call = call;
    this.batch = Objects.requireNonNull(call.endpoint().batch());
    this.items =
        call.values().get(batch.param()) instanceof List<?> given
            ? List.copyOf(new LinkedHashSet<>(given))
            : List.of();
    this.hash =
        StoredHash.ofJoined(Stream.concat(Stream.of(call.endpoint().name()), items.stream()), "\n");
    if (call.values().get(RESUME_FROM) instanceof String checkpoint) {
      Matcher parts = parse(checkpoint);
      position = Integer.parseInt(parts.group(1));
      if (!parts.group(2).equals(hash) || position > items.size()) {
        throw new IllegalArgumentException(
            call.endpoint().name()
                + ": this checkpoint is from another lookup. Pass the same items in the same order.");
      }
    }
  }

  /** Whether a call is anything but one request as it stands. */
  public static boolean isSplit(Call<?> call) {
    Endpoint.Batch batch = call.endpoint().batch();
    return batch != null
        && (call.values().containsKey(RESUME_FROM)
            || (call.values().get(batch.param()) instanceof List<?> given
                && given.size() > batch.size()));
  }

  /** Refuses a text that is not a lookup's checkpoint. */
  public static String checked(String checkpoint) {
    return parse(checkpoint).group();
  }

  /** Whether a failure only says that none of a part's items exists. */
  public static boolean isNoMatch(@Nullable Throwable failure) {
    return failure instanceof NotFoundException missing
        && missing.details().stream().anyMatch(detail -> detail.code().equals(NO_USER_MATCHES));
  }

  public boolean hasMore() {
    return position < items.size();
  }

  /** The call for the next part. */
  public Call<T> current() {
    return call.put(RESUME_FROM, null).put(batch.param(), items.subList(position, end()));
  }

  /** Moves on, once the current part has been delivered. */
  public void advance() {
    position = end();
  }

  public String checkpoint() {
    return "lookup1." + position + "." + hash;
  }

  private int end() {
    return Math.min(items.size(), position + batch.size());
  }

  private static Matcher parse(String checkpoint) {
    Matcher parts = CHECKPOINT.matcher(Objects.requireNonNull(checkpoint, "checkpoint").strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          checkpoint.matches("(?s)lookup(?!1\\.)\\d+\\..*")
              ? "This checkpoint is from a later version of x-sdk; upgrade to resume from it"
              : "This is not a lookup's checkpoint, or it is damaged. Pass what checkpoint() gave, whole.");
    }
    return parts;
  }
}
