package dev.xsdk.testkit;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.testkit.internal.server.FaultInjector;
import dev.xsdk.testkit.internal.server.RateLimiter;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Duration;
import java.util.Optional;

/**
 * Something that goes wrong with a request. Unless its description says otherwise, the request is
 * not carried out.
 *
 * <pre>{@code
 * x.fail("tweets.post", Fault.dropAfterWrite());
 * }</pre>
 */
public final class Fault {
  private static final int LIMIT = 100;

  private final String name;
  final FaultInjector injector;

  private Fault(String name, FaultInjector injector) {
    this.name = name;
    this.injector = injector;
  }

  /** A 429 with the 15-minute window used up until {@code resetIn} from now. */
  public static Fault rateLimited(Duration resetIn) {
    return usedUp("rateLimited", RateLimiter.SHORT, resetIn);
  }

  /** A 429 with the user's 24-hour window used up, and the 15-minute one not. */
  public static Fault userDailyLimit(Duration resetIn) {
    return usedUp("userDailyLimit", RateLimiter.USER_DAY, resetIn);
  }

  /** A 429 with the app's 24-hour window used up, and the 15-minute one not. */
  public static Fault appDailyLimit(Duration resetIn) {
    return usedUp("appDailyLimit", RateLimiter.APP_DAY, resetIn);
  }

  /** A 429 for the monthly cap. */
  public static Fault usageCap() {
    String detail = "Usage cap exceeded: Monthly product cap";
    Object[] cap = {"period", "Monthly", "scope", "Product"};
    return fixed(
        "usageCap",
        Refusal.problem(429, "usage-capped", "UsageCapExceeded", detail, cap).response());
  }

  /** A 429 for a stream that has all the connections it may. */
  public static Fault tooManyConnections() {
    return fixed("tooManyConnections", Refusal.tooManyConnections().response());
  }

  /** A 402 for an account with no credit. */
  public static Fault outOfCredits() {
    return fixed(
        "outOfCredits",
        Refusal.problem(402, "credits-depleted", "Payment Required", "credits depleted")
            .response());
  }

  /** A status from 500 to 599. */
  public static Fault serverError(int status) {
    return fixed("serverError", failure(status));
  }

  /** The request is carried out, and then answered with a status from 500 to 599. */
  public static Fault serverErrorAfterWrite(int status) {
    Response failure = failure(status);
    return new Fault(
        "serverErrorAfterWrite",
        (answer, now) -> {
          Optional.ofNullable(answer.get().stream()).ifPresent(Response.Body::abandon);
          return failure;
        });
  }

  /** Any status and body, such as a gateway's HTML. */
  public static Fault reply(int status, String body) {
    return fixed("reply", Response.verbatim(checkStatus(status, 200), body));
  }

  /**
   * The request is carried out, and its response is held back. The delay is in real time, as a
   * client's timeouts are; closing the fake ends it.
   */
  public static Fault latency(Duration delay) {
    checkPositive(delay);
    return new Fault("latency", (answer, now) -> answer.get().delayed(delay));
  }

  /** The connection closes once the request has arrived. */
  public static Fault dropBeforeWrite() {
    return fixed("dropBeforeWrite", Response.noContent().cutAt(Response.Cut.BEFORE_HEADERS));
  }

  /** The request is carried out, and the connection closes with no response. */
  public static Fault dropAfterWrite() {
    return new Fault(
        "dropAfterWrite", (answer, now) -> answer.get().cutAt(Response.Cut.BEFORE_HEADERS));
  }

  /** The request is carried out, and the connection closes halfway through the response's body. */
  public static Fault truncatedReply() {
    return new Fault("truncatedReply", (answer, now) -> answer.get().cutAt(Response.Cut.IN_BODY));
  }

  @Override
  public String toString() {
    return "Fault." + name;
  }

  static int checkStatus(int status, int lowest) {
    return Arguments.within("The status", status, lowest, 599);
  }

  static Duration checkPositive(Duration duration) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException("The duration must be positive, not " + duration);
    }
    return duration;
  }

  private static Response failure(int status) {
    String title = status == 503 ? "Service Unavailable" : "Internal Server Error";
    return Refusal.problem(checkStatus(status, 500), null, title, title).response();
  }

  private static Fault fixed(String name, Response response) {
    return new Fault(name, (answer, now) -> response);
  }

  private static Fault usedUp(String name, String window, Duration resetIn) {
    checkPositive(resetIn);
    Response refusal = Refusal.tooManyRequests().response();
    Duration quarter = Duration.ofMinutes(15);
    return new Fault(
        name,
        (answer, now) ->
            refusal
                .withHeaders(RateLimiter.headers(window, LIMIT, 0, now.plus(resetIn)))
                .withHeaders(
                    RateLimiter.headers(RateLimiter.SHORT, LIMIT, LIMIT - 1, now.plus(quarter))));
  }
}
