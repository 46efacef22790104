package dev.xsdk.core.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * X's rules for text that has no entities yet, such as a draft. Every method takes time in
 * proportion to the text's length.
 *
 * <pre>{@code
 * String draft = "Shipping #java today: example.com/notes";
 * TweetText.weightedLength(draft); // 45, as a URL counts 23
 * for (TextSegment entity : TweetText.entities(draft)) {
 *   System.out.println(entity.kind() + " " + entity.value());
 * }
 * List<String> thread = TweetText.split(draft);
 * }</pre>
 */
public final class TweetText {
  /** The greatest weighted length of an ordinary tweet. */
  public static final int MAX_LENGTH = 280;

  private TweetText() {}

  /**
   * The hashtags, cashtags, mentions, lists and links of an unescaped text, in order and without
   * overlaps. {@link RichText#scan} gives the plain text between them too.
   */
  public static List<TextSegment> entities(String text) {
    return EntityScanner.scan(text);
  }

  /**
   * The length that X compares with its limit. After NFC normalisation a URL counts 23, an emoji 2,
   * a character up to U+10FF or common punctuation 1, and any other character 2.
   */
  public static int weightedLength(String text) {
    return WeightedLength.of(text);
  }

  /** Whether the text is not blank, is within 280, and has no character that X refuses. */
  public static boolean isValid(String text) {
    return isValid(text, MAX_LENGTH);
  }

  /** As {@link #isValid(String)}, for an account that has another limit. */
  public static boolean isValid(String text, int maxLength) {
    return !text.isBlank()
        && firstForbidden(text) == text.length()
        && WeightedLength.of(text) <= maxLength;
  }

  /**
   * As much of the text's start as can be posted, without cutting a URL or a grapheme. An editor
   * marks the rest as too long.
   */
  public static String validPrefix(String text) {
    return new TextSplitter(text.substring(0, firstForbidden(text)), 0).prefix(MAX_LENGTH);
  }

  /** The user name that opens the text, without its sign, if the text opens with a mention. */
  public static Optional<String> leadingMention(String text) {
    return entities(text).stream()
        .findFirst()
        .filter(first -> first.kind() == TextSegment.Kind.MENTION)
        .filter(first -> text.chars().limit(first.start()).allMatch(CharacterClasses::isSpace))
        .map(TextSegment::value);
  }

  /** Breaks a text into tweets of at most 280. See {@link #split(String, int)}. */
  public static List<String> split(String text) {
    return split(text, MAX_LENGTH);
  }

  /**
   * Breaks a text into parts whose weighted length is at most {@code maxLength}. It cuts at a
   * line's end, a sentence's or a word's where it can, and never inside a URL, a grapheme or an
   * entity that fits. Only the white space around each part is dropped, so a blank text has no
   * parts.
   *
   * @throws IllegalArgumentException if {@code maxLength} is under 23, the length of a URL, or one
   *     grapheme is longer than it
   */
  public static List<String> split(String text, int maxLength) {
    if (maxLength < WeightedLength.URL) {
      throw new IllegalArgumentException(
          "maxLength must be at least "
              + WeightedLength.URL
              + ", the length of a URL, but is "
              + maxLength);
    }
    return new TextSplitter(text, maxLength).split(maxLength);
  }

  /**
   * As {@link #split(String)}, ending each part with its number, such as {@code " 2/5"}. A text
   * that fits in one tweet gets no number.
   */
  public static List<String> splitNumbered(String text) {
    List<String> parts = split(text);
    if (parts.size() < 2) {
      return parts;
    }
    // Making room for the numbers can add parts, and so a digit.
    for (int room = 0; room < number(parts.size(), parts.size()).length(); ) {
      room = number(parts.size(), parts.size()).length();
      parts = split(text, MAX_LENGTH - room);
    }
    List<String> all = parts;
    return IntStream.range(0, all.size())
        .mapToObj(i -> all.get(i) + number(i + 1, all.size()))
        .toList();
  }

  private static String number(int part, int of) {
    return " " + part + "/" + of;
  }

  private static int firstForbidden(String text) {
    int i = 0;
    while (i < text.length() && !CharacterClasses.isForbidden(text.charAt(i))) {
      i++;
    }
    return i;
  }
}
