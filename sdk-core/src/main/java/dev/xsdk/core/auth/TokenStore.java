package dev.xsdk.core.auth;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Keeps users' OAuth 2 tokens, each under an account name of your choice, such as a user id. A
 * refresh token works once, so everything that uses an account must share one store.
 *
 * <p>To renew tokens, the SDK takes the {@linkplain #lock lock}, {@linkplain #load loads} again in
 * case another process was first, asks X, and {@linkplain #replace replaces} the tokens before it
 * uses the new ones. Implementations are thread-safe and may block. They fail with {@link
 * dev.xsdk.core.error.StoreException}, whose message holds no token. One that saves {@link
 * OAuth2Tokens#toJsonWithNotes()} lets every process know the tokens' user, and whether X has
 * refused them.
 *
 * <pre>{@code
 * TokenStore store = TokenStore.inDirectory(Path.of("tokens"));
 * store.save("ann", flow.finish(signIn, callbackUrl));
 * Credentials ann = flow.credentials(store, "ann");
 * }</pre>
 */
public interface TokenStore {
  /** A new store that lasts as long as the process. */
  static TokenStore inMemory() {
    return new MemoryTokenStore();
  }

  /**
   * A store with a file for each account, which processes on one machine can share. Files are
   * written atomically and only their owner can read them; they are not encrypted. The directory is
   * made when it is first written to. Version 1.0.0 saved no account names, so {@link #accounts()}
   * lists an account that it saved only once this version has loaded it.
   */
  static TokenStore inDirectory(Path directory) {
    return new FileTokenStore(directory);
  }

  /** The account's tokens as they are now. This does not wait for the lock. */
  Optional<OAuth2Tokens> load(String account);

  /** Stores the tokens of a new sign-in, over any others. This does not wait for the lock. */
  void save(String account, OAuth2Tokens tokens);

  /**
   * Stores {@code next} only if the stored tokens equal {@code expected}, in one step. A holder
   * that was paused until its lock expired thus cannot overwrite newer tokens.
   *
   * @return whether they were stored
   */
  boolean replace(String account, OAuth2Tokens expected, OAuth2Tokens next);

  /**
   * The names of the accounts that have tokens, in order.
   *
   * @throws UnsupportedOperationException if the store cannot list them; the SDK's stores all can
   * @since 1.1.0
   */
  default List<String> accounts() {
    throw new UnsupportedOperationException(
        getClass().getName() + " does not implement TokenStore.accounts()");
  }

  /** Forgets the account's tokens, if there are any. */
  void delete(String account);

  /**
   * Blocks until no other thread or process holds the account's lock, and takes it. It is not
   * reentrant. It must end if its process dies, and may expire after 45 seconds or more.
   *
   * @throws dev.xsdk.core.error.StoreException if it is not free within {@code maxWait}
   */
  Lock lock(String account, Duration maxWait) throws InterruptedException;

  /** A held lock. */
  interface Lock extends AutoCloseable {
    /** Releases the lock. This does nothing if it was released or has expired. */
    @Override
    void close();
  }
}
