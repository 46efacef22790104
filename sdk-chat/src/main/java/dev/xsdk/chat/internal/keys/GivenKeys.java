package dev.xsdk.chat.internal.keys;

import dev.xsdk.chat.ChatKeyStore;
import dev.xsdk.chat.ChatKeys;
import java.util.Optional;

/** A key store for keys that the user keeps elsewhere. */
public record GivenKeys(ChatKeys keys) implements ChatKeyStore {
  @Override
  public Optional<ChatKeys> load() {
    return Optional.of(keys);
  }

  @Override
  public ChatKeys saveIfAbsent(ChatKeys others) {
    return keys;
  }
}
