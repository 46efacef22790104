package dev.xsdk.tweets;

import dev.xsdk.archive.internal.IdSet;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A tree of tweets: a root, and the replies to each tweet. It is immutable.
 *
 * <pre>{@code
 * Conversation thread = client.tweets().authorThread("https://x.com/jack/status/20").execute();
 * System.out.println(thread.toMarkdown());
 * }</pre>
 *
 * <p>An edited tweet appears once, in its newest known version, and the id of any version finds it.
 * A reply whose parent is {@linkplain #missing() missing} is kept. X does not say what a missing
 * tweet replied to, so its placeholder hangs from the root.
 *
 * @since 1.2.0
 */
public final class Conversation {
  /** Why a tweet is missing. */
  public enum Reason {
    /** Its author deleted it. */
    DELETED,
    /** X does not let you see it, because the account is protected or suspended. */
    PROTECTED,
    /** X did not return it, for another reason or none. */
    UNAVAILABLE,
    /** X was not asked for it, or it is not among the saved tweets. */
    NOT_FETCHED
  }

  /** Why a conversation may lack tweets that X would return. */
  public enum Cause {
    /**
     * The request's limit was reached. Search gives the newest first, so old replies are absent.
     */
    LIMIT,
    /** The budget ran out. This is the partial result of the exception. */
    BUDGET,
    /** A call failed. This is the partial result of the exception. */
    FAILURE,
    /**
     * A {@code sinceId} or a checkpoint skipped tweets, and none were given to {@code including}.
     */
    SKIPPED,
    /** An ancestor or a saved tweet is missing, so the tweets above it are not known. */
    GAP
  }

  /** A tweet, or a placeholder for one. {@code indent} stays 0 until the tree first branches. */
  record Node(String key, @Nullable TweetView tweet, int indent) {}

  private final ReplyIndex index;
  private final String askedFor;
  private final @Nullable Cause cause;
  private final Map<String, NavigableSet<String>> replies = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<TweetView> tweets = new ArrayList<>();
  private final Map<String, Reason> missing = new LinkedHashMap<>();

  /**
   * Links tweets to a tree. The index must not change afterwards.
   *
   * @param cause {@code GAP} holds only if a tweet turns out to be missing
   */
  Conversation(ReplyIndex index, ReplyIndex.Group group, @Nullable Cause cause) {
    this.index = index;
    this.askedFor = group.askedFor();
    String root = group.root();
    Set<String> present = new HashSet<>(group.members());
    for (String key : present) {
      if (!key.equals(root)) {
        String parent = index.parent(key).orElse(root);
        link(parent, key);
        if (!parent.equals(root) && !present.contains(parent)) {
          link(root, parent);
        }
      }
    }
    walk(root);
    this.cause = cause == Cause.GAP && missing.isEmpty() ? null : cause;
  }

  /**
   * The conversation of one tweet, from tweets that you have saved. It costs nothing. Saved tweets
   * cannot show that a reply is absent, so it counts as complete unless a parent is missing.
   *
   * @throws IllegalArgumentException if the tweet is not among them
   */
  public static Conversation of(Iterable<TweetView> tweets, String idOrLink) {
    ReplyIndex index = ReplyIndex.of(tweets);
    return new Conversation(
        index, index.groupOf(IdFormat.TWEET_ID.require("idOrLink", idOrLink)), Cause.GAP);
  }

  /** As {@link #of}, for every conversation among the tweets, oldest first. */
  public static List<Conversation> allOf(Iterable<TweetView> tweets) {
    ReplyIndex index = ReplyIndex.of(tweets);
    return index.groups(key -> true).stream()
        .map(group -> new Conversation(index, group, Cause.GAP))
        .toList();
  }

  /** The tweets from the root, depth first, with older replies first and no placeholders. */
  public List<TweetView> tweets() {
    return Collections.unmodifiableList(tweets);
  }

  /** The tweet that was asked for. From {@link #allOf}, it is the oldest. */
  public TweetView tweet() {
    return Objects.requireNonNull(index.get(askedFor));
  }

  /** The first tweet, unless it is missing. */
  public Optional<TweetView> root() {
    return Optional.ofNullable(nodes.get(0).tweet());
  }

  /** The direct replies to a tweet of this conversation, or to a missing one, oldest first. */
  public List<TweetView> repliesTo(String id) {
    return repliesOf(index.key(id)).stream().map(index::get).filter(Objects::nonNull).toList();
  }

  /** The ids of the root and parents that are not here, each with the reason. */
  public Map<String, Reason> missing() {
    return Collections.unmodifiableMap(missing);
  }

  /** Whether it has all that X would return. Deleted and protected tweets may still be missing. */
  public boolean isComplete() {
    return cause == null;
  }

  /** Why it is not complete. */
  public Optional<Cause> incompleteCause() {
    return Optional.ofNullable(cause);
  }

  /** One {@code section} element with a card for each tweet, for {@link TweetHtml#stylesheet()}. */
  public String toHtml(TweetHtml cards) {
    return ConversationRenderer.html(this, cards);
  }

  /** CommonMark, with branches as nested quotes. */
  public String toMarkdown() {
    return ConversationRenderer.markdown(this);
  }

  /** Plain text, with branches indented. */
  public String toText() {
    return ConversationRenderer.text(this);
  }

  @Override
  public String toString() {
    return "Conversation{root=%s, tweets=%d, missing=%d, %s}"
        .formatted(
            nodes.get(0).key(),
            tweets.size(),
            missing.size(),
            cause == null ? "complete" : "incomplete: " + cause);
  }

  List<Node> nodes() {
    return nodes;
  }

  private void link(String parent, String reply) {
    replies.computeIfAbsent(parent, unused -> new TreeSet<>(IdSet.ORDER)).add(reply);
  }

  private NavigableSet<String> repliesOf(String key) {
    return replies.getOrDefault(key, Collections.emptyNavigableSet());
  }

  /** Uses its own stack, since a chain of replies can be deep enough to overflow Java's. */
  private void walk(String root) {
    Deque<Node> stack = new ArrayDeque<>(List.of(new Node(root, index.get(root), 0)));
    for (Node node; (node = stack.poll()) != null; ) {
      nodes.add(node);
      if (node.tweet() == null) {
        missing.put(node.key(), index.whyAbsent(node.key()));
      } else {
        tweets.add(node.tweet());
      }
      NavigableSet<String> below = repliesOf(node.key());
      int indent = node.indent() == 0 && below.size() == 1 ? 0 : node.indent() + 1;
      for (String key : below.descendingSet()) {
        stack.push(new Node(key, index.get(key), indent));
      }
    }
  }
}
