package dev.xsdk.chat.internal.keys;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.ChatKeyStore;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.keys.PublicKeyDirectory.Registered;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.RegisteredKey;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.internal.state.LockWait;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.model.ChatKey;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The signed-in user, their private keys, and the registration of those with X. */
public final class ChatAccount {
  /** After a registration whose outcome is unknown, X has this long to list the keys. */
  private static final Duration WAIT_FOR_OUTCOME = Duration.ofMinutes(2);

  /** How long X's list of keys is allowed to lag behind a registration. */
  private static final Duration LAG = Duration.ofHours(1);

  private static final Duration MAX_WAIT_FOR_LOCK = Duration.ofMinutes(5);

  /** Release 1.1.0 recognizes a registration in progress by this JSON member. */
  private static final JsonObject REGISTERING = JsonObject.empty().with("registering", true);

  final PublicKeyDirectory directory = new PublicKeyDirectory();
  private final XClient client;
  private final ChatKeyStore keyStore;
  private volatile @Nullable String userId;
  private volatile @Nullable Author author;

  public ChatAccount(XClient client, ChatKeyStore keyStore, @Nullable String userId) {
    this.client = client;
    this.keyStore = keyStore;
    this.userId = userId;
  }

  public String userId() {
    return userId(new CallScope(client));
  }

  public String userId(CallScope scope) {
    String known = userId;
    if (known == null) {
      known = scope.execute(client.users().me()).data().id();
      if (!ConversationId.isUserId(known)) {
        throw new ChatException(Reason.GENERIC_ERROR, "X did not say who is signed in.", null);
      }
      userId = known;
    }
    return known;
  }

  public Author author() {
    return author(new CallScope(client));
  }

  /** The user with the version that X gave their keys. Only the first use calls X. */
  public Author author(CallScope scope) {
    Author known = author;
    if (known != null) {
      return known;
    }
    ChatKeys keys = loadKeys();
    Registered registered = directory.fetchOnce(userId(scope), scope);
    Optional<Long> version = versionOf(keys, registered);
    if (version.isEmpty()) {
      throw registered.count() > 0
          ? hasOtherKeys()
          : notRegistered("User " + userId() + " has no Chat keys at X.");
    }
    return use(keys, version.get());
  }

  /** Identifies the account without a call to X. */
  public String fingerprint() {
    return loadKeys().fingerprint();
  }

  /**
   * Throws if the account has registered newer keys, as X's app does when its passcode is reset. X
   * still lists the old keys, but nothing new is encrypted for them.
   */
  public void checkKeysAreNewest(CallScope scope) {
    Author me = author(scope);
    if (directory.fetchOnce(me.userId(), scope).hasNewerThan(me.keyVersion())) {
      throw hasNewerKeys();
    }
  }

  /** Says whether this call was the one that registered the keys. */
  public boolean register(boolean replace) {
    if (keyStore.load().isEmpty()
        && !replace
        && fetchOwnKeys().count() > 0
        // Another instance saves its keys before it registers them, so these may be ours after all.
        && keyStore.load().isEmpty()) {
      throw hasOtherKeys();
    }
    ChatKeys keys = keyStore.load().orElseGet(() -> keyStore.saveIfAbsent(ChatKeys.generate()));
    if (isRegistered(keys, replace)) {
      return false;
    }
    StoredRecord record = registration();
    LockWait wait = new LockWait(client.transport(), record, MAX_WAIT_FOR_LOCK);
    do {
      JsonObject last = record.read();
      if (last.containsKey("fingerprint")) {
        if (isRegistered(keys, replace)) {
          return false;
        } else if (!replace) {
          throw hasOtherKeys();
        }
      }
      try (StoreLock lock = record.tryClaim(client.transport(), REGISTERING)) {
        if (lock != null) {
          // The last holder may have died after X took the keys.
          return !isRegistered(keys, replace) && registerUnderLock(lock, keys, replace);
        }
      }
    } while (wait.pause());
    throw new XException(
        FailureKind.TEMPORARY,
        "Another instance is still registering the Chat keys of user " + userId() + ".",
        null);
  }

  private boolean isRegistered(ChatKeys keys, boolean replace) {
    Registered registered = fetchOwnKeys();
    Optional<Long> version = versionOf(keys, registered);
    if (version.isPresent() && !registered.hasNewerThan(version.get())) {
      use(keys, version.get());
      return true;
    }
    if (registered.count() > 0 && !replace) {
      throw version.isPresent() ? hasNewerKeys() : hasOtherKeys();
    }
    return false;
  }

