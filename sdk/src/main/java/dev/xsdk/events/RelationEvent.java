package dev.xsdk.events;

import dev.xsdk.events.model.RelationAction;
import dev.xsdk.internal.events.EventOrigin;
import dev.xsdk.v2.model.User;

/** A follow, a block, a mute or a paid subscription, or the end of one. */
public final class RelationEvent extends WebhookEvent {
  private final RelationAction action;
  private final User source;
  private final User target;

  RelationEvent(EventOrigin origin, RelationAction action, User source, User target) {
    super(origin);
    this.action = action;
    this.source = source;
    this.target = target;
  }

  /** What happened, whichever way X spelled it. */
  public RelationAction action() {
    return action;
  }

  /** Who did it. */
  public User source() {
    return source;
  }

  /** To whom. */
  public User target() {
    return target;
  }
}
