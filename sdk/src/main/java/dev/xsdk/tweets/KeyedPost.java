package dev.xsdk.tweets;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.DuplicatePostException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a post with a key. The key's record holds the digest of the {@code content};
 * {@code sent_after}, written before the first send; {@code ended_by}, once no send is under way;
 * {@code refused}, if X refused a later send; and the {@code reply}, once the post is known to be
 * up. Only the lock's holder writes it.
 */
final class KeyedPost {
  static final Duration KEY_LIFETIME = Duration.ofDays(365);

  private static final System.Logger LOG = System.getLogger("dev.xsdk");
  private static final Duration OWNER_LIFETIME = Duration.ofDays(7);
  private static final Duration LOCK_RETRY = Duration.ofMillis(100);
  private static final Duration LOCK_WAIT = Duration.ofMinutes(5);
  private static final int MAX_SENDS = 3;

  private final StepRunner run;
  private final StateStore store;
  private final String key;
  private final String storeKey;
  private final TweetsPostRequest post;
  private final Call<TweetReply> call;
  private final Duration lag;
  private final StoredRecord record;
  private final String digest;
  private @Nullable StoreLock lock;
  private JsonObject state = JsonObject.empty();
  private int sends;

  /**
   * @param kind keeps the keys of single posts apart from those of each part of a thread
   */
  KeyedPost(
      StepRunner run,
      StateStore store,
      String kind,
      String key,
      TweetsPostRequest post,
      Duration lag) {
    this.run = run;
    this.store = store;
    this.key = key;
    this.storeKey = kind + ":" + key;
    this.post = post;
    this.call = Requests.callOf(run.overrides().applyTo(post));
    this.lag = lag;
    this.record = new StoredRecord(store, storeKey, KEY_LIFETIME);
    this.digest = new PostContent(call).digest();
  }

  static IllegalArgumentException otherContent(String key) {
    return new IllegalArgumentException(
        "The key \""
            + key
            + "\" was used for other content, so nothing was posted. Give each post a key of its"
            + " own. To repeat one, give it the same text, options and media ids.");
  }

  Step<TweetReply> start() {
    return Step.defer(() -> awaitLock(0))
        .recover(
            failure -> {
              unlock();
              throw failure;
            })
        .map(
            reply -> {
              unlock();
              return reply;
            });
  }

  private Step<TweetReply> awaitLock(int tries) {
    if (isUp()) {
      return Step.done(reply());
    }
    lock = record.tryLock(run.transport());
    if (lock != null) {
      run.own(lock);
      return isUp() ? Step.done(reply()) : state.isEmpty() ? send() : settle(null);
    }
    if (tries >= LOCK_WAIT.dividedBy(LOCK_RETRY)) {
      throw heldElsewhere();
    }
    return Step.afterRealTime(LOCK_RETRY, () -> awaitLock(tries + 1));
  }

  private boolean isUp() {
    state = record.read();
    if (!state.isEmpty() && !digest.equals(state.get("content"))) {
      if (!state.containsKey("refused")) {
        throw otherContent(key);
      }
      state = JsonObject.empty();
    }
    return state.containsKey("reply");
  }

  private Step<TweetReply> send() {
    run.checkActive();
    // What can be refused without X is refused before there is an intent to settle.
    call.transport().credentialsFor(call);
    JsonObject before = state;
    if (!before.isEmpty() && !Objects.requireNonNull(lock).renew()) {
      throw heldElsewhere();
    }
    save(
        JsonObject.empty()
            .with("content", digest)
            .with("sent_after", state.integer("sent_after").orElse(run.now().toEpochMilli())));
    sends++;
    return Step.send(post).map(this::confirmed).recover(failure -> failed(failure, before));
  }

  private TweetReply confirmed(TweetReply reply) {
    if (reply.data().id().isEmpty()) {
      throw new OutcomeUnknownException("X's reply to the post holds no id.", null);
    }
    return finish(reply);
  }

