package dev.xsdk.core.webhook;

import dev.xsdk.core.json.JsonObject;

/** What to answer a sender. The body never repeats anything from the request. */
public final class WebhookResponse {
  static final WebhookResponse OK = new WebhookResponse(200, "");

  private final int status;
  private final String body;

  private WebhookResponse(int status, String body) {
    this.status = status;
    this.body = body;
  }

  static WebhookResponse of(int status, String key, String value) {
    return new WebhookResponse(status, JsonObject.empty().with(key, value).toJson());
  }

  static WebhookResponse error(int status, String reason) {
    return of(status, "error", reason);
  }

  /** The HTTP status. A sender tries again after a 5xx. */
  public int status() {
    return status;
  }

  /** The value of the {@code Content-Type} header. */
  public String contentType() {
    return "application/json";
  }

  /** The answer to a challenge, the reason for a refusal, or nothing for an accepted delivery. */
  public String body() {
    return body;
  }

  @Override
  public String toString() {
    return status == 200 ? "200" : status + " " + body;
  }
}
