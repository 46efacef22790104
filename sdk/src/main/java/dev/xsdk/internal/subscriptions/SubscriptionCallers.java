package dev.xsdk.internal.subscriptions;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.v2.ActivityService;
import dev.xsdk.v2.V2Services;
import dev.xsdk.v2.model.ActivityKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the credentials for each call of one run. X's routes for subscriptions take every kind,
 * but most event types need the user's token, and OAuth 1.0a is ending.
 */
public final class SubscriptionCallers {
  final Transport transport;
  final ActivityService activity;
  private final CallOptions options;
  private final List<AbstractCredentials> held;
  private final @Nullable Function<String, Credentials> byUserId;
  private final Set<ActivityKind> foundToBePrivate = new HashSet<>();

  /**
   * Chooses among the request's credentials, or else the client's.
   *
   * @param byUserId gives each user's own credentials, which are tried before those
   */
  public SubscriptionCallers(
      Transport transport, CallOptions options, @Nullable Function<String, Credentials> byUserId) {
    this.transport = transport;
    this.activity = new V2Services(transport) {}.activity();
    this.options = options;
    this.byUserId = byUserId;
    this.held =
        Objects.requireNonNullElse(options.credentials(), transport.credentials()).stream()
            .sorted(Comparator.comparing(one -> one.scheme() == AuthScheme.OAUTH1_USER))
            .toList();
  }

  public boolean hasAppToken() {
    return held.stream().anyMatch(SubscriptionCallers::isApp);
  }

  /** The app's token if there is one, since a user's sees only part of what the app has. */
  public CallOptions asApp() {
    return using(
        held.stream().filter(SubscriptionCallers::isApp).findFirst().map(List::of).orElse(held));
  }

  /** For listing, changing and ending one user's subscriptions. */
  CallOptions managing(String userId) {
    return hasAppToken() || userId.isEmpty() ? asApp() : using(ofUser(userId));
  }

  /** Tries each of the credentials that could work, until X accepts one. */
  <T> T subscribe(WantedSubscription wanted, Function<CallOptions, T> call) {
    XException reported = null;
    boolean onlyAppTried = true;
    for (AbstractCredentials one : candidates(wanted)) {
      try {
        return call.apply(using(List.of(one)));
      } catch (XException e) {
        // X's list of public events has no follow.*, and it is reported to refuse them this way.
        boolean wantsUser =
            e instanceof ApiException refusal
                && refusal.body().contains("OauthAccessTokenRequired");
        if (wantsUser) {
          foundToBePrivate.add(wanted.kind());
        } else if (e.failureKind() != FailureKind.ACCOUNT && !(e instanceof ForbiddenException)) {
          throw e;
        }
        // The first failure as the user says the most about what to change.
        reported = onlyAppTried ? e : reported;
        onlyAppTried &= isApp(one);
      }
    }
    if (reported == null) {
      return call.apply(options);
    }
    throw reported;
  }

  private List<AbstractCredentials> candidates(WantedSubscription wanted) {
    List<AbstractCredentials> users = wanted.filter().userId().map(this::ofUser).orElse(List.of());
    if (!users.isEmpty() && (wanted.isPrivate() || foundToBePrivate.contains(wanted.kind()))) {
      return users;
    }
    List<AbstractCredentials> all = new ArrayList<>(held);
    if (byUserId != null) {
      all.removeIf(one -> !isApp(one) && !users.isEmpty());
      all.addAll(users);
    }
    return all;
  }

  /** The credentials that are, or may be, this user's. */
  private List<AbstractCredentials> ofUser(String userId) {
    List<AbstractCredentials> found = new ArrayList<>();
    if (byUserId != null) {
      found.add(AbstractCredentials.of(lookUp(byUserId, userId)));
    }
    for (AbstractCredentials one : held) {
      boolean mayBeTheirs = userId.equals(Objects.requireNonNullElse(one.knownUserId(), userId));
      if (!isApp(one) && mayBeTheirs && !found.contains(one)) {
        found.add(one);
      }
    }
    return found;
  }

  private static Credentials lookUp(Function<String, Credentials> byUserId, String userId) {
    Credentials credentials;
    try {
      credentials = byUserId.apply(userId);
    } catch (RuntimeException e) {
      throw new CredentialsException(
          FailureKind.ACCOUNT, "userCredentials failed for user " + userId + ".", e);
    }
    if (credentials == null) {
      throw new CredentialsException(
          FailureKind.ACCOUNT, "userCredentials has none for user " + userId + ".", null);
    }
    return credentials;
  }

  private CallOptions using(List<AbstractCredentials> credentials) {
    return credentials.isEmpty() ? options : options.withCredentials(credentials);
  }

  private static boolean isApp(AbstractCredentials credentials) {
    return credentials.scheme() == AuthScheme.APP_BEARER;
  }
}
