package dev.xsdk.events;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.events.AccountActivityMove.Settings;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A move from Account Activity to X Activity. Each user whom one of the app's webhooks is
 * subscribed to gets X Activity subscriptions on the same webhook. It is immutable.
 *
 * <pre>{@code
 * EventsMigrateRequest move = client.events().migrate().userCredentials(id -> credentialsOf(id));
 * System.out.println(move.dryRun(true).execute());
 * EventsMigrateResult result = move.execute();
 * }</pre>
 *
 * <p>It needs the app's bearer token. If the subscriptions would not fit the plan's limit, it
 * changes nothing and throws {@link WebhookRefusedException}. A user who cannot be moved is listed
 * in the result, and keeps Account Activity. It makes only what is missing, so running it again
 * goes on from there. An async run keeps one thread until it ends.
 */
public final class EventsMigrateRequest
    extends MultiStepRequest<EventsMigrateRequest, EventsMigrateResult> {
  private static final int SELF_SERVE_LIMIT = 1500;

  private final Settings settings;

  EventsMigrateRequest(Transport transport, @Nullable Function<String, Credentials> accounts) {
    super("events.migrate", transport);
    settings =
        new Settings(
            EventFamily.kindsOf(
                EventFamily.MENTIONS,
                EventFamily.QUOTES,
                EventFamily.REPOSTS,
                EventFamily.TWEETS,
                EventFamily.MESSAGES,
                EventFamily.LIKES,
                EventFamily.FOLLOWS,
                EventFamily.BLOCKS,
                EventFamily.MUTES),
            accounts,
            SELF_SERVE_LIMIT,
            /* dryRun= */ false,
            /* endsOld= */ false);
  }

  private EventsMigrateRequest(
      EventsMigrateRequest from, CallOptions overrides, Settings settings) {
    super(from, overrides);
    this.settings = settings;
  }

  /**
   * The events that each user gets, in place of the default. That is all that Account Activity
   * delivers, with Chat in place of {@link EventFamily#LEGACY_MESSAGES}: 15 subscriptions a user.
   */
  @CheckReturnValue
  public EventsMigrateRequest families(EventFamily family, EventFamily... more) {
    Settings s = settings;
    return with(
        new Settings(
            EventFamily.kindsOf(family, more),
            s.credentials(),
            s.limit(),
            s.dryRun(),
            s.endsOld()));
  }

  /**
   * Gives a user's credentials from their id, since X wants those for private events. If it throws
   * or gives null, that user fails. By default those of the client's {@code accounts()} are used,
   * or else its own.
   */
  @CheckReturnValue
  public EventsMigrateRequest userCredentials(Function<String, Credentials> byUserId) {
    Objects.requireNonNull(byUserId, "byUserId");
    Settings s = settings;
    return with(new Settings(s.kinds(), byUserId, s.limit(), s.dryRun(), s.endsOld()));
  }

  /**
   * How many subscriptions the app's plan allows, which X's API does not tell. The default is
   * self-serve's 1,500. Enterprise allows 75,000, and Partner 150,000.
   */
  @CheckReturnValue
  public EventsMigrateRequest subscriptionLimit(int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("subscriptionLimit must be at least 1, not " + limit);
    }
    Settings s = settings;
    return with(new Settings(s.kinds(), s.credentials(), limit, s.dryRun(), s.endsOld()));
  }

  /** Changes nothing: only counts the subscriptions against the limit. */
  @CheckReturnValue
  public EventsMigrateRequest dryRun(boolean dryRun) {
    Settings s = settings;
    return with(new Settings(s.kinds(), s.credentials(), s.limit(), dryRun, s.endsOld()));
  }

  /**
   * Also ends each user's Account Activity subscription, once all of their new ones exist. By
   * default both stay on, so that you can check the new deliveries first.
   */
  @CheckReturnValue
  public EventsMigrateRequest endAccountActivity(boolean end) {
    Settings s = settings;
    return with(new Settings(s.kinds(), s.credentials(), s.limit(), s.dryRun(), end));
  }

  private EventsMigrateRequest with(Settings changed) {
    return new EventsMigrateRequest(this, overrides(), changed);
  }

  @Override
  protected EventsMigrateRequest copy(CallOptions overrides) {
    return new EventsMigrateRequest(this, overrides, settings);
  }

  @Override
  protected Step<EventsMigrateResult> steps(StepRunner run) {
    return Step.done(new AccountActivityMove(run.transport(), overrides(), settings).run());
  }
}
