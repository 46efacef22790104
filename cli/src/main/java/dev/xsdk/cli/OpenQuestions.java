package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.cli.CheckReport.Finding;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.v2.model.ActivityKind;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks what X's documentation leaves open. Either answer is fine. */
record OpenQuestions(@Nullable XClient app, @Nullable XClient user, TimeSource time) {
  /** Ends the subscription even if this process cannot. */
  private static final Duration LIFE = Duration.ofMinutes(5);

  /** {@code x} is either client. */
  void run(CheckReport report, XClient x, String tweetId, boolean readOnly) {
    report.check("Is post.fields accepted beside tweet.fields", () -> bothFields(x, tweetId));
    report.check(
        "Does v1.1 answer the app's token",
        () -> served(app, "/1.1/application/rate_limit_status.json"));
    report.check(
        "Are legacy Direct Messages still served",
        () -> served(user, "/2/dm_events?max_results=1"));
    report.check(
        "Are Chat's conversations served",
        () -> served(user, "/2/chat/conversations?max_results=1"));
    report.check(
        "Which token do follow events need",
        () -> readOnly ? Finding.skip("It would make a subscription.") : followEvents());
  }

  private static Finding bothFields(XClient x, String tweetId) {
    try {
      x.raw("GET", "/2/tweets/" + tweetId + "?tweet.fields=lang&post.fields=lang").execute();
      return Finding.note("Yes.");
    } catch (BadRequestException e) {
      return Finding.note("No.");
    }
  }

  /** Looks at the status and the rate limit, and never at the body, which is private. */
  private static Finding served(@Nullable XClient caller, String path) {
    if (caller == null) {
      return Finding.skip("It needs other credentials.");
    }
    try {
      return Finding.note(
          caller.raw("GET", path).executeWithResponse().rateLimits().stream()
              .findFirst()
              .map(limit -> "Yes, " + limit.limit() + " requests in a window.")
              .orElse("Yes."));
    } catch (ApiException e) {
      if (CheckReport.isInconclusive(e)) {
        throw e;
      }
      return Finding.note("Not to these credentials. " + CheckReport.describe(e));
    }
  }

  private Finding followEvents() {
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
    Optional<String> toApp = tryToSubscribe(app, app, userId);
    if (toApp.isEmpty()) {
      return Finding.note("The app's token is enough.");
    }
    String answer =
        tryToSubscribe(user, app, userId)
            .map(toUser -> "Neither is accepted. The user's got " + toUser + ".")
            .orElse("The user's token.");
    return Finding.note(answer + " The app's got " + toApp.get() + ".");
  }

  /** Gives X's refusal, or else ends the subscription at once. */
  private Optional<String> tryToSubscribe(XClient caller, XClient app, String userId) {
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
