package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.text.StoredHash;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inside of {@link Credentials}: how they get a token, and whose rate limits they use. */
public abstract class AbstractCredentials implements Credentials {
  private final AuthScheme scheme;
  private final String key;
  private final String appKey;
  private final Lock askingForUser = new ReentrantLock();
  volatile @Nullable String learnedUserId;

  AbstractCredentials(AuthScheme scheme, String app, String user) {
    this.scheme = scheme;
    this.key = StoredHash.of(scheme + "\n" + app + "\n" + user);
    this.appKey = StoredHash.of(app);
  }

  public static List<AbstractCredentials> all(Credentials first, Credentials... more) {
    return Stream.concat(Stream.of(of(first)), Arguments.list("more", more).stream())
        .map(AbstractCredentials::of)
        .toList();
  }

  public static AbstractCredentials of(Credentials credentials) {
    if (Objects.requireNonNull(credentials, "credentials") instanceof AbstractCredentials ours) {
      return ours;
    }
    throw new IllegalArgumentException("Credentials must come from one of the SDK's factories");
  }

  @Override
  public final AuthScheme scheme() {
    return scheme;
  }

  /** Names these credentials in a store. It stays the same when a token is renewed. */
  public final String key() {
    return key;
  }

  /** Names their app in a store, as far as it is known. */
  public final String appKey() {
    return appKey;
  }

  /** The name of their account in a token store, if they come from one. */
  public @Nullable String account() {
    return null;
  }

  /** The X user whom these credentials act for, if that is known with no I/O. */
  public @Nullable String knownUserId() {
    return learnedUserId;
  }

  /**
   * The X user whom these credentials act for. This may block, and threads take turns, so that X is
   * asked once.
   *
   * @param askX reads the signed-in user's id from X with the credentials that it is given
   */
  public final String userId(Function<AbstractCredentials, String> askX) {
    String id = savedUserId();
    if (id != null) {
      return id;
    }
    askingForUser.lock();
    try {
      id = savedUserId();
      return id != null ? id : learnUserId(askX);
    } finally {
      askingForUser.unlock();
    }
  }

  /** The X user, if that is known without asking X. This may read a store. */
  @Nullable String savedUserId() {
    return knownUserId();
  }

  /** Asks X for the user, and saves the id. */
  String learnUserId(Function<AbstractCredentials, String> askX) {
    String id = askX.apply(this);
    learnedUserId = id;
    return id;
  }

  /** The scopes that the user granted; empty if they are not known. */
  public List<String> scopes() {
    return List.of();
  }

  /** What to authorize a request with now. This blocks if a token must be fetched or renewed. */
  public abstract Authorizer grant(TokenEndpoint endpoint);

  /** Replaces a token that X has answered with a 401; false if there is no other to try. */
  public boolean renew(Authorizer refused, ApiException refusal, TokenEndpoint endpoint) {
    return false;
  }

  @Override
  public final String toString() {
    return "Credentials[" + scheme + "]";
  }
}
