package dev.xsdk.events;

import static dev.xsdk.events.WebhookRefusedException.CRC_FAILED;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.Request;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.internal.subscriptions.ActivitySubscriber;
import dev.xsdk.internal.subscriptions.FindOrCreate;
import dev.xsdk.internal.subscriptions.SubscriptionCallers;
import dev.xsdk.internal.subscriptions.WantedSubscription;
import dev.xsdk.v2.V2Services;
import dev.xsdk.v2.WebhooksLinkStreamRequest;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.SubscriptionFilter;
import dev.xsdk.v2.model.Webhook;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a webhook should be subscribed to. Executing it does only what is missing and removes
 * nothing, so every instance of an app can run it at every start. It is immutable.
 *
 * <pre>{@code
 * Webhook webhook = client.webhooks().ensure("https://example.com/x")
 *     .events(userId, EventFamily.MENTIONS, EventFamily.MESSAGES)
 *     .execute();
 * }</pre>
 *
 * <p>It registers the URL if the app lacks it, has X challenge it again if it is invalid, adds the
 * subscriptions that are missing, renews those that would expire too soon, and gives the valid
 * webhook. Private events are subscribed to with the user's credentials, in whatever order the
 * client has them. It throws {@link WebhookRefusedException} if X gives one of its documented
 * reasons. After any failure, running it again goes on from there. An async run keeps one thread
 * until it ends.
 */
public final class WebhookEnsureRequest extends MultiStepRequest<WebhookEnsureRequest, Webhook> {
  /** One thing to subscribe to. It is given the request as it is executed, with its overrides. */
  private interface Part {
    void accept(WebhookEnsureRequest request, String webhookId, ActivitySubscriber subscriber);
  }

  private final WebhooksService webhooks;
  private final V2Services api;
  private final String url;
  private final @Nullable Function<String, Credentials> accounts;

  private List<Part> subscriptions = List.of();

  private @Nullable Instant expiresAt;

  WebhookEnsureRequest(
      Transport transport, String url, @Nullable Function<String, Credentials> accounts) {
    super("webhooks.ensure", transport);
    this.webhooks = new WebhooksService(transport);
    this.api = new V2Services(transport) {};
    this.url = url;
    this.accounts = accounts;
  }

  /**
   * Also subscribes to these X Activity events of one user.
   *
   * @throws IllegalArgumentException if {@code userId} is not a numeric id
   * @since 1.1.0
   */
  @CheckReturnValue
  public WebhookEnsureRequest events(String userId, EventFamily family, EventFamily... more) {
    return with(WantedSubscription.of(userId, EventFamily.kindsOf(family, more)));
  }

  /**
   * Has X end this request's X Activity subscriptions at this time, unless they already last
   * longer. Without it they last until you end them, and any expiry that they have is removed.
   *
   * @since 1.1.0
   */
  @CheckReturnValue
  public WebhookEnsureRequest expiresAt(Instant time) {
    return copyWith(next -> next.expiresAt = Objects.requireNonNull(time, "time"));
  }

  /**
   * Also subscribes, by Account Activity, to everything that happens to the client's signed-in
   * user.
   *
   * @deprecated X ends Account Activity on 1 January 2027. Use {@link #events}, and {@link
   *     EventsService#migrate()} for the users that you have.
   */
  @Deprecated(since = "1.1.0")
  @CheckReturnValue
  public WebhookEnsureRequest accountActivity() {
    return with((self, id, subscriber) -> self.subscribeAccount(id));
  }

  /** Also subscribes to one kind of X Activity API event for one user. */
  @CheckReturnValue
  public WebhookEnsureRequest activity(ActivityKind kind, String userId) {
    return activity(kind, SubscriptionFilter.builder().userId(userId).build());
  }

  /** Also subscribes to one kind of X Activity API event, by user, direction or keyword. */
  @CheckReturnValue
  public WebhookEnsureRequest activity(ActivityKind kind, SubscriptionFilter filter) {
    return with(List.of(new WantedSubscription(kind, filter)));
  }

  /** Also delivers the filtered stream's tweets, with X's default fields. */
  @CheckReturnValue
  public WebhookEnsureRequest filteredStream() {
    return with((self, id, subscriber) -> self.linkStream(id, request -> request));
  }

  /** Also delivers the filtered stream's tweets. A link that exists keeps the fields it has. */
  @CheckReturnValue
  public WebhookEnsureRequest filteredStream(FieldSelection selection) {
    Objects.requireNonNull(selection, "selection");
    return with(
        (self, id, subscriber) -> self.linkStream(id, request -> request.select(selection)));
  }

  @Override
  protected Step<Webhook> steps(StepRunner run) {
    SubscriptionCallers callers = new SubscriptionCallers(run.transport(), overrides(), accounts);
    ActivitySubscriber subscriber = new ActivitySubscriber(callers, expiresAt);
    WebhookEnsureRequest asApp = copy(callers.asApp());
    try {
      Webhook webhook =
          FindOrCreate.run(asApp::find, () -> asApp.send(webhooks.create(url)).data());
      Webhook valid = isValid(webhook) ? webhook : asApp.revalidate(webhook);
      subscriptions.forEach(one -> one.accept(this, valid.id(), subscriber));
      return Step.done(valid);
    } catch (ApiException e) {
      throw WebhookRefusedException.explain(e);
    }
  }

  private WebhookEnsureRequest with(List<WantedSubscription> wanted) {
    return with((self, id, subscriber) -> wanted.forEach(one -> subscriber.ensure(one, id)));
  }

  private WebhookEnsureRequest with(Part one) {
    return copyWith(
        next ->
            next.subscriptions = Stream.concat(subscriptions.stream(), Stream.of(one)).toList());
  }

  private <R extends Request<R, T>, T> T send(R request) {
    return overrides().applyTo(request).execute();
  }

  private Optional<Webhook> find() {
    return send(webhooks.list()).data().stream().filter(one -> one.url().equals(url)).findFirst();
  }

  private static boolean isValid(Webhook webhook) {
    return webhook.valid().orElse(false);
  }

  private Webhook revalidate(Webhook webhook) {
    if (send(webhooks.validate(webhook.id())).data().valid().orElse(false)) {
      return webhook.toBuilder().valid(true).build();
    }
    // X's schema has it answer only that the challenge was attempted.
    return find()
        .filter(WebhookEnsureRequest::isValid)
        .orElseThrow(() -> new WebhookRefusedException(CRC_FAILED, null));
  }

  @SuppressWarnings("deprecation") // For accountActivity(), which is deprecated too.
  private void subscribeAccount(String id) {
    try {
      if (!isSubscribed(id)
          && !send(api.accountActivity().subscribe(id)).data().subscribed().orElse(true)) {
        throw new XException("X answered that the user is not subscribed, and gave no reason.");
      }
    } catch (ApiException e) {
      if (!FindOrCreate.isDuplicate(e)) {
        throw e;
      }
    }
  }

  @SuppressWarnings("deprecation")
  private boolean isSubscribed(String id) {
    try {
      return send(api.accountActivity().checkSubscription(id)).data().subscribed().orElse(false);
    } catch (NotFoundException none) {
      return false;
    }
  }

  private void linkStream(String id, UnaryOperator<WebhooksLinkStreamRequest> fields) {
    if (send(webhooks.streamLinks()).data().stream().noneMatch(one -> one.webhookId().equals(id))
        && !send(fields.apply(webhooks.linkStream(id))).data().provisioned().orElse(true)) {
      throw new XException("X answered that the stream is not linked, and gave no reason.");
    }
  }
}
