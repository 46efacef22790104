package dev.xsdk.core.auth;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Refuses a scope that is a misspelling of one of {@link Scopes}. X would show the user an error
 * page, or silently issue no refresh token. Any other name passes, since X adds scopes.
 */
final class ScopeSpelling {
  private static final List<String> KNOWN =
      Stream.of(Scopes.class.getFields())
          .map(Field::getName)
          .map(name -> name.toLowerCase(Locale.ROOT).replace('_', '.'))
          .map(name -> name.replace("saved.search", "saved_search"))
          .toList();

  private ScopeSpelling() {}

  static void check(List<String> scopes) {
    if (scopes.isEmpty()) {
      throw new IllegalArgumentException("Give one or more scopes, such as tweet.read");
    }
    for (String scope : scopes) {
      if (!scope.matches("[A-Za-z0-9._:-]+")) {
        throw new IllegalArgumentException(
            "Give one or more scopes, each a name such as tweet.read, not " + scopes);
      }
      String plain = scope.toLowerCase(Locale.ROOT).replaceAll("[_:-]", ".");
      for (String known : KNOWN.contains(scope) ? List.<String>of() : KNOWN) {
        if (isOneTypoApart(plain, known) || known.startsWith(plain + ".")) {
          throw new IllegalArgumentException(
              "X has no scope \"" + scope + "\". Did you mean " + known + "?");
        }
      }
    }
  }

  /** Whether at most one character is added, missing or changed, or two are swapped. */
  private static boolean isOneTypoApart(String a, String b) {
    int start = 0;
    int endA = a.length();
    int endB = b.length();
    while (start < endA && start < endB && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    while (start < endA && start < endB && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    String restOfA = new StringBuilder(a.substring(start, endA)).reverse().toString();
    return Math.max(endA, endB) - start <= 1
        || (restOfA.length() == 2 && restOfA.equals(b.substring(start, endB)));
  }
}
