package dev.xsdk.internal.subscriptions;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.OutcomeUnknownException;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes the calls that register webhooks and subscriptions safe to race and to repeat. */
public final class FindOrCreate {
  public static final String DUPLICATE_URL = "DuplicateUrlFailed";
  public static final String DUPLICATE_SUBSCRIPTION = "DuplicateSubscriptionFailed";

  private FindOrCreate() {}

  /**
   * Another instance may win the race, or the response may be lost, so after a failure it lists
   * again.
   */
  public static <T> T run(Supplier<Optional<T>> find, Supplier<T> create) {
    Optional<T> found = find.get();
    try {
      return found.orElseGet(create);
    } catch (OutcomeUnknownException e) {
      return find.get().orElseThrow(() -> e);
    } catch (ApiException e) {
      boolean mayExist = e.status() == 400 || e.status() == 409 || isDuplicate(e);
      if (!mayExist || e instanceof AuthenticationException) {
        throw e;
      }
      return find.get().orElseThrow(() -> e);
    }
  }

  public static boolean isDuplicate(ApiException failure) {
    return failure.body().contains(DUPLICATE_URL)
        || failure.body().contains(DUPLICATE_SUBSCRIPTION);
  }
}
