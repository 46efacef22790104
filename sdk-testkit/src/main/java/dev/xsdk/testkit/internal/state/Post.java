package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tweet. It stores only what differs between tweets, as a test may post hundreds of thousands.
 */
public final class Post {
  private static final Duration EDIT_WINDOW = Duration.ofMinutes(30);
  private static final int MAX_EDITS = 5;

  public final String id;
  public final String authorId;
  public final Instant createdAt;

  /** The v2 keys that are not the same for every tweet. */
  public final JsonObject content;

  /** The text as it was typed, with its links whole and nothing escaped. */
  final String typed;

  int likes;
  int replies;
  int retweets;
  int quotes;
  int bookmarks;
  private final boolean recorded;

  /** Every version, oldest first, in one list that they share; null if there was no edit. */
  private @Nullable List<Post> versions;

  Post(
      String id,
      String authorId,
      Instant createdAt,
      String typed,
      JsonObject content,
      boolean recorded) {
    this.id = id;
    this.authorId = authorId;
    this.createdAt = createdAt;
    this.typed = typed;
    this.content = content;
    this.recorded = recorded;
  }

  /**
   * The id of the tweet that this one has {@code retweeted}, {@code quoted} or {@code replied_to}.
   */
  public Optional<String> reference(String type) {
    return content.objects("referenced_tweets").stream()
        .filter(reference -> text(reference, "type").equals(type))
        .map(reference -> text(reference, "id"))
        .findFirst();
  }

  public boolean refersTo(String type, String tweetId) {
    return reference(type).filter(tweetId::equals).isPresent();
  }

  public boolean isBy(Account account) {
    return authorId.equals(account.id);
  }

  public boolean isRetweet() {
    return reference("retweeted").isPresent();
  }

  public boolean isReply() {
    return reference("replied_to").isPresent();
  }

  /** The id of the user whom this tweet answers, or "". */
  public String addresseeId() {
    return text(content, "in_reply_to_user_id");
  }

  public boolean isRetweeted() {
    return retweets > 0;
  }

  public String conversationId() {
    return content.string("conversation_id").orElse(id);
  }

  /** The entities of one kind, in the whole text. */
  public List<JsonObject> entities(String kind) {
    JsonObject holder = content.containsKey("note_tweet") ? content.object("note_tweet") : content;
    return holder.object("entities").objects(kind);
  }

  public boolean mentions(Account account) {
    return entities("mentions").stream()
        .anyMatch(mention -> text(mention, "username").equalsIgnoreCase(account.username));
  }

  /** Every version of this tweet, oldest first. */
  public List<Post> versions() {
    return versions == null ? List.of(this) : versions;
  }

  public List<String> versionIds() {
    return versions().stream().map(version -> version.id).toList();
  }

  boolean isNewestVersion() {
    return versions == null || versions.get(versions.size() - 1).equals(this);
  }

  void addVersion(Post edited) {
    if (versions == null) {
      versions = new ArrayList<>(List.of(this));
    }
    versions.add(edited);
    edited.versions = versions;
  }

  /** Why X would refuse an edit by this user at this time, if it would. */
  Optional<String> objectionToEdit(Account editor, Instant now) {
    if (!isBy(editor)) {
      return Optional.of("it is by another user");
    }
    if (editor.lacksPremium()) {
      return Optional.of("editing needs X Premium");
    }
    if (!isEditEligible()) {
      return Optional.of("polls, retweets and replies to others cannot be edited");
    }
    if (!isNewestVersion()) {
      return Optional.of("it has a newer version");
    }
    if (versions().size() > MAX_EDITS) {
      return Optional.of("it has been edited " + MAX_EDITS + " times");
    }
    return now.isAfter(editableUntil())
        ? Optional.of("it was first posted over 30 minutes ago")
        : Optional.empty();
  }

  private boolean isEditEligible() {
    return !recorded
        && !content.object("attachments").containsKey("poll_ids")
        && !isRetweet()
        && content.string("in_reply_to_user_id").orElse(authorId).equals(authorId);
  }

  private Instant editableUntil() {
    return versions().get(0).createdAt.plus(EDIT_WINDOW);
  }

  /** The v2 tweet with every field that it has. */
  public JsonObject json() {
    if (recorded) {
      return content;
    }
    return fields(content)
        .put("id", id)
        .put("edit_history_tweet_ids", versionIds())
        .put("author_id", authorId)
        .put("created_at", iso(createdAt.truncatedTo(ChronoUnit.SECONDS)))
        .put("conversation_id", conversationId())
        .put("lang", SearchTokenizer.language(typed))
        .put("possibly_sensitive", false)
        .put("reply_settings", content.string("reply_settings").orElse("everyone"))
        .put(
            "edit_controls",
            obj(
                "edits_remaining", MAX_EDITS + 1 - versions().size(),
                "is_edit_eligible", isEditEligible(),
                "editable_until", iso(editableUntil().truncatedTo(ChronoUnit.SECONDS))))
        .put(
            "public_metrics",
            obj(
                "retweet_count", retweets,
                "reply_count", replies,
                "like_count", likes,
                "quote_count", quotes,
                "bookmark_count", bookmarks,
                "impression_count", 0))
        .json();
  }
}
