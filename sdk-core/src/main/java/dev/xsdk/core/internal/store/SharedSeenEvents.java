package dev.xsdk.core.internal.store;

import dev.xsdk.core.webhook.SeenEvents;
import java.time.Duration;

/** Events on a server, each of which has the value {@code done} or {@code held:OWNER}. */
public record SharedSeenEvents(ExpiringValues events) implements SeenEvents {
  private static final String DONE = "done";
  private static final String HELD = "held:";

  @Override
  public Claim claim(String key, String owner, Duration lease) {
    String own = HELD + owner;
    String state = events.take(key, own, own, lease);
    if (state.equals(own)) {
      return Claim.ACQUIRED;
    }
    return state.equals(DONE) ? Claim.DONE : Claim.IN_PROGRESS;
  }

  @Override
  public void complete(String key, Duration retention) {
    events.put(key, DONE, retention);
  }

  @Override
  public void release(String key, String owner) {
    events.remove(key, HELD + owner);
  }
}
