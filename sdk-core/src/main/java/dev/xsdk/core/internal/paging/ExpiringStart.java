package dev.xsdk.core.internal.paging;

import dev.xsdk.core.internal.call.Call;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The start time of a listing that covers only the last few days. X checks it again for every page,
 * and refuses it once it is too old. Without a start, X lists all that it still covers.
 */
final class ExpiringStart {
  /** How far X's clock, or a start that was computed as "7 days ago", may be off. */
  private static final Duration SLACK = Duration.ofMinutes(5);

  private static final String PARAM = "startTime";

  private ExpiringStart() {}

  /**
   * How long ago X stopped covering the start. Negative if it still does; null if it always will.
   */
  private static @Nullable Duration expiredFor(Call<?> call) {
    int days = Objects.requireNonNull(call.endpoint().paging()).reach().days();
    if (days == 0 || !(call.values().get(PARAM) instanceof String start)) {
      return null;
    }
    // By a clock that is ahead, a start that X still covers would be dropped, and more paid for.
    Instant nowAtX = call.transport().time().now().minus(call.transport().clockSkew());
    return Duration.between(Instant.parse(start), nowAtX.minus(Duration.ofDays(days)));
  }

  static boolean hasExpired(Call<?> call) {
    Duration expired = expiredFor(call);
    return expired != null && !expired.isNegative();
  }

  /** For the end of a listing, whose oldest items may have expired while it ran. */
  static void warnIfMissed(Call<?> call) {
    Duration expired = expiredFor(call);
    if (expired != null && expired.toMinutes() > 0) {
      System.getLogger("dev.xsdk.calls")
          .log(
              System.Logger.Level.WARNING,
              "%s lacks the first %d min after its startTime, which X no longer covered by the last page. Search the full archive for them."
                  .formatted(call.endpoint().name(), expired.toMinutes()));
    }
  }

  /** Leaves out a start that has expired. One that was too old from the outset is X's to refuse. */
  static <P> Call<P> dropIfExpired(Call<P> page, boolean underWay) {
    Duration expired = expiredFor(page);
    boolean drop =
        expired != null && !expired.isNegative() && (underWay || expired.compareTo(SLACK) < 0);
    return drop ? page.put(PARAM, null) : page;
  }

  /**
   * The call to send in place of one that X refused, or null if the start is not the cause. It can
   * expire during a wait for a rate limit, or sooner by X's clock than by ours.
   *
   * @param wasValid whether the start was still covered when the call began
   */
  static <P> @Nullable Call<P> afterRefusal(Call<P> refused, String body, boolean wasValid) {
    Duration expired = expiredFor(refused);
    return wasValid
            && expired != null
            && !expired.plus(SLACK).isNegative()
            && body.contains("start_time")
        ? refused.put(PARAM, null)
        : null;
  }
}
