package dev.xsdk.events;

import dev.xsdk.core.error.XException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a move from Account Activity takes and, unless it was a dry run, how it went.
 *
 * @since 1.1.0
 */
public final class EventsMigrateResult {
  private final List<String> users;
  private final int existing;
  private final int needed;
  private final int limit;
  private final @Nullable Map<String, XException> failures;

  /** With null failures, nothing has been tried. */
  EventsMigrateResult(
      List<String> users,
      int existing,
      int needed,
      int limit,
      @Nullable Map<String, XException> failures) {
    this.users = users;
    this.existing = existing;
    this.needed = needed;
    this.limit = limit;
    this.failures = failures;
  }

  /** The ids of the users who had an Account Activity subscription. */
  public List<String> users() {
    return users;
  }

  /** How many X Activity subscriptions the app had before, for any user or keyword. */
  public int existingSubscriptions() {
    return existing;
  }

  /** How many more the move takes. */
  public int neededSubscriptions() {
    return needed;
  }

  /** The plan's limit that they were counted against. */
  public int subscriptionLimit() {
    return limit;
  }

  /** Whether the move stays within that limit, or adds nothing. */
  public boolean fits() {
    return needed == 0 || existing + needed <= limit;
  }

  /** The users who now have all of their X Activity subscriptions. Empty after a dry run. */
  public List<String> moved() {
    return users.stream().filter(user -> failures != null && !failures.containsKey(user)).toList();
  }

  /**
   * Why each other user was not moved, by id. After a failure that is not one user's own, such as a
   * rate limit, the remaining users are not tried and are listed with that failure.
   */
  public Map<String, XException> failures() {
    return failures == null ? Map.of() : Collections.unmodifiableMap(failures);
  }

  @Override
  public String toString() {
    String plan =
        String.format(
            Locale.ROOT,
            "users: %,d; subscriptions: %,d existing + %,d needed, %s the limit of %,d",
            users.size(),
            existing,
            needed,
            fits() ? "within" : "over",
            limit);
    return failures == null || users.isEmpty()
        ? plan
        : plan + "; moved: " + moved().size() + "; failed: " + failures.size();
  }
}
