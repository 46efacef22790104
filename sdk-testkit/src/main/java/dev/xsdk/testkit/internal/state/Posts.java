package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.length;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tweets, and the effects of posting, deleting, liking and retweeting. */
public final class Posts {
  public static final int MAX_WEIGHT = 280;

  private static final int RETWEET_LENGTH = 140;
  private static final int DUPLICATE_MEMORY = 100;
  private static final Pattern LINK = Pattern.compile("https?://\\S+");
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** The tweets of a recording, which search returns in this order whatever the query. */
  public final List<Post> replayed = new ArrayList<>();

  private final FakeState state;
  private final int capacity;
  private final NavigableMap<String, Post> byId = new TreeMap<>(IdGenerator.ORDER);

  Posts(FakeState state, int capacity) {
    this.state = state;
    this.capacity = capacity;
  }

  public @Nullable Post find(String id) {
    return byId.get(id);
  }

  /** The tweets up to an id, or all for "", newest first. An edit hides earlier versions. */
  public Stream<Post> upTo(String id) {
    return (id.isEmpty() ? byId : byId.headMap(id, true))
        .descendingMap().values().stream().filter(Post::isNewestVersion);
  }

  /** Every tweet, newest first. */
  public Stream<Post> all() {
    return upTo("");
  }

  public Post publish(TweetDraft draft) {
    Post previous = draft.replaces;
    return announce(previous == null ? compose(draft, state.time.now()) : edit(previous, draft));
  }

  /** An edit is a new tweet that keeps what the old one replied to and quoted. */
  private Post edit(Post previous, TweetDraft draft) {
    Optional<String> objection = previous.objectionToEdit(draft.author, state.time.now());
    if (objection.isPresent() || !draft.pollOptions.isEmpty()) {
      String reason = objection.orElse("an edit cannot add a poll");
      throw Refusal.forbidden("You are not allowed to edit this Tweet: " + reason + ".");
    }
    draft.replyTo = referenced(previous, "replied_to").orElse(null);
    draft.quote = referenced(previous, "quoted").orElse(draft.quote);
    count(previous, -1);
    draft.author.recent.remove(previous);
    Post edited = compose(draft, state.time.now());
    previous.addVersion(edited);
    return edited;
  }

  /** Whether the author has just posted the same. */
  public boolean repeats(TweetDraft draft) {
    return draft.mediaKeys.isEmpty()
        && draft.replaces == null
        && draft.author.recent.stream()
            .anyMatch(
                post ->
                    post.typed.equals(draft.text)
                        && post.reference("replied_to").equals(idOf(draft.replyTo))
                        && post.reference("quoted").equals(idOf(draft.quote)));
  }

  /** X's count of a text: 23 for a link, 2 for an emoji or a CJK character, 1 for the rest. */
  public static int weight(String text) {
    return GRAPHEME
        .matcher(LINK.matcher(text).replaceAll("x".repeat(23)))
        .results()
        .mapToInt(cluster -> cluster.group().codePoints().allMatch(Posts::isLight) ? 1 : 2)
        .sum();
  }

  public Post retweet(Account account, Post target) {
    Post original = referenced(target, "retweeted").orElse(target);
    return retweetOf(account, original.id)
        .orElseGet(() -> announce(composeRetweet(account, original, state.time.now())));
  }

  public Optional<Post> retweetOf(Account account, String tweetId) {
    return all()
        .filter(post -> post.isBy(account) && post.refersTo("retweeted", tweetId))
        .findFirst();
  }

  public void like(Account account, Post post, boolean liked) {
    if (FakeState.toggle(account.likes, post.id, liked)) {
      post.likes += liked ? 1 : -1;
      if (liked) {
        state.hooks.liked(account, post);
      }
    }
  }

  public void bookmark(Account account, String id, boolean saved) {
    Post post = find(id);
    if (FakeState.toggle(account.bookmarks, id, saved) && post != null) {
      post.bookmarks += saved ? 1 : -1;
    }
  }

  /** Deletes a tweet with all of its versions. */
  public void delete(Post post) {
    for (Post version : post.versions()) {
      byId.remove(version.id);
      replayed.remove(version);
      if (version.isNewestVersion()) {
        count(version, -1);
      }
      author(version).ifPresent(author -> author.recent.remove(version));
      state.hooks.deleted(version);
    }
  }

  /** The tweet that another has {@code retweeted}, {@code quoted} or {@code replied_to}. */
  public Optional<Post> referenced(Post post, String type) {
    return post.reference(type).map(byId::get);
  }

  public Optional<Account> author(Post post) {
    return Optional.ofNullable(state.accounts.get(post.authorId));
  }

