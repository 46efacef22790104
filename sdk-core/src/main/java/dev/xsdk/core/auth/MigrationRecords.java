package dev.xsdk.core.auth;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What migrations have done for each X user of one app. No key or value holds a token. */
final class MigrationRecords {
  private static final StoredFormat FORMAT = new StoredFormat("a token migration's record", 1);

  /** How far an exchange got. The names are stored. */
  enum Step {
    STARTED,
    SAVED,
    REFUSED
  }

  /**
   * The last exchange for a user.
   *
   * @param token a digest of the OAuth 1.0a token and its secret
   */
  record Entry(String account, String token, Step step) {}

  private final StateStore store;
  private final String clientId;

  MigrationRecords(StateStore store, String clientId) {
    this.store = store;
    this.clientId = clientId;
  }

  /** Names a user of this app, in the state store and as a lock. */
  String key(String user) {
    return "token-migration:" + StoredHash.of(clientId + "\n" + user);
  }

  Optional<Entry> get(String user) {
    return store.get(key(user)).map(text -> parse(user, text));
  }

  /** The caller holds the user's lock. */
  void put(String user, Entry entry) {
    String text =
        FORMAT.write(
            new TreeMap<>(
                Map.of("account", entry.account, "token", entry.token, "step", entry.step.name())));
    if (!store.compareAndSet(key(user), store.get(key(user)).orElse(null), text, null)) {
      throw new StoreException(
          "Another migration is working on " + entry.account + " with another token store.", null);
    }
  }

  private Entry parse(String user, String text) {
    try {
      JsonObject json = FORMAT.read(text);
      return new Entry(
          json.string("account").orElse(""),
          json.string("token").orElse(""),
          Step.valueOf(json.string("step").orElse("")));
    } catch (DecodeException | IllegalArgumentException e) {
      throw new StoreException(
          FailureKind.APP, "The state key " + key(user) + ": " + e.getMessage(), e);
    }
  }
}
