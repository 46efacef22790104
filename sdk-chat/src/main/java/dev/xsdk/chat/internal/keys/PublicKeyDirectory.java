package dev.xsdk.chat.internal.keys;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.wire.RegisteredKey;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.v2.model.ChatKey;
import dev.xsdk.v2.model.ChatKeyField;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Users' public keys as X serves them, with each binding checked. */
final class PublicKeyDirectory {
  /**
   * What X has for one user.
   *
   * @param verified those records whose binding verifies, newest first
   * @param count how many records there are, verified or not
   * @param hasConnectedApps whether the user has let apps read their conversations
   */
  record Registered(List<RegisteredKey> verified, int count, boolean hasConnectedApps) {
    Optional<RegisteredKey> newest() {
      return verified.stream().findFirst();
    }

    boolean hasNewerThan(long version) {
      return newest().filter(key -> key.version() > version).isPresent();
    }

    Optional<RegisteredKey> version(long version) {
      return verified.stream().filter(key -> key.version() == version).findFirst();
    }
  }

  /** Not {@code juicebox_config}: it holds tokens that nothing here needs. */
  private static final FieldSelection FIELDS =
      FieldSelection.of(
          ChatKeyField.PUBLIC_KEY_VERSION,
          ChatKeyField.PUBLIC_KEY,
          ChatKeyField.SIGNING_PUBLIC_KEY,
          ChatKeyField.IDENTITY_PUBLIC_KEY_SIGNATURE);

  private static final Registered NONE = new Registered(List.of(), 0, false);

  private final Map<String, Registered> cache = Lru.map(10_000);

  /**
   * One version of a user's keys, fetched if it is not cached.
   *
   * @param readerId the signed-in user
   */
  Optional<RegisteredKey> find(String userId, long version, String readerId, CallScope scope) {
    Optional<RegisteredKey> cached = cache.getOrDefault(userId, NONE).version(version);
    if (cached.isPresent()) {
      return cached;
    }
    try {
      return fetchOnce(userId, scope).version(version);
    } catch (ApiException e) {
      // X does not serve the keys of a user who is suspended or gone. That must not stop a read.
      if (e.failureKind() == FailureKind.REQUEST
          || (e instanceof ForbiddenException && !e.isRetryable())) {
        // But if it refuses the reader's own too, the event is not at fault and must not be lost.
        fetch(readerId, scope);
        return Optional.empty();
      }
      throw e;
    }
  }

  /** A user's keys, fetched unless this scope has fetched them already. */
  Registered fetchOnce(String userId, CallScope scope) {
    return scope.isFirst("keys of " + userId)
        ? fetch(userId, scope)
        : cache.getOrDefault(userId, NONE);
  }

  Registered fetch(String userId, CallScope scope) {
    List<ChatKey> records = records(userId, scope);
    List<RegisteredKey> verified =
        records.stream()
            .map(key -> RegisteredKey.verify(userId, key))
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingLong(RegisteredKey::version).reversed())
            .toList();
    // X's guides name this field, but its OpenAPI file does not describe it.
    boolean hasApps =
        records.stream().anyMatch(key -> !key.unknownFields().list("connected_apps").isEmpty());
    Registered registered = new Registered(verified, records.size(), hasApps);
    cache.put(userId, registered);
    return registered;
  }

  private List<ChatKey> records(String userId, CallScope scope) {
    try {
      return scope.execute(scope.chat().publicKeys(userId).select(FIELDS)).data();
    } catch (NotFoundException none) {
      return List.of();
    }
  }
}
