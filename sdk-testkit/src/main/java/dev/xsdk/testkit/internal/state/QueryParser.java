package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.strings;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.testkit.internal.wire.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a search query or a stream rule. As at X, a space binds tighter than {@code OR}. */
public final class QueryParser {
  private static final int MAX_DEPTH = 50;
  private static final Pattern OPERATOR = Pattern.compile("([a-z_]+):(?!//)(.*)", Pattern.DOTALL);
  private static final String KNOWN =
      "It knows keywords, \"phrases\", #, @, $, -, OR, (groups), from:, to:, retweets_of:, list:,"
          + " lang:, url:, conversation_id:, in_reply_to_tweet_id:, retweets_of_tweet_id:,"
          + " quotes_of_tweet_id:, min_likes:, min_replies:, min_reposts:, is:retweet, is:reply,"
          + " is:quote, is:verified, is:nullcast, has:links, has:media, has:images, has:video_link,"
          + " has:geo, has:hashtags, has:cashtags and has:mentions. For another, stub the operation:"
          + " FakeX.stub(\"tweets.search\", page).";

  /** A part of a query; {@code standalone} if X would accept it with nothing beside it. */
  private record Clause(Predicate<Post> test, boolean standalone) {}

  private final FakeState state;
  private final String source;
  private int at;

  private QueryParser(FakeState state, String source) {
    this.state = state;
    this.source = source;
  }

  public static Predicate<Post> parse(FakeState state, String source) {
    QueryParser parser = new QueryParser(state, source);
    Clause whole = parser.any(0);
    if (parser.more()) {
      throw parser.malformed("unmatched ')'");
    }
    if (!whole.standalone) {
      throw parser.malformed(
          "each alternative needs a term that is not negated and is not is:, has: or lang:");
    }
    return whole.test;
  }

  private Clause any(int depth) {
    if (depth > MAX_DEPTH) {
      throw malformed("groups nest deeper than " + MAX_DEPTH);
    }
    List<Clause> options = new ArrayList<>(List.of(all(depth)));
    while (atOr()) {
      at += 2;
      options.add(all(depth));
    }
    return new Clause(
        post -> options.stream().anyMatch(option -> option.test.test(post)),
        options.stream().allMatch(Clause::standalone));
  }

  private Clause all(int depth) {
    List<Clause> terms = new ArrayList<>();
    while (more() && source.charAt(at) != ')' && !atOr()) {
      if (take('-')) {
        terms.add(new Clause(term(depth).test.negate(), false));
      } else {
        terms.add(term(depth));
      }
    }
    if (terms.isEmpty()) {
      throw malformed("a term is missing");
    }
    return new Clause(
        post -> terms.stream().allMatch(term -> term.test.test(post)),
        terms.stream().anyMatch(Clause::standalone));
  }

  private Clause term(int depth) {
    if (take('(')) {
      Clause group = any(depth + 1);
      if (!take(')')) {
        throw malformed("missing ')'");
      }
      return group;
    }
    if (take('"')) {
      return phrase(quoted());
    }
    int start = at;
    while (!endsWord(at)) {
      at++;
    }
    String word = source.substring(start, at);
    Matcher operator = OPERATOR.matcher(word);
    if (operator.matches()) {
      String value = operator.group(2);
      return operator(operator.group(1), value.isEmpty() && take('"') ? quoted() : value);
    }
    if (word.equals("AND")) {
      throw malformed("ambiguous use of AND; a space joins two terms");
    }
    return switch (word.length() < 2 ? ' ' : word.charAt(0)) {
      case '#' -> entity("hashtags", "tag", word.substring(1));
      case '$' -> entity("cashtags", "tag", word.substring(1));
      case '@' -> entity("mentions", "username", word.substring(1));
      default -> phrase(word);
    };
  }

  private Clause operator(String name, String value) {
    if (value.isEmpty()) {
      throw malformed(name + ": needs a value");
    }
    Predicate<Post> test =
        switch (name) {
          case "from" -> isBy(value);
          case "to" -> post -> isUser(post.addresseeId(), value);
          case "retweets_of" ->
              post -> state.posts.referenced(post, "retweeted").filter(isBy(value)).isPresent();
          case "conversation_id" -> post -> post.conversationId().equals(value);
          case "in_reply_to_tweet_id" -> post -> post.refersTo("replied_to", value);
          case "retweets_of_tweet_id" -> post -> post.refersTo("retweeted", value);
          case "quotes_of_tweet_id" -> post -> post.refersTo("quoted", value);
          case "list" -> post -> isMember(value, post.authorId);
          case "min_likes" -> atLeast("like_count", value);
          case "min_replies" -> atLeast("reply_count", value);
          case "min_reposts" -> atLeast("retweet_count", value);
          case "url" -> link(SearchTokenizer.tokens(value));
          case "lang" -> post -> SearchTokenizer.language(post.typed).equals(value);
          default -> flag(name + ":" + value);
        };
    return new Clause(test, !List.of("is", "has", "lang").contains(name));
  }

