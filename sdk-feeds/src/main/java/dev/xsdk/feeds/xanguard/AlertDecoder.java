package dev.xsdk.feeds.xanguard;

import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.stream.EventDecoder;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.feeds.internal.TweetIds;
import dev.xsdk.feeds.internal.XanguardAlerts;
import dev.xsdk.feeds.xanguard.internal.XanguardAlertCodec;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the alert socket, skipping frames of other types. */
final class AlertDecoder implements EventDecoder<XanguardAlert> {
  private final @Nullable SeenEvents seen;

  AlertDecoder(@Nullable SeenEvents seen) {
    this.seen = seen;
  }

  @Override
  public @Nullable XanguardAlert decode(byte[] frame) {
    XanguardAlert alert = Json.read(frame, XanguardAlertCodec.INSTANCE);
    if (!alert.type().orElse("").equals("alert")) {
      return null;
    }
    if (idOf(alert) == null) {
      throw TweetIds.unreadable("Xanguard");
    }
    return alert;
  }

  @Override
  public @Nullable String idOf(XanguardAlert alert) {
    return XanguardAlerts.tweetId(alert).orElse(null);
  }

  /** A tweet that a webhook is still handling counts as seen. If that fails, Xanguard retries. */
  @Override
  public boolean wasSeenElsewhere(XanguardAlert alert) {
    if (seen == null) {
      return false;
    }
    String key = XanguardAlerts.key(alert);
    if (seen.claim(key, UUID.randomUUID().toString(), XanguardAlerts.RETENTION)
        != SeenEvents.Claim.ACQUIRED) {
      return true;
    }
    seen.complete(key, XanguardAlerts.RETENTION);
    return false;
  }
}
