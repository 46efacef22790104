package dev.xsdk.core.internal.call;

import dev.xsdk.core.auth.AuthScheme;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that the spec says X is ending, and which calls of an operation it concerns.
 *
 * @param what its name in a sentence; null for an operation that X retired long ago
 * @param date null if X has named none
 * @param advice sentences that say what to do instead
 * @param scheme if not null, it concerns only calls with such credentials
 * @param param if not null, it concerns only calls that set the parameter with this Java name
 * @param certain false where only some values of the parameter end, and we cannot tell which
 * @param path if not null, it concerns only this path and those below it
 */
public record Retirement(
    @Nullable String what,
    @Nullable LocalDate date,
    String advice,
    @Nullable AuthScheme scheme,
    @Nullable String param,
    boolean certain,
    @Nullable String path) {

  public static Retirement of(String what, @Nullable LocalDate date, String advice) {
    return new Retirement(what, date, advice, null, null, true, null);
  }

  public static Retirement past(String advice) {
    return new Retirement(null, null, advice, null, null, true, null);
  }

  public Retirement whenSignedWith(AuthScheme scheme) {
    return new Retirement(what, date, advice, scheme, param, certain, path);
  }

  public Retirement whenSet(String param) {
    return new Retirement(what, date, advice, scheme, param, true, path);
  }

  public Retirement perhapsWhenSet(String param) {
    return new Retirement(what, date, advice, scheme, param, false, path);
  }

  public Retirement below(String path) {
    return new Retirement(what, date, advice, scheme, param, certain, path);
  }
}