  /** Whether a user, or the app if that is null, may read a tweet. */
  public boolean isVisible(Post post, @Nullable Account viewer) {
    Account author = state.accounts.get(post.authorId);
    return author == null || author.showsTweetsTo(viewer);
  }

  Post compose(TweetDraft draft, Instant at) {
    String id = state.ids.at(at);
    boolean isLong = weight(draft.text) > MAX_WEIGHT;
    String shown = isLong ? cut(draft.text, RETWEET_LENGTH) : draft.text;
    DeliveredTweetText markup = new DeliveredTweetText(state, shown, true);
    List<JsonObject> references = new ArrayList<>();
    Post parent = draft.replyTo;
    if (parent != null) {
      references.add(obj("type", "replied_to", "id", parent.id));
    }
    if (!draft.mediaKeys.isEmpty()) {
      markup.attach(link(draft.author.username, id) + "/photo/1", draft.mediaKeys);
    }
    if (draft.quote != null) {
      references.add(obj("type", "quoted", "id", draft.quote.id));
      markup.attach(link(username(draft.quote), draft.quote.id), List.of());
    }
    JsonObject attachments =
        obj("media_keys", unlessEmpty(draft.mediaKeys), "poll_ids", poll(draft, at));
    JsonObject note = isLong ? new DeliveredTweetText(state, draft.text, false).json() : null;
    JsonObject content =
        fields(markup.json())
            .put("note_tweet", note)
            .put("referenced_tweets", unlessEmpty(references))
            .put("conversation_id", parent == null ? null : parent.conversationId())
            .put("in_reply_to_user_id", parent == null ? null : parent.authorId)
            .put("attachments", unlessEmpty(attachments))
            .put("reply_settings", draft.replySettings)
            .put("geo", draft.placeId == null ? null : obj("place_id", draft.placeId))
            .json();
    Post post = store(new Post(id, draft.author.id, at, draft.text, content, false));
    draft.author.recent.addLast(post);
    if (draft.author.recent.size() > DUPLICATE_MEMORY) {
      draft.author.recent.removeFirst();
    }
    return post;
  }

  Post composeRetweet(Account account, Post original, Instant at) {
    String typed = "RT @" + username(original) + ": " + original.typed;
    JsonObject content =
        new DeliveredTweetText(state, cut(typed, RETWEET_LENGTH), true)
            .json()
            .with("referenced_tweets", List.of(obj("type", "retweeted", "id", original.id)));
    return store(new Post(state.ids.at(at), account.id, at, typed, content, false));
  }

  Post store(Post post) {
    byId.put(post.id, post);
    count(post, 1);
    if (byId.size() > capacity) {
      byId.pollFirstEntry();
    }
    return post;
  }

  private Post announce(Post post) {
    if (isVisible(post, null)) {
      state.streams.publish(post);
    }
    state.hooks.posted(post);
    return post;
  }

  private void count(Post post, int step) {
    author(post).ifPresent(author -> author.tweetCount += step);
    referenced(post, "replied_to").ifPresent(other -> other.replies += step);
    referenced(post, "retweeted").ifPresent(other -> other.retweets += step);
    referenced(post, "quoted").ifPresent(other -> other.quotes += step);
  }

  private @Nullable List<String> poll(TweetDraft draft, Instant at) {
    if (draft.pollOptions.isEmpty()) {
      return null;
    }
    List<JsonObject> options = new ArrayList<>();
    for (String label : draft.pollOptions) {
      options.add(obj("position", options.size() + 1, "label", label, "votes", 0));
    }
    String id = state.ids.at(at);
    state.polls.put(
        id,
        fields()
            .put("id", id)
            .put("options", options)
            .put("duration_minutes", draft.pollMinutes)
            .put("end_datetime", iso(at.plus(Duration.ofMinutes(draft.pollMinutes))))
            .put("voting_status", "open")
            .json());
    return List.of(id);
  }

  private String username(Post post) {
    return author(post).map(author -> author.username).orElse("i");
  }

  private static String link(String username, String id) {
    return "https://x.com/" + username + "/status/" + id;
  }

  private static Optional<String> idOf(@Nullable Post post) {
    return Optional.ofNullable(post).map(present -> present.id);
  }

  private static String cut(String text, int limit) {
    return length(text) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
  }

  private static boolean isLight(int c) {
    return c <= 0x10FF
        || (c >= 0x2000 && c <= 0x200D)
        || (c >= 0x2010 && c <= 0x201F)
        || (c >= 0x2032 && c <= 0x2037);
  }
}
