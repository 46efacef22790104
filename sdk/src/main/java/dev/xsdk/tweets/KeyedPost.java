package dev.xsdk.tweets;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.DuplicatePostException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.LockWait;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a post with a key. It takes the key's lock, notes each send in the key's {@link
 * PostRecord} just before it goes out, and after an unknown outcome searches the timeline before it
 * sends again.
 */
final class KeyedPost {
  private static final Duration MAX_LOCK_WAIT = Duration.ofMinutes(5);
  private static final int MAX_SENDS = 3;

  /** How far the clock of the machine that made an earlier send may be from this one's. */
  private static final Duration MAX_CLOCK_SKEW = Duration.ofMinutes(5);

  private final StepRunner run;
  private final Poster poster;
  private final PostKey key;
  private final String kind;
  private final PostOptions options;
  private final StoredRecord stored;
  private final LockWait lockWait;
  private @Nullable StoreLock lock;
  private TweetsPostRequest post;
  private volatile PostRecord record = new PostRecord(JsonObject.empty());
  private int sends;

  /**
   * @param kind {@code post}, or which part of a thread it is
   */
  KeyedPost(StepRunner run, Poster poster, PostKey key, String kind, PostOptions options) {
    this.run = run;
    this.poster = poster;
    this.key = key;
    this.kind = kind;
    this.options = options;
    this.post = options.post();
    this.stored = key.record(kind);
    this.lockWait = new LockWait(run.transport(), stored, MAX_LOCK_WAIT);
  }

  Step<TweetReply> start() {
    return Step.defer(this::tryLock)
        .recover(
            failure -> {
              if (lock != null) {
                lock.close();
              }
              if (failure instanceof StoreLock.Lost lost && lost.isOf(lock)) {
                return awaitLock();
              }
              throw failure;
            });
  }

  private Step<TweetReply> tryLock() {
    lock = null;
    if (read().isPosted()) {
      return Step.done(savedResult());
    }
    lock = stored.tryLock(run.transport());
    if (lock == null) {
      return awaitLock();
    }
    run.own(lock);
    if (read().isPosted()) {
      lock.close();
      return Step.done(savedResult());
    }
    return chooseContent();
  }

  private Step<TweetReply> awaitLock() {
    return lockWait.pauseStep().then(waited -> waited ? start() : Step.Outcome.of(heldTooLong()));
  }

  private XException heldTooLong() {
    String message =
        "Another call is posting with the key \"%s\", and has not finished. Repeat this call later for its result."
            .formatted(key.name());
    return record.mayBePosted()
        ? new OutcomeUnknownException(message, null)
        : new XException(FailureKind.TEMPORARY, message, null);
  }

  private TweetReply savedResult() {
    if (options.supplier() == null && !record.digest().equals(digest())) {
      throw new PostKey.OtherContent(key);
    }
    return Json.read(
        record.response().toJson(),
        Objects.requireNonNull(Requests.callOf(post).endpoint().codec()));
  }

  private Step<TweetReply> chooseContent() {
    if (options.supplier() != null && !record.draft().isEmpty()) {
      post = PostContent.restore(options.post(), record.draft());
    } else {
      post = options.content(run, poster, key.store());
      if (record.mayBePosted() && !record.isRefused() && !record.digest().equals(digest())) {
        return replaceUnconfirmedContent();
      } else if (!record.digest().equals(digest())) {
        record = record.cleared();
      }
    }
    return record.mayBePosted()
        ? search(finder(post), MAX_CLOCK_SKEW).then(found -> afterSearch(found, null))
        : send();
  }

  /** New content may take the place of other content only once that is shown not to be posted. */
  private Step<TweetReply> replaceUnconfirmedContent() {
    boolean hasDraft = !record.draft().isEmpty();
    if (!options.mayChange() || (!hasDraft && new PostContent(post).repliesTo().isEmpty())) {
      throw new PostKey.OtherContent(key);
    }
    // Release 1.1.0 saved no draft, so any reply to the same tweet is taken for what it sent.
    PostFinder finder =
        hasDraft ? finder(PostContent.restore(post, record.draft())) : finder(post).withAnyText();
    return search(finder, MAX_CLOCK_SKEW)
        .then(
            found -> {
              if (found.isPresent()) {
                finish(record.digest(), found.get());
                return Step.done(savedResult());
              }
              record = record.cleared();
              return send();
            });
  }

  private Step<TweetReply> send() {
    if (options.supplier() != null && record.draft().isEmpty()) {
      save(record.withDraft(PostContent.draft(post)));
    }
    List<JsonObject> earlier = record.uploads();
    return options
        .files()
        .upload(poster, earlier)
        .then(
            uploads -> {
              if (!uploads.equals(earlier)) {
                save(record.withUploads(uploads));
              }
              return sendWithMedia(uploads.stream().anyMatch(earlier::contains));
            });
  }

