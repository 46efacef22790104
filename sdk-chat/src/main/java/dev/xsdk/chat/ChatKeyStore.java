package dev.xsdk.chat;

import dev.xsdk.chat.internal.keys.FileKeyStore;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Keeps one account's {@link ChatKeys}. To use a secret manager, implement this over {@link
 * ChatKeys#toBytes()} and {@link ChatKeys#fromBytes}.
 *
 * <p>An implementation is thread-safe, and throws an unchecked exception when it cannot answer. It
 * must never report a failure as an absence of keys.
 *
 * @since 1.1.0
 */
public interface ChatKeyStore {
  /**
   * A file that only its owner can read, and that is never overwritten. It and its folder are made
   * when the keys are first saved.
   */
  static ChatKeyStore inFile(Path file) {
    return new FileKeyStore(file);
  }

  /** The keys, if any were saved. */
  Optional<ChatKeys> load();

  /**
   * Saves keys unless some are there already, as one atomic step. They are durable on return.
   *
   * @return the keys that are now stored: these, or those that another instance saved first
   */
  ChatKeys saveIfAbsent(ChatKeys keys);
}
