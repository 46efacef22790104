package dev.xsdk.core.query;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.text.XUrls;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A search query or stream rule, quoted and grouped so that it means what its structure says.
 * Immutable; {@link #toString()} gives the text that X takes.
 *
 * <pre>{@code
 * Query query = Query.phrase(userInput).and(Query.lang("en")).andNot(Query.isRetweet());
 * client.tweets().search(query.toString());
 * }</pre>
 *
 * <p>No argument can add an operator, but for that of {@link #raw}. One that is blank or cannot be
 * what it should, or a query past X's longest of 4,096 characters, is an {@code
 * IllegalArgumentException}.
 */
public final class Query {
  private static final int MAX_LENGTH = 4096;
  private static final Pattern WORD = Pattern.compile("(?!(?i:or|and|not)$)[\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern TAG = Pattern.compile("[\\p{L}\\p{M}\\p{N}_\\u200c\\u200d·・]+");
  private static final Pattern CASHTAG = Pattern.compile("[A-Za-z0-9]+(?:[._][A-Za-z0-9]+)?");
  private static final Pattern USER = Pattern.compile("[A-Za-z0-9_]{1,20}");
  private static final Pattern ID = Pattern.compile("[0-9]{1,20}");
  private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}(?:-[A-Za-z]{2,4})?");
  private static final Pattern NAME = Pattern.compile("[a-z][a-z_]*");
  private static final Pattern BARE_VALUE = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.*]*");

  private static final String DEGREES = "-?[0-9]{1,3}(?:\\.[0-9]+)?";
  private static final Pattern CIRCLE =
      Pattern.compile(DEGREES + " " + DEGREES + " [0-9]*\\.?[0-9]+(?:km|mi)");
  private static final Pattern BOX = Pattern.compile(DEGREES + "(?: " + DEGREES + "){3}");

  /** X knows these two languages only by the codes that ISO 639 has since replaced. */
  private static final Map<String, String> OLD_CODES = Map.of("he", "iw", "id", "in");

  // X documents no escape for a backslash, nor whether typographic quotes end a phrase. It matches
  // words and passes over punctuation, so a space stands in for them.
  private static final Pattern SEPARATORS =
      Pattern.compile("[\\s\\p{Z}\\p{Cc}\\\\\\u201c-\\u201f\\u2033\\u301d-\\u301f\\uff02\\uff3c]+");

  private enum Kind {
    TERM,
    RAW,
    NOT,
    ALL,
    ANY
  }

  private final Kind kind;
  private final List<Query> parts;
  private final String text;

  private Query(Kind kind, List<Query> parts, String text) {
    this.kind = kind;
    this.parts = parts;
    this.text = bounded(text);
  }

  /** Tweets that hold this word, or these words in this order. */
  public static Query phrase(String text) {
    String words = clean(text);
    return term(WORD.matcher(words).matches() ? words : quote(words));
  }

  /** Tweets that hold each of these words, in any order. */
  public static Query words(String text) {
    return all(Pattern.compile(" ").splitAsStream(clean(text)).map(Query::phrase).toList());
  }

  /** Tweets with this hashtag, given with or without its {@code #}. */
  public static Query hashtag(String tag) {
    return term("#" + checked(tag, "#", TAG, "a hashtag"));
  }

  /** Tweets with this cashtag, given with or without its {@code $}. */
  public static Query cashtag(String symbol) {
    return term("$" + checked(symbol, "$", CASHTAG, "a cashtag"));
  }

  /** Tweets that mention this username, given with or without its {@code @}. */
  public static Query mention(String username) {
    return term("@" + user(username));
  }

  /** Tweets by the user with this username or id. */
  public static Query from(String user) {
    return term("from:" + user(user));
  }

  /** Replies to the user with this username or id. */
  public static Query to(String user) {
    return term("to:" + user(user));
  }

  /** Retweets of the user with this username or id. */
  public static Query retweetsOf(String user) {
    return term("retweets_of:" + user(user));
  }

  /** Tweets in the conversation that this tweet began. */
  public static Query conversation(String tweetId) {
    return term(
        "conversation_id:"
            + checked(XUrls.tweetId(bounded(tweetId)).orElse(tweetId), "", ID, "a tweet's id"));
  }

  /** Tweets with a link that holds this URL or part of one. */
  public static Query url(String url) {
    return operator("url", url);
  }

  /**
   * Tweets in the language with this code, such as {@code en}. X refuses it on its own. Hebrew's
   * {@code he} and Indonesian's {@code id} become {@code iw} and {@code in}, the codes that X uses.
   */
  public static Query lang(String code) {
    checked(code, "", LANGUAGE, "a language code");
    return term("lang:" + OLD_CODES.getOrDefault(code.toLowerCase(Locale.ROOT), code));
  }

  /** Retweets. X refuses it on its own. */
  public static Query isRetweet() {
    return term("is:retweet");
  }

  /** Replies. X refuses it on its own. */
  public static Query isReply() {
    return term("is:reply");
  }

  /** Quote tweets. X refuses it on its own. */
  public static Query isQuote() {
    return term("is:quote");
  }

  /** Tweets with a photo, GIF or video. X refuses it on its own. */
  public static Query hasMedia() {
    return term("has:media");
  }

  /** Tweets with a link. X refuses it on its own. */
  public static Query hasLinks() {
    return term("has:links");
  }

  /**
   * Any other operator, as in {@code operator("place", "new york")}, quoted where it needs it.
   *
   * <p>The value of {@code point_radius} is a longitude, a latitude and a radius, as in {@code
   * [2.35 48.86 16km]}. That of {@code bounding_box} is west, south, east and north. The brackets
   * can be left out.
   */
  public static Query operator(String name, String value) {
    String words = clean(value);
    checked(name, "", NAME, "an operator's name");
    if (name.equals("lang")) {
      return lang(words);
    } else if (name.endsWith("point_radius")) {
      return area(name, words, CIRCLE, "a circle such as [2.35 48.86 16km]");
    } else if (name.endsWith("bounding_box")) {
      return area(name, words, BOX, "a box such as [-105.3 39.96 -105.18 40.09]");
    }
    return term(name + ":" + (BARE_VALUE.matcher(words).matches() ? words : quote(words)));
  }

  /**
   * X's own syntax, unchecked, and in parentheses when it is combined. Never give it users' text.
   */
  public static Query raw(String query) {
    if (query.isBlank()) {
      throw new IllegalArgumentException("The query is blank");
    }
    return new Query(Kind.RAW, List.of(), query.strip());
  }

  /** Tweets that match each of these. */
  public static Query all(Query... queries) {
    return all(Arguments.list("queries", queries));
  }

  /** Tweets that match each of these. */
  public static Query all(Collection<Query> queries) {
    return group(Kind.ALL, " ", Arguments.list("queries", queries));
  }

  /** Tweets that match at least one of these. */
  public static Query any(Query... queries) {
    return any(Arguments.list("queries", queries));
  }

  /** Tweets that match at least one of these. */
  public static Query any(Collection<Query> queries) {
    return group(Kind.ANY, " OR ", Arguments.list("queries", queries));
  }

  /**
   * Tweets that do not match. X advises against negating a group, so each term of one is negated
   * instead, with the same meaning. X refuses a query that only excludes.
   */
  public static Query not(Query query) {
    return switch (query.kind) {
      case TERM, RAW -> new Query(Kind.NOT, List.of(query), "-" + query.nested());
      case NOT -> query.parts.get(0);
      case ALL -> any(query.parts.stream().map(Query::not).toList());
      case ANY -> all(query.parts.stream().map(Query::not).toList());
    };
  }

  /** Tweets that match both. */
  public Query and(Query other) {
    return all(this, other);
  }

  /** Tweets that match either. */
  public Query or(Query other) {
    return any(this, other);
  }

  /** Tweets that match this and not the other. */
  public Query andNot(Query other) {
    return all(this, not(other));
  }

  private static Query group(Kind kind, String joint, Collection<Query> queries) {
    if (queries.isEmpty() || queries.size() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "A group holds from 1 to " + MAX_LENGTH + " queries, not " + queries.size());
    }
    if (queries.size() == 1) {
      return queries.iterator().next();
    }
    List<Query> parts = new ArrayList<>();
    for (Query query : queries) {
      parts.addAll(query.kind == kind ? query.parts : List.of(query));
    }
    return new Query(
        kind, parts, parts.stream().map(Query::nested).collect(Collectors.joining(joint)));
  }

  private String nested() {
    return kind == Kind.TERM || kind == Kind.NOT ? text : "(" + text + ")";
  }

  private static Query term(String text) {
    return new Query(Kind.TERM, List.of(), text);
  }

  /** X takes an area only without quotes, so nothing but its numbers may get through. */
  private static Query area(String name, String value, Pattern form, String what) {
    boolean bracketed = value.startsWith("[") && value.endsWith("]");
    String numbers = bracketed ? value.substring(1, value.length() - 1).strip() : value;
    return term(name + ":[" + checked(numbers, "", form, what) + "]");
  }

  private static String user(String user) {
    return checked(
        XUrls.username(bounded(user)).orElse(user), "@", USER, "a username or a user's id");
  }

  private static String checked(String value, String sign, Pattern form, String what) {
    String bare = bounded(value).startsWith(sign) ? value.substring(sign.length()) : value;
    if (!form.matcher(bare).matches()) {
      throw new IllegalArgumentException(
          quote(SEPARATORS.matcher(value).replaceAll(" ")) + " is not " + what);
    }
    return bare;
  }

  private static String clean(String text) {
    String words = SEPARATORS.matcher(bounded(text)).replaceAll(" ").strip();
    if (words.isEmpty()) {
      throw new IllegalArgumentException("The text has nothing to search for");
    }
    return words;
  }

  private static String quote(String words) {
    return '"' + words.replace("\"", "\\\"") + '"';
  }

  private static String bounded(String text) {
    if (text.length() > 2 * MAX_LENGTH || text.codePointCount(0, text.length()) > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "The query is longer than " + MAX_LENGTH + " characters, the most that X takes");
    }
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The query as X takes it. */
  @Override
  public String toString() {
    return text;
  }
}
