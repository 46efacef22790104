package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.CallCancelledException;
import java.time.Duration;

/** Takes an account's lock in a token store. */
public final class AccountLock {
  /** Longer than the lock of a dead process takes to expire. */
  private static final Duration MAX_WAIT = Duration.ofSeconds(90);

  private AccountLock() {}

  public static TokenStore.Lock take(TokenStore store, String account) {
    try {
      return store.lock(account, MAX_WAIT);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallCancelledException("Interrupted while locking " + account + "'s tokens.", e);
    }
  }
}
