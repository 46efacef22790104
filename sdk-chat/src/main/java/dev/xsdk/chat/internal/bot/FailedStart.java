package dev.xsdk.chat.internal.bot;

import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When catching up first failed, by the local clock. A bot that has never caught up starts from
 * then, so that it does not lose the messages that arrived before its first success.
 */
final class FailedStart {
  private final IncomingMessages incoming;

  /** Serves if the store was down too. */
  private volatile @Nullable Instant remembered;

  FailedStart(IncomingMessages incoming) {
    this.incoming = incoming;
  }

  /** Only the first call for an account has an effect. This never throws. */
  void save(Instant began) {
    Instant first = Objects.requireNonNullElse(remembered, began);
    remembered = first;
    try {
      record().write(JsonObject.empty().with("at", first.toEpochMilli()));
    } catch (RuntimeException storeOrKeysUnavailable) {
      // The caller throws its own failure, and the next one brings another try.
    }
  }

  Optional<Instant> find() {
    Optional<Instant> stored = record().read().integer("at").map(Instant::ofEpochMilli);
    return stored.or(() -> Optional.ofNullable(remembered));
  }

  /** It is named for the account's keys, since while X is down the user id may be unknown. */
  private StoredRecord record() {
    String key = "chat:failed-start:" + incoming.account().fingerprint();
    return new StoredRecord(incoming.client().stateStore(), key, null);
  }
}