  /**
   * @param before the record before this send; empty if it was the first
   */
  private Step<TweetReply> failed(RuntimeException failure, JsonObject before) {
    // As a duplicate, a later send shows that an earlier one is up though the timeline lacked it.
    if (!before.isEmpty() && failure instanceof DuplicatePostException) {
      sends = MAX_SENDS;
    } else if (wasRefused(failure) && !isDoubtfulRefusal(failure)) {
      throw refused(failure, before);
    }
    return settle(failure);
  }

  /** Whether a failure shows that X did not post. */
  static boolean wasRefused(RuntimeException failure) {
    return failure instanceof ApiException
        || failure instanceof BudgetExceededException
        || failure instanceof ConnectionException
        || failure instanceof CredentialsException
        || failure instanceof IllegalArgumentException;
  }

  /** Errors under a status of success, or a redirect, can follow a post that was made. */
  private static boolean isDoubtfulRefusal(RuntimeException failure) {
    return failure instanceof ApiException refusal && refusal.status() < 400;
  }

  /**
   * @param failure that of the last send; null if another execution made it
   */
  private Step<TweetReply> settle(@Nullable RuntimeException failure) {
    // After a crash nobody noted when the send ended, but it had by now.
    if (!state.containsKey("ended_by")) {
      state = state.with("ended_by", run.now().toEpochMilli());
      try {
        save(state);
      } catch (StoreException e) {
        LOG.log(System.Logger.Level.WARNING, "Could not note the end of a send of " + key, e);
      }
    }
    return new PostFinder(run, call, this::isAnothers)
        .find(time("sent_after"), time("ended_by").plus(lag))
        .then(
            found -> {
              if (found.isPresent()) {
                return Step.done(finish(TweetReply.builder().data(found.get()).build()));
              } else if (failure != null && isDoubtfulRefusal(failure)) {
                throw refused(failure, state);
              } else if (sends < MAX_SENDS) {
                return send();
              }
              throw new OutcomeUnknownException(
                  "The post with the key \""
                      + key
                      + "\" is not in the user's timeline, and X has not confirmed it. It is safe"
                      + " to repeat this call with the same key. "
                      + (failure == null ? "" : "The last send failed: " + failure.getMessage()),
                  failure);
            });
  }

  /** The post is up whether or not this is recorded. If not, a repeat finds it in the timeline. */
  private TweetReply finish(TweetReply reply) {
    try {
      record.write(JsonObject.empty().with("content", digest).with("reply", Json.plain(reply)));
      store.compareAndSet(ownerKey(reply.data().id()), null, "1 " + storeKey, OWNER_LIFETIME);
    } catch (RuntimeException e) {
      LOG.log(System.Logger.Level.WARNING, "Could not record that " + key + " is posted", e);
    }
    return reply;
  }

  /**
   * Frees the key for other content. An earlier send that seemed absent stays on record, so that a
   * repeat looks for it once more: X may only have been late to list it.
   */
  private RuntimeException refused(RuntimeException refusal, JsonObject earlierSend) {
    try {
      if (earlierSend.isEmpty()) {
        record.remove();
      } else {
        record.write(earlierSend.with("refused", true));
      }
    } catch (StoreException e) {
      refusal.addSuppressed(e);
    }
    return refusal;
  }

  private boolean isAnothers(String tweetId) {
    return store.get(ownerKey(tweetId)).filter(owner -> !owner.equals("1 " + storeKey)).isPresent();
  }

  private static String ownerKey(String tweetId) {
    return "post-key-of:" + tweetId;
  }

  private void save(JsonObject next) {
    if (!record.write(next)) {
      throw heldElsewhere();
    }
    state = next;
  }

  private Instant time(String name) {
    return Instant.ofEpochMilli(state.integer(name).orElseThrow());
  }

  private TweetReply reply() {
    return Json.read(
        state.object("reply").toJson(), Objects.requireNonNull(call.endpoint().codec()));
  }

  private void unlock() {
    if (lock != null) {
      lock.close();
    }
  }

  private OutcomeUnknownException heldElsewhere() {
    return new OutcomeUnknownException(
        "Another call is posting with the key \""
            + key
            + "\", and has not finished. Repeat this call later for its result.",
        null);
  }
}
