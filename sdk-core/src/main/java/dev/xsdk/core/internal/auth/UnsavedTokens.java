package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.internal.lint.GuardedBy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Pairs that X has issued and a store has not yet taken. They exist nowhere else, so they are kept
 * apart from any one {@code Credentials} object, and a thread offers them to their stores until
 * each is saved.
 */
public final class UnsavedTokens {
  /** In real time, whatever the client's clock, because that is how a store recovers. */
  private static final long RETRY_MILLIS = 250;

  /**
   * The tokens from one renewal, until the store has them.
   *
   * @param onSettled runs once, when the pair is saved or newer tokens have replaced it
   */
  record Pair(
      TokenStore store,
      Key key,
      OAuth2Tokens issued,
      Runnable onSaved,
      Runnable onSettled,
      AtomicBoolean settled) {
    /**
     * If the stored tokens have changed meanwhile, they are newer than these and stay.
     *
     * @param store the pair's own, or that of a later request in case the pair's has been closed
     */
    void save(TokenStore store) {
      if (settled.get()) {
        return;
      }
      // An earlier try may have reached the store although its response was lost.
      boolean saved =
          store.replace(key.account, key.spent, issued)
              || store.load(key.account).equals(Optional.of(issued));
      if (!settled.getAndSet(true)) {
        try {
          if (saved) {
            onSaved.run();
          }
        } finally {
          onSettled.run();
        }
      }
    }
  }

  /** Not the store, since a program may make a new store object for each request. */
  record Key(String account, OAuth2Tokens spent) {}

  private final Map<Key, Pair> pairs = new ConcurrentHashMap<>();

  @GuardedBy("this")
  private boolean retrying;

  /** The pair that replaces these stored tokens, if one is waiting. */
  @Nullable Pair successorOf(String account, OAuth2Tokens stored) {
    Pair pair = pairs.isEmpty() ? null : pairs.get(new Key(account, stored));
    return pair == null || pair.settled.get() ? null : pair;
  }

  synchronized void keep(Pair pair) {
    pairs.put(pair.key, pair);
    if (!retrying) {
      DaemonThreads.named("x-sdk-token-save").newThread(this::retry).start();
      retrying = true;
    }
  }

  private void retry() {
    while (hasMore()) {
      try {
        Thread.sleep(RETRY_MILLIS);
      } catch (InterruptedException ignored) {
        // Stopping would sign users out.
      }
      for (Pair pair : List.copyOf(pairs.values())) {
        try {
          pair.save(pair.store);
          pairs.remove(pair.key, pair);
        } catch (RuntimeException stillFailing) {
          // The calls that need this pair report the store's failure.
        }
      }
    }
  }

  private synchronized boolean hasMore() {
    retrying = !pairs.isEmpty();
    return retrying;
  }
}
