package dev.xsdk.events;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.internal.subscriptions.FindOrCreate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * X refused, or would refuse, a step of setting up a webhook or a subscription. The message says
 * what to change.
 */
public final class WebhookRefusedException extends XException {
  private static final long serialVersionUID = 1L;

  static final String CRC_FAILED = "CrcValidationFailed";
  static final String SUBSCRIPTION_LIMIT = "SubscriptionLimitExceeded";

  private static final Map<String, String> ADVICE =
      Map.of(
          CRC_FAILED,
          "The URL did not answer X's challenge correctly. Start the receiver first, give it this"
              + " app's secret, and check that a GET reaches it from the internet with a valid"
              + " certificate, no redirect and no login.",
          "UrlValidationFailed",
          "X does not accept the URL. It must be a public HTTPS address with no port.",
          FindOrCreate.DUPLICATE_URL,
          "The app has this URL already, but X does not list it with this spelling. Compare it with"
              + " webhooks().list().",
          "WebhookLimitExceeded",
          "The app has all the webhooks that its plan allows. Find an old one with"
              + " webhooks().list(), and remove it with webhooks().delete(id).",
          "WebhookIdInvalid",
          "The webhook was deleted meanwhile, or the user's token belongs to another app than the"
              + " bearer token does.",
          FindOrCreate.DUPLICATE_SUBSCRIPTION,
          "This subscription exists already, perhaps for another webhook. Find it with"
              + " activity().subscriptions(), and move it with activity().update(id).",
          SUBSCRIPTION_LIMIT,
          "The app has all the subscriptions that its plan allows. End some with"
              + " events().remove(userId), or for Account Activity with"
              + " accountActivity().unsubscribe(webhookId, userId).");

  private final String reason;

  WebhookRefusedException(String reason, @Nullable ApiException cause) {
    this(reason, "X refused the set-up with " + reason + ". " + ADVICE.get(reason), cause);
  }

  private WebhookRefusedException(String reason, String message, @Nullable ApiException cause) {
    super(
        reason.equals(FindOrCreate.DUPLICATE_SUBSCRIPTION) ? FailureKind.REQUEST : FailureKind.APP,
        message,
        cause);
    this.reason = reason;
  }

  static WebhookRefusedException overLimit(String message) {
    return new WebhookRefusedException(SUBSCRIPTION_LIMIT, message, null);
  }

  /** X's name for the refusal, such as {@code CrcValidationFailed}. */
  public String reason() {
    return reason;
  }

  /**
   * The failure with advice, if X gave one of its documented reasons. X's documentation names the
   * reasons but not the key that holds them.
   */
  static XException explain(XException failure) {
    if (!(failure instanceof ApiException refusal)) {
      return failure;
    }
    return ADVICE.keySet().stream()
        .filter(refusal.body()::contains)
        .sorted()
        .findFirst()
        .<XException>map(reason -> new WebhookRefusedException(reason, refusal))
        .orElse(failure);
  }
}