  private boolean registerUnderLock(StoreLock lock, ChatKeys keys, boolean replace) {
    try {
      long version = post(lock, keys, replace);
      lock.finish(
          JsonObject.empty().with("fingerprint", keys.fingerprint()).with("key", version), LAG);
      use(keys, version);
      return true;
    } catch (OutcomeUnknownException e) {
      lock.finish(REGISTERING, WAIT_FOR_OUTCOME);
      throw e;
    }
  }

  /** X allows only a few registrations a day, so this is sent once, even after a 429. */
  private long post(StoreLock lock, ChatKeys keys, boolean replace) {
    Author unregistered = authorOf(keys, -1);
    ChatKey body =
        ChatKey.fromJsonObject(
            Author.registration(unregistered.identity(), unregistered.signing()));
    OutcomeUnknownException unknown;
    try {
      ChatKey response =
          lock.guard(client.chat().addPublicKey(userId(), body))
              .retryPolicy(RetryPolicy.none())
              .rateLimitPolicy(RateLimitPolicy.failFast())
              .execute()
              .data();
      if (response.errorCode().isPresent()) {
        throw new ChatException(
            Reason.NOT_REGISTERED, "X refused the keys: " + response.errorCode().get(), null);
      }
      long version = Event.number(response.publicKeyVersion().orElse(""));
      if (version >= 0) {
        return version;
      }
      unknown = new OutcomeUnknownException("X gave the keys no version. Register again.", null);
    } catch (OutcomeUnknownException e) {
      unknown = e;
    }
    try {
      if (isRegistered(keys, replace)) {
        return author().keyVersion();
      }
    } catch (RuntimeException e) {
      unknown.addSuppressed(e);
    }
    throw unknown;
  }

  /** The version under which the keys were last registered, by X's list or by our own record. */
  private Optional<Long> versionOf(ChatKeys keys, Registered registered) {
    RegisteredKey own = authorOf(keys, -1).publicKeys();
    Optional<Long> listed =
        registered.verified().stream()
            .filter(
                key -> key.identity().equals(own.identity()) && key.signing().equals(own.signing()))
            .map(RegisteredKey::version)
            .findFirst();
    if (listed.isPresent() && !registered.hasNewerThan(listed.get())) {
      return listed;
    }
    JsonObject last = registration().read();
    return last.integer("key")
        .filter(version -> keys.fingerprint().equals(last.get("fingerprint")))
        .or(() -> listed);
  }

  private ChatKeys loadKeys() {
    return keyStore.load().orElseThrow(() -> notRegistered(keyStore + " is empty."));
  }

  private Registered fetchOwnKeys() {
    return directory.fetch(userId(), new CallScope(client));
  }

  private Author use(ChatKeys keys, long version) {
    Author known = authorOf(keys, version);
    author = known;
    return known;
  }

  private Author authorOf(ChatKeys keys, long version) {
    byte[] blob = keys.toBytes();
    return new Author(
        userId(),
        version,
        Objects.requireNonNull(P256PrivateKey.parse(blob, 0)),
        Objects.requireNonNull(P256PrivateKey.parse(blob, P256PrivateKey.SIZE)));
  }

  private StoredRecord registration() {
    return new StoredRecord(client.stateStore(), "chat:registration:" + userId(), LAG);
  }

  private ChatException hasNewerKeys() {
    return new ChatException(
        Reason.OTHER_KEYS_REGISTERED,
        "This account, user "
            + userId()
            + ", has registered newer Chat keys, as X's app does when its passcode is reset. Nothing new"
            + " is encrypted for the keys given here. Import the newer ones with ChatKeys.fromBytes, or call XChat.replaceKeys().",
        null);
  }

  private static ChatException notRegistered(String why) {
    return new ChatException(Reason.NOT_REGISTERED, why + " Call XChat.register() first.", null);
  }

  private ChatException hasOtherKeys() {
    return new ChatException(
        Reason.OTHER_KEYS_REGISTERED,
        "User "
            + userId()
            + " has registered other Chat keys. Import those with ChatKeys.fromBytes, or call"
            + " XChat.replaceKeys(), after which the account's older messages cannot be read here"
            + " and its other devices cannot read newer ones.",
        null);
  }
}
