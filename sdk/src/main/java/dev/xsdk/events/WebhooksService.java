package dev.xsdk.events;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.v2.WebhooksEndpoints;

/** Registers webhooks. */
public final class WebhooksService extends WebhooksEndpoints {
  /** For the SDK's own client. */
  public WebhooksService(Transport transport) {
    super(transport);
  }
}
