package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.cli.CheckReport.Finding;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.v2.model.ActivityKind;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks whether the app's token may subscribe to follow events, which X's pages leave open. */
final class FollowCheck {
  /** Ends the subscription even if this process cannot. */
  private static final Duration LIFE = Duration.ofMinutes(5);

  private FollowCheck() {}

  static Finding run(@Nullable XClient app, @Nullable XClient user, TimeSource time) {
    if (app == null || user == null) {
      return Finding.skip("It needs both the app's token and a user.");
    }
    String userId = user.users().me().execute().data().id();
    // Subscribing again would renew the app's own subscription, which this would then end.
    if (app.activity().subscriptions().stream()
        .filter(one -> one.eventType().equals(Optional.of(ActivityKind.FOLLOW_FOLLOW)))
        .anyMatch(one -> one.filter().flatMap(it -> it.userId()).equals(Optional.of(userId)))) {
      return Finding.skip("The account has such a subscription, which must not be touched.");
    }
    Optional<String> toApp = refusal(app, app, userId, time);
    if (toApp.isEmpty()) {
      return Finding.note("The app's token is enough.");
    }
    return Finding.note(
        refusal(user, app, userId, time)
                .map(toUser -> "Neither is accepted. The user's got " + toUser + ".")
                .orElse("The user's token.")
            + " The app's got "
            + toApp.get()
            + ".");
  }

  private static Optional<String> refusal(
      XClient caller, XClient app, String userId, TimeSource time) {
    var request =
        caller
            .activity()
            .subscribe(ActivityKind.FOLLOW_FOLLOW)
            .userId(userId)
            .tag("xsdk doctor")
            .expiresAt(time.now().plus(LIFE).truncatedTo(ChronoUnit.SECONDS));
    String id;
    try {
      id = request.execute().data().subscription().subscriptionId();
    } catch (BadRequestException | ForbiddenException e) {
      return Optional.of(CheckReport.describe(e));
    }
    app.activity().unsubscribe(id).execute();
    return Optional.empty();
  }
}
