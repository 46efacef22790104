package dev.xsdk.tweets;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.model.TweetField;
import java.time.Duration;
import java.util.Optional;

/**
 * Where a store keeps one account's records for a key that the caller chose.
 *
 * <p>Release 1.1.0 had one record for a key, whatever the account. The first account to use a key
 * still gets that record, so that both releases find it and take the same lock. A note says which
 * account that is, and every other account gets records under a prefix of its own.
 */
record PostKey(StateStore store, String name, String prefix) {
  /** The note must outlast the records that are written after it. */
  private static final Duration OWNER_LIFETIME = PostRecord.LIFETIME.plusDays(1);

  private static final Duration TWEET_NOTE_LIFETIME = Duration.ofDays(7);

  /**
   * Finds the records of the poster's account.
   *
   * @param kind keeps the keys of threads apart from those of single posts
   * @param firstRecord the first record that the key gets, such as {@code post}
   */
  static PostKey of(StateStore store, String name, Poster poster, String kind, String firstRecord) {
    String user = poster.userId(store);
    PostKey first = new PostKey(store, name, "");
    PostKey own = new PostKey(store, name, "account:" + user + ":");
    StoredRecord note = new StoredRecord(store, "owner:" + kind + ":" + name, OWNER_LIFETIME);
    while (true) {
      String owner = note.read().string("user").orElse(null);
      if (owner == null) {
        PostRecord old = new PostRecord(first.record(firstRecord).read());
        try {
          owner = old.isBlank() ? user : authorOf(old, poster).orElse(null);
        } catch (ForbiddenException protectedAccount) {
          return own;
        }
      }
      if (owner == null) {
        // Nothing shows whose it is, so it holds for every account, as it did in 1.1.0.
        return first;
      } else if (note.write(JsonObject.empty().with("user", owner))) {
        return owner.equals(user) ? first : own;
      }
    }
  }

  /** The author of a post that release 1.1.0 recorded; empty if it is deleted or unconfirmed. */
  private static Optional<String> authorOf(PostRecord old, Poster poster) {
    String id = old.response().object("data").string("id").orElse(null);
    if (id == null) {
      return Optional.empty();
    }
    try {
      return poster
          .options()
          .applyTo(new TweetsService(poster.transport()).get(id).tweetFields(TweetField.AUTHOR_ID))
          .execute()
          .data()
          .authorId();
    } catch (ApiException e) {
      if (e.failureKind() != FailureKind.REQUEST || e instanceof ForbiddenException) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /**
   * @param kind {@code post}, or which part of a thread it is
   */
  StoredRecord record(String kind) {
    return new StoredRecord(store, storeKey(kind), PostRecord.LIFETIME);
  }

  /** Notes that a tweet is this key's, so that no other key takes it for its own lost post. */
  void noteTweet(String kind, String tweetId) {
    new StoredRecord(store, tweetNote(tweetId), TWEET_NOTE_LIFETIME)
        .write(JsonObject.empty().with("key", storeKey(kind)));
  }

  /**
   * Whether a tweet is noted for some other key. This release notes a tweet only once its key has a
   * result, but 1.1.0 could leave a note of its own form, "1 KEY", for a key that has none.
   */
  boolean belongsToAnotherKey(String kind, String tweetId) {
    return store
        .get(tweetNote(tweetId))
        .filter(note -> !note.equals("1 " + storeKey(kind)))
        .isPresent();
  }

  private String storeKey(String kind) {
    return prefix + kind + ":" + name;
  }

  private static String tweetNote(String tweetId) {
    return "post-key-of:" + tweetId;
  }

  /** Has a type so that a thread can throw it as it is. */
  static final class OtherContent extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    OtherContent(PostKey key) {
      super(
          "The key \""
              + key.name
              + "\" was used for other content, so nothing more was posted. Give each post a key"
              + " of its own. To repeat one, give it the same text, options and media ids. If the"
              + " text differs each time, give postOnce a supplier.");
    }
  }
}
