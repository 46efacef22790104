package dev.xsdk.core.text;

import dev.xsdk.core.internal.text.Escapes;
import dev.xsdk.core.text.TextSegment.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Finds reported entities in their text, trusting no offset until the characters agree. */
final class EntityLocator {
  private static final int NEARBY = 48;

  // Enough for hundreds of misplaced entities in the longest post. Past it they stay plain text.
  private static final long SEARCH_BUDGET = 20_000_000;

  private final DeliveredText delivered;
  private final String text;
  private final TreeMap<Integer, TextSegment> taken = new TreeMap<>();
  private long budget = SEARCH_BUDGET;

  EntityLocator(DeliveredText delivered) {
    this.delivered = delivered;
    this.text = delivered.text;
  }

  List<TextSegment> found() {
    return List.copyOf(taken.values());
  }

  /** Exact entities go first, so that a misplaced one never takes their characters. */
  void locate(List<TextEntity> reported) {
    List<TextEntity> entities = new ArrayList<>(reported);
    entities.removeIf(entity -> entity.value.isEmpty());
    // One URL can be listed both as media and as a link, and a tag can lie inside a URL.
    entities.sort(Comparator.comparing((TextEntity entity) -> entity.kind).reversed());
    List<TextEntity> misplaced = new ArrayList<>();
    for (TextEntity entity : entities) {
      int start = delivered.index(entity.start);
      int end = entity.start < 0 ? -1 : matchEnd(entity, start);
      if (end == delivered.index(entity.end)) {
        take(entity, start, end);
      } else {
        misplaced.add(entity);
      }
    }
    for (TextEntity entity : misplaced) {
      if (entity.start >= 0) {
        search(delivered.index(entity.start), start -> takeWhole(entity, start));
      } else {
        for (int start = 0; start < text.length() && budget-- > 0; start++) {
          takeWhole(entity, start);
        }
      }
    }
  }

  /** Adds what the scanner finds in the text that no reported entity has taken. */
  void scanTheRest() {
    for (TextSegment entity : EntityScanner.scan(text)) {
      // X ends a text that it cut with an ellipsis, and half a name or a URL leads elsewhere.
      boolean cut = entity.end() == text.length() - 1 && text.endsWith("…");
      if (!cut && isFree(entity.start(), entity.end())) {
        taken.put(entity.start(), entity);
      }
    }
  }

  /** X's ways of counting annotations have varied, so only the start is used, as a hint. */
  Optional<TextAnnotation> annotation(String type, String words, int offset) {
    int start =
        words.isEmpty() ? -1 : search(delivered.index(offset), at -> wordsEnd(words, at) > at);
    return start < 0
        ? Optional.empty()
        : Optional.of(
            new TextAnnotation(type, text.substring(start, wordsEnd(words, start)), start));
  }

  /** The end of the words if they stand at {@code start}, or -1. X writes any gap as one space. */
  private int wordsEnd(String words, int start) {
    int end = start;
    for (int i = 0; i < words.length() && budget-- > 0; i++) {
      if (words.charAt(i) == ' '
          && end < text.length()
          && CharacterClasses.isSpace(text.charAt(end))) {
        while (end < text.length() && CharacterClasses.isSpace(text.charAt(end)) && budget-- > 0) {
          end++;
        }
      } else if (text.regionMatches(true, end, words, i, 1)) {
        end++;
      } else {
        return -1;
      }
    }
    // "US" may be written "us", but is not the middle of "because".
    boolean inWord =
        CharacterClasses.isLatin(CharacterClasses.at(text, start - 1))
            || CharacterClasses.isLatin(CharacterClasses.at(text, end));
    boolean doubtful = inWord && !text.startsWith(words, start);
    return budget < 0 || doubtful || splitsPair(start) || splitsPair(end) ? -1 : end;
  }

  /** The index nearest to {@code around} that passes, or -1. */
  private int search(int around, IntPredicate test) {
    for (int distance = 0; distance <= NEARBY + delivered.drift && budget-- > 0; distance++) {
      if (around - distance >= 0 && test.test(around - distance)) {
        return around - distance;
      }
      if (distance > 0 && around + distance < text.length() && test.test(around + distance)) {
        return around + distance;
      }
    }
    return -1;
  }

  /** Takes an occurrence unless it is part of a longer word, name or URL. */
  private boolean takeWhole(TextEntity entity, int start) {
    int end = matchEnd(entity, start);
    if (end < 0 || CharacterClasses.isInUsername(CharacterClasses.at(text, start - 1))) {
      return false;
    }
    int next = end < text.length() ? text.codePointAt(end) : ' ';
    boolean runsOn =
        entity.kind == Kind.HASHTAG
            ? CharacterClasses.isInHashtag(next)
            : CharacterClasses.isInUsername(next);
    boolean inUrl = entity.isLink() && next == '/';
    return !runsOn && !inUrl && take(entity, start, end);
  }

  /** The end of the entity's own characters if they stand at {@code start}, or -1. */
  private int matchEnd(TextEntity entity, int start) {
    String value = entity.value;
    if (!entity.isLink()) {
      boolean same =
          TextEntity.isSign(entity.kind, CharacterClasses.at(text, start))
              && has(value, start + 1, true);
      return same ? start + 1 + value.length() : -1;
    }
    if (has(value, start, false)) {
      return start + value.length();
    }
    // Before t.co, X reported a bare "example.com" with a scheme added.
    int host = Escapes.afterScheme(value, 0);
    int length = value.length() - host;
    boolean bare = host > 0 && length > 0 && CharacterClasses.at(text, start - 1) != '/';
    return bare && text.regionMatches(start, value, host, length) ? start + length : -1;
  }

  private boolean has(String words, int start, boolean anyCase) {
    if (!text.regionMatches(anyCase, start, words, 0, 1)
        && !Character.isHighSurrogate(words.charAt(0))) {
      return false;
    }
    budget -= words.length();
    int end = start + words.length();
    return text.regionMatches(anyCase, start, words, 0, words.length())
        && !splitsPair(start)
        && !splitsPair(end);
  }

  private boolean splitsPair(int index) {
    return Character.isSurrogatePair(
        CharacterClasses.at(text, index - 1), CharacterClasses.at(text, index));
  }

  private boolean take(TextEntity entity, int start, int end) {
    if (!isFree(start, end)) {
      return false;
    }
    taken.put(start, new TextSegment(entity.kind, start, text.substring(start, end), entity));
    return true;
  }

  private boolean isFree(int start, int end) {
    Map.Entry<Integer, TextSegment> before = taken.lowerEntry(end);
    return before == null || before.getValue().end() <= start;
  }
}
