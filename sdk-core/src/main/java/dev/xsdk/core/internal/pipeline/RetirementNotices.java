package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Retirement;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user of a call that depends on something that X is ending. The call is sent all the
 * same, since X has moved such dates before. A client and its per-user clients share one of these.
 */
final class RetirementNotices {
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  /** Logs a warning, unless the call's operation has had one. */
  void warnOnce(Call<?> call, @Nullable AuthScheme scheme, Instant now) {
    List<Retirement> ends = concerning(call, scheme);
    if (ends.isEmpty()) {
      return;
    }
    ends.removeIf(end -> !end.certain());
    Endpoint<?> operation = call.described();
    // Raw calls can have any number of paths, so those that end for one reason count as one.
    String key = operation.name().equals("raw") ? ends.toString() : operation.name();
    if (!ends.isEmpty() && warned.add(key)) {
      System.getLogger("dev.xsdk.retiring")
          .log(Level.WARNING, operation + ": " + sentences(ends, now));
    }
  }

  /** What to add to the message of a response with this status; "" if no end can be its cause. */
  static String explain(Call<?> call, @Nullable AuthScheme scheme, int status, Instant now) {
    List<Retirement> ends = concerning(call, scheme);
    ends.removeIf(end -> !canCause(end, status, now));
    return sentences(ends, now);
  }

  /**
   * X has not said how it will refuse, so from the date on it may be the cause of nearly any
   * refusal.
   */
  private static boolean canCause(Retirement end, int status, Instant now) {
    if (status / 100 != 4 || Set.of(402, 408, 420, 429).contains(status)) {
      return false;
    }
    boolean early = end.date() != null && today(now).isBefore(end.date());
    return !early || end.scheme() == null || Set.of(401, 403, 410).contains(status);
  }

  private static List<Retirement> concerning(Call<?> call, @Nullable AuthScheme scheme) {
    List<Retirement> ends = new ArrayList<>(0);
    for (Retirement end : call.described().retirements()) {
      if ((end.scheme() == null || end.scheme() == scheme)
          && (end.param() == null || sets(call, end.param()))
          && (end.path() == null || isBelow(call.endpoint().path(), end.path()))) {
        ends.add(end);
      }
    }
    return ends;
  }

  private static boolean sets(Call<?> call, String name) {
    String wire = call.described().param(name).path().get(0);
    return call.values().containsKey(name)
        || call.options().query().containsKey(wire)
        || call.options().body().containsKey(wire);
  }

  private static boolean isBelow(String path, String template) {
    return path.matches(template.replaceAll("\\{[^}]*}", "[^/]+") + "(/.*)?");
  }

  private static String sentences(List<Retirement> ends, Instant now) {
    return ends.stream()
        .map(end -> (sentence(end, now) + " " + end.advice()).strip())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static String sentence(Retirement end, Instant now) {
    LocalDate date = end.date();
    if (end.what() == null) {
      return "X has retired this operation.";
    }
    if (date == null) {
      return "X is ending " + end.what() + ", and has named no date.";
    }
    return (today(now).isAfter(date) ? "X ended " : "X ends ")
        + end.what()
        + " on "
        + DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).format(date)
        + ".";
  }

  private static LocalDate today(Instant now) {
    return LocalDate.ofInstant(now, ZoneOffset.UTC);
  }
}
