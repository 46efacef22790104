package dev.xsdk.events;

import static dev.xsdk.events.WebhookRefusedException.CRC_FAILED;
import static dev.xsdk.events.WebhookRefusedException.DUPLICATE_SUBSCRIPTION;
import static dev.xsdk.events.WebhookRefusedException.DUPLICATE_URL;
import static dev.xsdk.events.WebhookRefusedException.reasonOf;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.v2.ActivitySubscribeRequest;
import dev.xsdk.v2.V2Services;
import dev.xsdk.v2.WebhooksLinkStreamRequest;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ActivitySubscription;
import dev.xsdk.v2.model.SubscriptionFilter;
import dev.xsdk.v2.model.Webhook;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a webhook should be subscribed to. Executing it does only what is missing and removes
 * nothing, so every instance of an app can run it at every start. It is immutable.
 *
 * <pre>{@code
 * Webhook webhook = client.webhooks().ensure("https://example.com/x")
 *     .activity(ActivityKind.DM_RECEIVED, userId)
 *     .activity(ActivityKind.POST_MENTION_CREATE, userId)
 *     .execute();
 * }</pre>
 */
public final class WebhookSetup {
  private final WebhooksService webhooks;
  private final V2Services api;
  private final String url;
  private final List<Consumer<String>> steps;

  WebhookSetup(WebhooksService webhooks, V2Services api, String url, List<Consumer<String>> steps) {
    this.webhooks = webhooks;
    this.api = api;
    this.url = url;
    this.steps = steps;
  }

  /** Also subscribes to everything that happens to the client's signed-in user. */
  public WebhookSetup accountActivity() {
    return with(this::subscribeAccount);
  }

  /** Also subscribes to one kind of X Activity API event for one user. */
  public WebhookSetup activity(ActivityKind kind, String userId) {
    return activity(kind, SubscriptionFilter.builder().userId(userId).build());
  }

  /** Also subscribes to one kind of X Activity API event, by user, direction or keyword. */
  public WebhookSetup activity(ActivityKind kind, SubscriptionFilter filter) {
    ActivitySubscribeRequest request = api.activity().subscribe(kind);
    request = filter.userId().map(request::userId).orElse(request);
    request = filter.keyword().map(request::keyword).orElse(request);
    ActivitySubscribeRequest filtered = filter.direction().map(request::direction).orElse(request);
    return with(
        id -> findOrMake(() -> subscriptionId(id, kind, filter), () -> subscribe(filtered, id)));
  }

  /** Also delivers the filtered stream's tweets, with X's default fields. */
  public WebhookSetup filteredStream() {
    return with(id -> linkStream(id, request -> request));
  }

  /** Also delivers the filtered stream's tweets. A link that exists keeps the fields it has. */
  public WebhookSetup filteredStream(FieldSelection selection) {
    Objects.requireNonNull(selection, "selection");
    return with(id -> linkStream(id, request -> request.select(selection)));
  }

  /**
   * Registers the URL if the app lacks it, has X challenge it again if it is invalid, and adds the
   * subscriptions that are missing. After a failure, running it again goes on from there.
   *
   * @return the webhook, which is valid
   * @throws WebhookRefusedException if X gives one of its documented reasons
   * @throws XException if a call fails otherwise
   */
  public Webhook execute() {
    try {
      Webhook webhook = findOrMake(this::find, () -> webhooks.create(url).execute().data());
      Webhook valid = isValid(webhook) ? webhook : revive(webhook);
      steps.forEach(step -> step.accept(valid.id()));
      return valid;
    } catch (ApiException e) {
      throw reasonOf(e).<XException>map(why -> new WebhookRefusedException(why, e)).orElse(e);
    }
  }

  private WebhookSetup with(Consumer<String> step) {
    return new WebhookSetup(
        webhooks, api, url, Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** Another instance may win the race, or the reply may be lost: look again before giving up. */
  private static <T> T findOrMake(Supplier<Optional<T>> find, Supplier<T> make) {
    Optional<T> found = find.get();
    try {
      return found.orElseGet(make);
    } catch (OutcomeUnknownException e) {
      return find.get().orElseThrow(() -> e);
    } catch (ApiException e) {
      if (e.status() != 400 && e.status() != 409 && !isDuplicate(e)) {
        throw e;
      }
      return find.get().orElseThrow(() -> e);
    }
  }

  private static boolean isDuplicate(ApiException failure) {
    return reasonOf(failure)
        .filter(List.of(DUPLICATE_URL, DUPLICATE_SUBSCRIPTION)::contains)
        .isPresent();
  }

  private Optional<Webhook> find() {
    return webhooks.list().execute().data().stream()
        .filter(one -> one.url().equals(url))
        .findFirst();
  }

  private static boolean isValid(Webhook webhook) {
    return webhook.valid().orElse(false);
  }

  private Webhook revive(Webhook webhook) {
    if (webhooks.validate(webhook.id()).execute().data().valid().orElse(false)) {
      return webhook.toBuilder().valid(true).build();
    }
    // X's schema has it answer only that the challenge was attempted.
    return find()
        .filter(WebhookSetup::isValid)
        .orElseThrow(() -> new WebhookRefusedException(CRC_FAILED, null));
  }

  private void subscribeAccount(String id) {
    try {
      if (!isSubscribed(id)
          && !api.accountActivity().subscribe(id).execute().data().subscribed().orElse(true)) {
        throw new XException("X answered that the user is not subscribed, and gave no reason.");
      }
    } catch (ApiException e) {
      if (!isDuplicate(e)) {
        throw e;
      }
    }
  }

  private boolean isSubscribed(String id) {
    try {
      return api.accountActivity()
          .checkSubscription(id)
          .execute()
          .data()
          .subscribed()
          .orElse(false);
    } catch (NotFoundException none) {
      return false;
    }
  }

  private static String subscribe(ActivitySubscribeRequest request, String id) {
    return request.webhookId(id).execute().data().subscription().subscriptionId();
  }

  private Optional<String> subscriptionId(String id, ActivityKind kind, SubscriptionFilter filter) {
    for (ActivitySubscription one : api.activity().subscriptions().items()) {
      SubscriptionFilter has = one.filter().orElse(SubscriptionFilter.builder().build());
      if (one.webhookId().equals(Optional.of(id))
          && one.eventType().equals(Optional.of(kind))
          && has.userId().equals(filter.userId())
          && has.keyword().equals(filter.keyword())
          && has.direction().equals(filter.direction())) {
        return Optional.of(one.subscriptionId());
      }
    }
    return Optional.empty();
  }

  private void linkStream(String id, UnaryOperator<WebhooksLinkStreamRequest> fields) {
    if (webhooks.streamLinks().execute().data().stream()
            .noneMatch(one -> one.webhookId().equals(id))
        && !fields.apply(webhooks.linkStream(id)).execute().data().provisioned().orElse(true)) {
      throw new XException("X answered that the stream is not linked, and gave no reason.");
    }
  }
}
