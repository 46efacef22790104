package dev.xsdk.events;

import dev.xsdk.internal.events.EventOrigin;

/**
 * A user withdrew the app's access. Their tokens no longer work, and their subscription has ended.
 */
public final class RevokeEvent extends WebhookEvent {
  private final String userId;
  private final String appId;

  RevokeEvent(EventOrigin origin, String userId, String appId) {
    super(origin);
    this.userId = userId;
    this.appId = appId;
  }

  /** The user. */
  public String userId() {
    return userId;
  }

  /** The app. */
  public String appId() {
    return appId;
  }
}