  private Predicate<Post> flag(String operator) {
    return switch (operator) {
      case "is:retweet" -> Post::isRetweet;
      case "is:reply" -> Post::isReply;
      case "is:quote" -> post -> post.reference("quoted").isPresent();
      case "is:verified" ->
          post ->
              state.posts.author(post).flatMap(user -> user.json().bool("verified")).orElse(false);
      case "is:nullcast" -> post -> false;
      case "has:geo" -> post -> !post.content.object("geo").isEmpty();
      case "has:video_link", "has:videos" ->
          post -> mediaKeys(post).stream().anyMatch(key -> key.matches("(7|13)_.*"));
      case "has:links" -> post -> !post.entities("urls").isEmpty();
      case "has:hashtags", "has:cashtags", "has:mentions" ->
          post -> !post.entities(operator.substring("has:".length())).isEmpty();
      case "has:media" -> post -> !mediaKeys(post).isEmpty();
      case "has:images" -> post -> mediaKeys(post).stream().anyMatch(key -> key.startsWith("3_"));
      default -> throw Refusal.unsupported("FakeX lacks the operator " + operator + ". " + KNOWN);
    };
  }

  private boolean isMember(String listId, String userId) {
    UserList list = state.lists.get(listId);
    return list != null && list.members.contains(userId);
  }

  private Predicate<Post> atLeast(String metric, String value) {
    if (!value.matches("[0-9]{1,18}")) {
      throw malformed(value + " is not a count");
    }
    long least = Long.parseLong(value);
    return post -> post.json().object("public_metrics").integer(metric).orElse(0L) >= least;
  }

  private static List<String> mediaKeys(Post post) {
    return strings(post.content.object("attachments"), "media_keys");
  }

  private Predicate<Post> isBy(String idOrName) {
    return post -> isUser(post.authorId, idOrName);
  }

  private boolean isUser(String id, String idOrName) {
    Account named = state.named(idOrName);
    return id.equals(idOrName) || (named != null && named.id.equals(id));
  }

  private Clause phrase(String words) {
    List<String> wanted = SearchTokenizer.tokens(words);
    if (wanted.isEmpty()) {
      throw malformed("a term has no letter, digit or emoji");
    }
    return new Clause(post -> holds(post.typed, wanted), true);
  }

  private static Predicate<Post> link(List<String> wanted) {
    return post ->
        post.entities("urls").stream().anyMatch(url -> holds(text(url, "expanded_url"), wanted));
  }

  private static boolean holds(String text, List<String> wanted) {
    return Collections.indexOfSubList(SearchTokenizer.tokens(text), wanted) >= 0;
  }

  private static Clause entity(String kind, String key, String value) {
    return new Clause(
        post -> post.entities(kind).stream().anyMatch(e -> text(e, key).equalsIgnoreCase(value)),
        true);
  }

  private String quoted() {
    StringBuilder words = new StringBuilder();
    while (!take('"')) {
      take('\\');
      if (at == source.length()) {
        throw malformed("missing closing quote");
      }
      words.append(source.charAt(at++));
    }
    return words.toString();
  }

  private boolean more() {
    while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
      at++;
    }
    return at < source.length();
  }

  private boolean atOr() {
    return more() && source.startsWith("OR", at) && endsWord(at + 2);
  }

  private boolean endsWord(int index) {
    return index == source.length()
        || Character.isWhitespace(source.charAt(index))
        || "()\"".indexOf(source.charAt(index)) >= 0;
  }

  private boolean take(char expected) {
    boolean found = at < source.length() && source.charAt(at) == expected;
    if (found) {
      at++;
    }
    return found;
  }

  private Refusal malformed(String why) {
    return Refusal.invalid(
        "query",
        source,
        "There were errors processing your request: " + why + " (at position " + (at + 1) + ")");
  }
}
