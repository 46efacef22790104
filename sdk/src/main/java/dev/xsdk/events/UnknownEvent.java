package dev.xsdk.events;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.events.EventOrigin;

/** An event of a kind, or in a shape, that this version of the SDK does not know. */
public final class UnknownEvent extends WebhookEvent {
  private final String kind;
  private final JsonObject json;

  UnknownEvent(EventOrigin origin, String kind, JsonObject json) {
    super(origin);
    this.kind = kind;
    this.json = json;
  }

  /** X's name for it: the event type, or the key that held it. Empty if it had neither. */
  public String kind() {
    return kind;
  }

  /** The event as X sent it. */
  public JsonObject json() {
    return json;
  }
}
