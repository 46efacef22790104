package dev.xsdk.core.text;

import dev.xsdk.core.internal.text.Escapes;
import java.net.IDN;

/**
 * Finds the URLs of one text, from left to right.
 *
 * <p>It works outwards from each dot that has a letter after it, so text without one costs almost
 * nothing. A run of host characters is tried once, from its start, which keeps the time linear.
 */
final class UrlScanner {
  private static final int MAX_URL = 4096;
  private static final int MAX_LABEL = 63;
  private static final int MAX_SHORT_LINK_ID = 40;

  private final String text;
  private int position;
  private int start;
  private int end;

  UrlScanner(String text) {
    this.text = text;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Moves to the next URL; false if there is none. */
  boolean next() {
    for (int dot = text.indexOf('.', position); dot >= 0; dot = text.indexOf('.', position)) {
      int floor = position;
      position = dot + 1;
      if (isInAnyLabel(at(dot + 1)) && (withScheme(floor, dot) || withoutScheme(floor, dot))) {
        return true;
      }
    }
    return false;
  }

  private boolean withScheme(int floor, int dot) {
    int host = dot;
    while (host > floor && isInAnyLabel(at(host - 1))) {
      host--;
    }
    int from = host - (at(host - 4) == 's' || at(host - 4) == 'S' ? 8 : 7);
    if (from < floor || Escapes.afterScheme(text, from) != host || !mayFollow(at(from - 1))) {
      return false;
    }
    int hostEnd = hostEnd(host, false);
    return accept(from, host, hostEnd >= 0 ? hostEnd : hostEnd(host, true));
  }

  private boolean withoutScheme(int floor, int dot) {
    int host = dot;
    while (host > floor && isInLatinLabel(at(host - 1))) {
      host--;
    }
    char before = at(host - 1);
    if (position > dot + 1 || !mayFollow(before) || isInLatinLabel(before)) {
      return false;
    }
    return before != '.' && before != '/' && accept(host, host, hostEnd(host, false));
  }

  /** The end of the longest host name with a known top-level domain, or -1. */
  private int hostEnd(int host, boolean anyScript) {
    int best = -1;
    for (int label = host; ; ) {
      int i = label;
      boolean underscore = false;
      for (; anyScript ? isInAnyLabel(at(i)) : isInLatinLabel(at(i)); i++) {
        underscore |= at(i) == '_';
      }
      if (i == label || at(i) != '.' || isJoiner(at(label)) || isJoiner(at(i - 1))) {
        return best;
      }
      label = i + 1;
      // Only a subdomain may hold an underscore.
      int found = underscore ? -1 : TopLevelDomains.end(text, label);
      if (found >= 0) {
        best = found;
        if (at(found) >= 128 && anyScript) {
          return best;
        }
      }
    }
  }

  private boolean accept(int from, int host, int hostEnd) {
    if (hostEnd < 0) {
      return false;
    }
    boolean shortLink =
        from < host && hostEnd == host + 4 && text.regionMatches(true, host, "t.co/", 0, 5);
    int i = hostEnd;
    if (shortLink && CharacterClasses.isAlnum(at(i + 1))) {
      do {
        i++;
      } while (CharacterClasses.isAlnum(at(i)));
      if (i - hostEnd - 1 > MAX_SHORT_LINK_ID) {
        position = i;
        return false;
      }
    } else {
      i = pathEnd(portEnd(i));
    }
    position = queryEnd(i);
    start = from;
    end = position;
    int implied = from == host ? "https://".length() : 0;
    return end - start + implied <= MAX_URL && labelsFit(host, hostEnd);
  }

  private int portEnd(int from) {
    int i = from + 1;
    while (at(from) == ':' && CharacterClasses.isAsciiDigit(at(i))) {
      i++;
    }
    return i > from + 1 ? i : from;
  }

  /** A path leaves out trailing punctuation, and holds only closed brackets, two deep at most. */
  private int pathEnd(int from) {
    if (at(from) != '/') {
      return from;
    }
    int last = from;
    int depth = 0;
    for (int i = from; ; i++) {
      char c = at(i);
      if (c == '(' && depth < 2) {
        depth++;
      } else if (c == ')' && depth > 0 && at(i - 1) != '(') {
        depth--;
      } else if (!CharacterClasses.isInPath(c)) {
        return last;
      }
      if (depth == 0 && (c == ')' || CharacterClasses.endsPath(c))) {
        last = i + 1;
      }
    }
  }

  private int queryEnd(int from) {
    int last = from;
    if (at(from) == '?') {
      for (int i = from + 1; CharacterClasses.isInQuery(at(i)); i++) {
        last = CharacterClasses.endsQuery(at(i)) ? i + 1 : last;
      }
    }
    return last;
  }

  /** Whether each label is within the limit of DNS once it is written in ASCII. */
  private boolean labelsFit(int host, int hostEnd) {
    int label = host;
    boolean ascii = true;
    for (int i = host; i <= hostEnd; i++) {
      if (i < hostEnd && at(i) != '.') {
        ascii &= at(i) < 128;
      } else if (i - label > MAX_LABEL || (!ascii && !hasAsciiForm(text.substring(label, i)))) {
        return false;
      } else {
        label = i + 1;
        ascii = true;
      }
    }
    return true;
  }

  private static boolean hasAsciiForm(String label) {
    try {
      return !IDN.toASCII(label, IDN.ALLOW_UNASSIGNED).isEmpty();
    } catch (IllegalArgumentException notAName) {
      return false;
    }
  }

  private static boolean mayFollow(char before) {
    return !(CharacterClasses.isAlnum(before)
        || before == '$'
        || CharacterClasses.isAt(before)
        || CharacterClasses.isHash(before)
        || CharacterClasses.isForbidden(before));
  }

  private static boolean isJoiner(char c) {
    return c == '-' || c == '_';
  }

  private static boolean isInLatinLabel(char c) {
    return CharacterClasses.isLatin(c) || isJoiner(c);
  }

  private static boolean isInAnyLabel(char c) {
    if (c < 128) {
      return CharacterClasses.isAlnum(c) || isJoiner(c);
    }
    boolean punctuation = c >= 0x2000 && c <= 0x206F;
    return !(punctuation
        || CharacterClasses.isSpace(c)
        || CharacterClasses.isDirectional(c)
        || CharacterClasses.isForbidden(c));
  }

  private char at(int index) {
    return CharacterClasses.at(text, index);
  }
}