  private Step<TweetReply> sendWithMedia(boolean reusesMedia) {
    PostRecord before = record;
    StoreLock held = held();
    // Noting the send this late means that a failure or a crash in any wait leaves nothing to find.
    Runnable beforeEachAttempt =
        () -> {
          held.check();
          if (record.equals(before)) {
            save(before.sending(digest(), PostContent.draft(post), run.now()));
          }
        };
    sends++;
    return Step.send(
            Requests.beforeSend(Attachments.addTo(post, before.uploads()), beforeEachAttempt))
        .map(this::confirm)
        .recover(failure -> afterFailure(failure, before, reusesMedia));
  }

  private TweetReply confirm(TweetReply response) {
    if (response.data().id().isEmpty()) {
      throw new OutcomeUnknownException("X's response to the post holds no id.", null);
    }
    return finish(digest(), response);
  }

  /**
   * @param before the record before this send
   */
  private Step<TweetReply> afterFailure(
      RuntimeException failure, PostRecord before, boolean reusesMedia) {
    if (failure instanceof StoreLock.Lost lost && lost.isOf(lock)) {
      throw failure;
    } else if (before.mayBePosted() && failure instanceof DuplicatePostException) {
      // An earlier send succeeded, even though the timeline does not show it yet.
      sends = MAX_SENDS;
    } else if (reusesMedia && Refusals.isAboutMediaIds(failure)) {
      save(before.withUploads(List.of()));
      return send();
    } else if (Refusals.showsNothingWasPosted(failure)) {
      throw giveUp(failure, before);
    } else if (record.equals(before)) {
      throw failure;
    }
    return search(finder(post), before.mayBePosted() ? MAX_CLOCK_SKEW : Duration.ZERO)
        .then(found -> afterSearch(found, failure));
  }

  /**
   * @param failure that of the last send; null if another execution made it
   */
  private Step<TweetReply> afterSearch(
      Optional<TweetReply> found, @Nullable RuntimeException failure) {
    if (found.isPresent()) {
      return Step.done(finish(digest(), found.get()));
    } else if (failure instanceof ApiException refusal && Refusals.mayFollowAPost(refusal)) {
      throw giveUp(refusal, record);
    } else if (sends < MAX_SENDS) {
      return send();
    }
    throw new OutcomeUnknownException(
        "The post with the key \"%s\" is not in the user's timeline, and X has not confirmed it."
                .formatted(key.name())
            + " It is safe to repeat this call with the same key. "
            + (failure == null ? "" : "The last send failed: " + failure.getMessage()),
        failure);
  }

  /**
   * @param skew how wrong the record's times may be, if another machine may have written them
   */
  private Step<Optional<TweetReply>> search(PostFinder finder, Duration skew) {
    Instant now = run.now();
    // After a crash nobody noted when the send ended, but it has by now.
    PostRecord ended = record.ended(now);
    try {
      save(ended);
    } catch (StoreException e) {
      // The next execution then waits out the timeline's lag again, which does no harm.
      record = ended;
    }
    Instant endedBy = Collections.min(List.of(now, ended.endedBy().plus(skew)));
    return finder
        .find(ended.sentAfter().minus(skew), endedBy.plus(options.lag()))
        .map(found -> found.map(tweet -> TweetReply.builder().data(tweet).build()));
  }

  private PostFinder finder(TweetsPostRequest sent) {
    return new PostFinder(
        run,
        poster,
        new PostContent(Attachments.addTo(sent, record.uploads())),
        id -> key.belongsToAnotherKey(kind, id));
  }

  /** The post exists whether or not this is recorded. If not, a repeat finds it in the timeline. */
  private TweetReply finish(String digest, TweetReply response) {
    PostRecord posted = PostRecord.posted(digest, response);
    record = posted;
    held()
        .closeAfter(
            () -> {
              if (stored.write(posted.json())) {
                key.noteTweet(kind, response.data().id());
              }
            });
    return response;
  }

  /**
   * Frees the key for other content, and keeps the draft unless it can never be posted. An earlier
   * send that seemed absent stays on record, because X may only have been late to list it.
   */
  private RuntimeException giveUp(RuntimeException failure, PostRecord earlier) {
    PostRecord left = (Refusals.isFinal(failure) ? earlier.withoutDraft() : earlier).refused();
    held().closeAfter(left.isBlank() ? stored::remove : () -> stored.write(left.json()));
    return failure;
  }

  private PostRecord read() {
    record = new PostRecord(stored.read());
    return record;
  }

  private void save(PostRecord next) {
    if (!stored.write(next.json())) {
      throw held().lost();
    }
    record = next;
  }

  private String digest() {
    return new PostContent(post).digest(options.files().files().size());
  }

  private StoreLock held() {
    return Objects.requireNonNull(lock);
  }
}
