package dev.xsdk.core.internal.check;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Refuses settings that cannot work. No message repeats a text, which may be a secret. */
public final class Arguments {
  private static final Duration LONGEST = Duration.ofDays(366);
  private static final Pattern HEADER_NAME = Pattern.compile("[A-Za-z0-9!#$%&'*+.^_`|~-]+");
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|::1|127(\\.(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])){3}");
  private static final Set<String> OWN_HEADERS =
      Set.of("host", "content-length", "transfer-encoding", "accept-encoding");

  private static final List<Pattern> SECRET_LABELS =
      List.of(
          Pattern.compile("^(export +)?[A-Z][A-Z0-9_]*_(TOKEN|SECRET|KEY|ID) *="),
          Pattern.compile("(?i)^authorization *:"),
          Pattern.compile("(?i)^bearer(\\h|:|$)"));

  /** What follows a quoted value in a line of JSON or of a program. */
  private static final Pattern END_OF_CODE = Pattern.compile("(?<=[\"'`])[,;]\\s*$");

  private static final Pattern STRAY_QUOTE = Pattern.compile("^[\"'`]|[\"'`]$");

  private Arguments() {}

  /** A base URL, without its last slash. */
  public static String baseUrl(String url) {
    HttpUrl parsed = HttpUrl.parse(Objects.requireNonNull(url, "baseUrl"));
    if (parsed == null) {
      throw new IllegalArgumentException("baseUrl must be a URL that starts with https://");
    }
    if (!parsed.username().isEmpty()
        || !parsed.password().isEmpty()
        || parsed.query() != null
        || parsed.fragment() != null) {
      throw new IllegalArgumentException("baseUrl cannot have a user, a query or a fragment");
    }
    if (!parsed.isHttps() && !isLoopback(parsed)) {
      throw new IllegalArgumentException(
          "baseUrl must use https, since credentials would travel to "
              + parsed.host()
              + " in the clear. Plain http is for loopback only.");
    }
    return parsed.toString().replaceFirst("/+$", "");
  }

  /** Whether a URL names this machine, judged without a DNS lookup. */
  public static boolean isLoopback(HttpUrl url) {
    return LOOPBACK.matcher(url.host()).matches();
  }

  public static void header(String name, String value) {
    if (!HEADER_NAME.matcher(Objects.requireNonNull(name, "name")).matches()) {
      throw new IllegalArgumentException(
          "A header's name must be letters, digits and hyphens, with no colon or space");
    }
    if (OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException("The header " + name + " is set by the SDK");
    }
    if (!Objects.requireNonNull(value, "value")
        .chars()
        .allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'))) {
      throw new IllegalArgumentException(
          "The header " + name + " holds a line break or a character outside ASCII");
    }
  }

  /**
   * A key or a token as people paste it: in quotes, after {@code Bearer}, or as the whole line of a
   * header or of a file of variables.
   */
  public static String secret(String name, @Nullable String value) {
    String secret = setSecret(name, value == null ? null : bareSecret(value));
    if (STRAY_QUOTE.matcher(secret).find()) {
      throw new IllegalArgumentException(
          name + " has a quotation mark at one end, so it was not copied whole");
    }
    return exactSecret(name, secret);
  }

  /** A secret as it is, unless it is what a variable that is not set gives. */
  public static String setSecret(String name, @Nullable String value) {
    if (value == null || value.isBlank() || PastedText.isUnset(value)) {
      String what =
          value == null || value.equals("null")
              ? "null"
              : value.isBlank() ? "empty" : "a placeholder";
      throw new IllegalArgumentException(
          name + " is " + what + ". If it comes from a variable, that variable is not set");
    }
    return value;
  }

  /** The text without what {@link #secret} takes off it, unchecked. */
  public static String bareSecret(String value) {
    String secret = PastedText.unwrap(END_OF_CODE.matcher(value).replaceFirst(""));
    for (Pattern label : SECRET_LABELS) {
      secret = PastedText.unwrap(label.matcher(secret).replaceFirst(""));
    }
    return secret;
  }

  /** A secret that is sent as it is, but for the blank space around it. */
  public static String exactSecret(String name, String value) {
    String secret = setSecret(name, value).strip();
    if (!secret.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      throw new IllegalArgumentException(name + " holds a line break or a character outside ASCII");
    }
    return secret;
  }

  /**
   * A copy of variable arguments. Unlike {@link List#of}, it names the argument that has a null.
   */
  public static <T> List<T> list(String name, T[] items) {
    return list(name, Arrays.asList(Objects.requireNonNull(items, name)));
  }

  /** As {@link #list(String, Object[])}, for a collection. */
  public static <T> List<T> list(String name, Collection<? extends T> items) {
    if (Objects.requireNonNull(items, name).stream().anyMatch(Objects::isNull)) {
      throw new NullPointerException(name + " holds a null");
    }
    return List.copyOf(items);
  }

  /** A number from {@code min} to {@code max}. */
  public static int within(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  /** A number of {@code min} or more. */
  public static long atLeast(String name, long value, long min) {
    if (value < min) {
      throw new IllegalArgumentException(name + " must be at least " + min + ", not " + value);
    }
    return value;
  }

  public static void dateRange(LocalDate from, LocalDate to) {
    if (from.isAfter(to)) {
      throw new IllegalArgumentException("from (" + from + ") is after to (" + to + ")");
    }
  }

  /** A duration above zero. One of over a year stands for "no limit" and is cut to that. */
  public static Duration positive(String name, Duration duration) {
    if (Duration.ZERO.equals(duration)) {
      throw new IllegalArgumentException(name + " must be more than zero");
    }
    return notNegative(name, duration);
  }

  /** As {@link #positive}, with zero allowed. */
  public static Duration notNegative(String name, Duration duration) {
    if (Objects.requireNonNull(duration, name).isNegative()) {
      throw new IllegalArgumentException(name + " cannot be negative: " + duration);
    }
    return duration.compareTo(LONGEST) > 0 ? LONGEST : duration;
  }
}
