package dev.xsdk.bots;

import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one account's {@link ReplyBot} remembers in the state store. It keeps ids and no tweet's
 * text, so that a deleted tweet leaves nothing to delete.
 */
record ReplyRecords(StateStore store, String userId) {
  private static final int MAX_FAILURES = 5;
  private static final int MAX_WAITING = 1_000;

  /** After this, the key of the post still prevents a second answer. */
  private static final Duration MENTION_LIFETIME = Duration.ofDays(30);

  private static final Duration CONVERSATION_LIFETIME = Duration.ofDays(365);

  /**
   * A mention that is to be tried again, or is set aside.
   *
   * @param key the id of its first version
   * @param failures how many of its tries failed for a reason that may not pass
   */
  record Waiting(String key, String tweetId, long failures, String lastFailure) {
    private static Waiting of(JsonObject json) {
      return new Waiting(
          json.string("key").orElse(""),
          json.string("id").orElse(""),
          json.integer("failures").orElse(0L),
          json.string("last_failure").orElse(""));
    }

    boolean isSetAside() {
      return failures >= MAX_FAILURES;
    }

    SkippedMention skipped() {
      return new SkippedMention(tweetId, SkippedMention.Reason.SET_ASIDE, lastFailure);
    }

    private JsonObject toJson() {
      return JsonObject.empty()
          .with("key", key)
          .with("id", tweetId)
          .with("failures", failures)
          .with("last_failure", lastFailure);
    }
  }

  /** How far the bot has got with one mention. Its lock is held while the handler runs. */
  StoredRecord mention(String key) {
    return record("mention:" + key, MENTION_LIFETIME);
  }

  /** The key of the answer's post. Release 1.1.0's MentionBot example used the same. */
  String postKey(String key) {
    return "answer-" + userId + "-" + key;
  }

  boolean isOptedOut(String author) {
    return record("opt-out:" + author, null).read().bool("stopped").orElse(false);
  }

  /**
   * Notes that a user said stop or start, unless a later tweet of theirs has said otherwise.
   *
   * @param tweetId the tweet that says so; null if the program does
   */
  void setOptedOut(String author, boolean stopped, @Nullable String tweetId) {
    update(
        record("opt-out:" + author, null),
        json -> {
          String last = json.string("tweet_id").orElse("0");
          if (tweetId != null && Long.parseLong(tweetId) <= Long.parseLong(last)) {
            return json;
          }
          return json.with("stopped", stopped).with("tweet_id", tweetId == null ? last : tweetId);
        });
  }

  /**
   * Whether the mention is within the {@code most} answers that its author gets in its
   * conversation.
   */
  boolean mayAnswer(Mention mention, int most) {
    List<?> answered = conversation(mention).read().list("answered");
    return answered.size() < most || answered.contains(mention.key());
  }

  /** As {@link #mayAnswer}, and counts the answer, once however often it is tried. */
  boolean countAnswer(Mention mention, int most) {
    UnaryOperator<JsonObject> add =
        json -> {
          List<Object> answered = new ArrayList<>(json.list("answered"));
          if (answered.size() < most && !answered.contains(mention.key())) {
            answered.add(mention.key());
          }
          return json.with("answered", answered);
        };
    return update(conversation(mention), add).list("answered").contains(mention.key());
  }

  /** Those that were tried longest ago come first. */
  List<Waiting> waiting() {
    return record("waiting", null).read().objects("mentions").stream().map(Waiting::of).toList();
  }

  Optional<Waiting> waiting(String key) {
    return waiting().stream().filter(entry -> entry.key().equals(key)).findFirst();
  }

  /** Puts a mention at the end of the waiting list, in place of any earlier entry for it. */
  void putWaiting(Waiting entry) {
    replaceWaiting(entry.key(), entry);
  }

  void removeWaiting(String key) {
    replaceWaiting(key, null);
  }

  /** Also marks the mention as done, so that a poll does not bring it back. */
  void discard(String key) {
    update(mention(key), json -> json.with("done", true));
    removeWaiting(key);
  }

  private void replaceWaiting(String key, @Nullable Waiting entry) {
    update(
        record("waiting", null),
        json -> {
          List<JsonObject> mentions = new ArrayList<>(json.objects("mentions"));
          mentions.removeIf(other -> key.equals(other.get("key")));
          if (entry != null && mentions.size() >= MAX_WAITING) {
            throw new XException(
                FailureKind.TEMPORARY,
                "The bot cannot go on, as %d mentions are waiting or set aside. Retry or discard some. The last failure: %s"
                    .formatted(MAX_WAITING, entry.lastFailure()),
                null);
          } else if (entry != null) {
            mentions.add(entry.toJson());
          }
          return json.with("mentions", mentions);
        });
  }

  private StoredRecord conversation(Mention mention) {
    return record(
        "conversation:" + mention.conversationId() + ":" + mention.authorId(),
        CONVERSATION_LIFETIME);
  }

  private StoredRecord record(String name, @Nullable Duration lifetime) {
    return new StoredRecord(store, "reply-bot:" + userId + ":" + name, lifetime);
  }

  /** Applies a change again if another instance has written meanwhile, and gives the result. */
  private static JsonObject update(StoredRecord record, UnaryOperator<JsonObject> change) {
    while (true) {
      JsonObject before = record.read();
      JsonObject after = change.apply(before);
      if (after.equals(before) || record.write(after)) {
        return after;
      }
    }
  }
}
