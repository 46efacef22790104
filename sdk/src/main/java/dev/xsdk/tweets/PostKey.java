package dev.xsdk.tweets;

import dev.xsdk.core.error.ApiException;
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
 *
 * @param kind {@link #POST}, or which {@linkplain #threadPart part} of a thread the record is for
 */
record PostKey(StateStore store, String name, String prefix, String kind) {
  static final String POST = "post";

  /** The note must outlast the records that are written after it. */
  private static final Duration OWNER_LIFETIME = PostRecord.LIFETIME.plusDays(1);

  private static final String TWEET_NOTE = "post-key-of:";
  private static final Duration TWEET_NOTE_LIFETIME = Duration.ofDays(7);

  /**
   * Finds the records of the poster's account.
   *
   * @param kind that of the first record that the key gets
   */
  static PostKey of(StateStore store, String name, Poster poster, String kind) {
    String user = poster.userId(store);
    PostKey first = new PostKey(store, name, "", kind);
    PostKey own = new PostKey(store, name, "account:" + user + ":", kind);
    String noteKey = (first.isThreadPart() ? "owner:thread:" : "owner:post:") + name;
    StoredRecord note = new StoredRecord(store, noteKey, OWNER_LIFETIME);
    while (true) {
      String owner = note.read().string("user").orElse(null);
      if (owner == null) {
        PostRecord old = new PostRecord(first.record().read());
        try {
          owner = old.isBlank() ? user : authorOf(old, poster).orElse(null);
        } catch (ApiException e) {
          if (Refusals.isAboutAHiddenTweet(e)) {
            return own;
          } else if (!Refusals.isFinal(e)) {
            throw e;
          }
        }
      }
      if (owner == null) {
        // Its post is unconfirmed or deleted. The key holds for every account, as it did in 1.1.0.
        return first;
      } else if (note.write(JsonObject.empty().with("user", owner))) {
        return owner.equals(user) ? first : own;
      }
    }
  }

  /** The author of a post that release 1.1.0 recorded. */
  private static Optional<String> authorOf(PostRecord old, Poster poster) {
    return old.response()
        .object("data")
        .string("id")
        .map(id -> new TweetsService(poster.transport()).get(id).tweetFields(TweetField.AUTHOR_ID))
        .flatMap(lookup -> poster.send(lookup).data().authorId());
  }

  static String threadPart(int index) {
    return "thread-part-" + index;
  }

  PostKey forThreadPart(int index) {
    return new PostKey(store, name, prefix, threadPart(index));
  }

  boolean isThreadPart() {
    return !kind.equals(POST);
  }

  StoredRecord record() {
    return new StoredRecord(store, storeKey(), PostRecord.LIFETIME);
  }

  /** Notes that a tweet is this key's, so that no other key takes it for its own lost post. */
  void noteTweet(String tweetId) {
    new StoredRecord(store, TWEET_NOTE + tweetId, TWEET_NOTE_LIFETIME)
        .write(JsonObject.empty().with("key", storeKey()));
  }

  /**
   * Whether a tweet is noted for some other key. This release notes a tweet only once its key has a
   * result, but 1.1.0 could leave a note of its own form, "1 KEY", for a key that has none.
   */
  boolean belongsToAnotherKey(String tweetId) {
    return store.get(TWEET_NOTE + tweetId).filter(it -> !it.equals("1 " + storeKey())).isPresent();
  }

  private String storeKey() {
    return prefix + kind + ":" + name;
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
