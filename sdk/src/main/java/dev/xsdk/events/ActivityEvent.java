package dev.xsdk.events;

import dev.xsdk.events.model.Activity;
import dev.xsdk.internal.events.EventOrigin;

/**
 * An X Activity API event that has no counterpart in Account Activity: a profile change, an
 * encrypted chat, a Space, a broadcast, a news story or a trend.
 */
public final class ActivityEvent extends WebhookEvent {
  private final Activity activity;

  ActivityEvent(EventOrigin origin, Activity activity) {
    super(origin);
    this.activity = activity;
  }

  /**
   * A {@code ProfileActivity}, {@code ChatActivity}, {@code LiveActivity}, {@code NewsActivity} or
   * {@code TrendActivity}.
   */
  public Activity activity() {
    return activity;
  }
}
