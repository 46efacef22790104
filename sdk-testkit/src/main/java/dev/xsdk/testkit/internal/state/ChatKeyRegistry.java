package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;

import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.RegisteredKey;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.v2.model.ChatKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The public keys that users have registered, and the private keys in the fake users' own apps. */
public final class ChatKeyRegistry {
  private record Registration(JsonObject json, RegisteredKey key) {}

  private final FakeState state;
  private final Map<String, List<Registration>> byUser = new HashMap<>();
  private final Map<String, List<Author>> apps = new HashMap<>();
  private long lastVersion;

  ChatKeyRegistry(FakeState state) {
    this.state = state;
  }

  /** Gives the version that the keys get. */
  public long register(String userId, JsonObject json) {
    long version = Math.max(lastVersion + 1, state.time.now().toEpochMilli());
    JsonObject record = extend(json, "public_key_version", Long.toString(version));
    RegisteredKey key = RegisteredKey.verify(userId, ChatKey.fromJsonObject(record));
    if (key == null) {
      throw Refusal.invalid("public_key", "", "The keys or their binding are not valid");
    }
    lastVersion = version;
    registrations(userId).add(new Registration(record, key));
    return version;
  }

  /** Oldest first. */
  public List<JsonObject> records(String userId) {
    return registrations(userId).stream().map(Registration::json).toList();
  }

  public List<RegisteredKey> of(String userId) {
    return registrations(userId).stream().map(Registration::key).toList();
  }

  public Optional<RegisteredKey> newest(String userId) {
    return of(userId).stream().reduce((older, newer) -> newer);
  }

  /**
   * Has a user's app set up Chat when someone first looks for their keys. The client's own account
   * is left to register for itself.
   */
  public void setUpOnDemand(Account user) {
    boolean isClient = user.equals(state.accounts.values().iterator().next());
    if (!isClient && !user.hasNoChatKeys && of(user.id).isEmpty()) {
      generate(user);
    }
  }

  /** The keys that a user's app holds, oldest first. */
  public List<Author> privateKeysOf(Account user) {
    return apps.computeIfAbsent(user.id, id -> new ArrayList<>());
  }

  public Author generate(Account user) {
    P256PrivateKey identity = P256PrivateKey.generate();
    P256PrivateKey signing = P256PrivateKey.generate();
    long version = register(user.id, Author.registration(identity, signing));
    Author author = new Author(user.id, version, identity, signing);
    privateKeysOf(user).add(author);
    user.hasNoChatKeys = false;
    return author;
  }

  public void remove(Account user) {
    registrations(user.id).clear();
    user.hasNoChatKeys = true;
  }

  private List<Registration> registrations(String userId) {
    return byUser.computeIfAbsent(userId, id -> new ArrayList<>());
  }
}
