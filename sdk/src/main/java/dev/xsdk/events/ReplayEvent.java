package dev.xsdk.events;

import dev.xsdk.events.model.ReplayStatus;
import dev.xsdk.internal.events.EventOrigin;

/** A replay has ended, and another may start. */
public final class ReplayEvent extends WebhookEvent {
  private final ReplayStatus status;

  ReplayEvent(EventOrigin origin, ReplayStatus status) {
    super(origin);
    this.status = status;
  }

  /** The job, its webhook and X's description of the outcome. */
  public ReplayStatus status() {
    return status;
  }

  /** Whether every event was delivered. If not, ask for the replay again. */
  public boolean isComplete() {
    return status.jobState().equalsIgnoreCase("Complete");
  }
}
