package dev.xsdk.tweets;

import dev.xsdk.core.error.DuplicatePostException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Requests;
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
import java.util.function.Supplier;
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
  private final @Nullable Supplier<TweetsPostRequest> supplier;
  private final Attachments files;
  private final Duration lag;
  private final StoredRecord stored;
  private @Nullable StoreLock lock;
  private TweetsPostRequest post;
  private PostRecord record = new PostRecord(JsonObject.empty());
  private int sends;

  /**
   * @param post the content; with a supplier, an empty request
   * @param lag how long X may take to list a post
   */
  KeyedPost(
      Poster poster,
      PostKey key,
      TweetsPostRequest post,
      @Nullable Supplier<TweetsPostRequest> supplier,
      Attachments files,
      Duration lag) {
    this.run = poster.run();
    this.poster = poster;
    this.key = key;
    this.post = post;
    this.supplier = supplier;
    this.files = files;
    this.lag = lag;
    this.stored = key.record();
  }

  TweetReply execute() {
    LockWait wait = new LockWait(run.transport(), stored, MAX_LOCK_WAIT);
    do {
      if (read().isPosted()) {
        return savedResult();
      }
      lock = stored.tryLock(run.transport());
      try (StoreLock held = lock) {
        if (held != null) {
          return read().isPosted() ? savedResult() : postUnderLock();
        }
      } catch (StoreLock.Lost takenOver) {
        // The new holder posts it, and this execution waits for the result.
      }
    } while (run.interruptibly(wait::pause));
    String message =
        "Another call is posting with the key \"%s\", and has not finished. Repeat this call later for its result."
            .formatted(key.name());
    throw record.mayBePosted()
        ? new OutcomeUnknownException(message, null)
        : new XException(FailureKind.TEMPORARY, message, null);
  }

  private TweetReply savedResult() {
    if (supplier == null && !record.digest().equals(digest())) {
      throw new PostKey.OtherContent(key);
    }
    return TweetReply.fromJsonObject(record.response());
  }

  private TweetReply postUnderLock() {
    boolean usesDraft = supplier != null && !record.draft().isEmpty();
    if (supplier != null) {
      post = usesDraft ? PostContent.restore(post, record.draft()) : callSupplier(supplier);
    }
    // Closing waits for this, so that the lock is freed before the stores close.
    Runnable ended = run.transport().underWay().beginOnThisThread();
    try {
      if (!usesDraft && !record.digest().equals(digest())) {
        if (record.mayBePosted() && !record.isRefused() && findOtherContent()) {
          return savedResult();
        }
        record = record.cleared();
      }
      TweetReply found = record.mayBePosted() ? search(post, false, MAX_CLOCK_SKEW) : null;
      return finish(digest(), found != null ? found : sendUntilConfirmed());
    } finally {
      held().close();
      ended.run();
    }
  }

  private TweetsPostRequest callSupplier(Supplier<TweetsPostRequest> content) {
    TweetsPostRequest made =
        Objects.requireNonNull(run.interruptibly(content), "The supplier gave null");
    if (!Poster.of(run, made).userId(key.store()).equals(poster.userId(key.store()))) {
      throw new IllegalArgumentException(
          "The supplier's request is for another account than postOnce is. Call postOnce on that"
              + " account's client, or give it the same credentials(...).");
    }
    return made;
  }

  /**
   * Searches for other content that was sent with this key, and records it if it is on X. Only a
   * supplier's content or a thread's part may replace such content, and only if it is absent.
   */
  private boolean findOtherContent() {
    boolean hasDraft = !record.draft().isEmpty();
    if ((supplier == null && !key.isThreadPart())
        || (!hasDraft && new PostContent(post).repliesTo().isEmpty())) {
      throw new PostKey.OtherContent(key);
    }
    // Release 1.1.0 saved no draft, so any reply to the same tweet is taken for what it sent.
    TweetsPostRequest sent = hasDraft ? PostContent.restore(post, record.draft()) : post;
    TweetReply found = search(sent, !hasDraft, MAX_CLOCK_SKEW);
    if (found != null) {
      finish(record.digest(), found);
    }
    return found != null;
  }

  private TweetReply sendUntilConfirmed() {
    if (supplier != null && record.draft().isEmpty()) {
      save(record.withDraft(PostContent.draft(post)));
    }
    RuntimeException failure = null;
    while (sends < MAX_SENDS) {
      boolean reusesMedia = upload();
      PostRecord before = record;
      try {
        return send(before);
      } catch (StoreLock.Lost lost) {
        throw lost;
      } catch (RuntimeException e) {
        failure = e;
      }
      if (before.mayBePosted() && failure instanceof DuplicatePostException) {
        // An earlier send succeeded, even though the timeline does not show it yet.
        sends = MAX_SENDS;
      } else if (reusesMedia && Refusals.isAboutMediaIds(failure)) {
        save(before.withUploads(List.of()));
        continue;
      } else if (Refusals.showsNothingWasPosted(failure)) {
        throw giveUp(failure, before);
      } else if (record.equals(before)) {
        throw failure;
      }
      TweetReply found = search(post, false, before.mayBePosted() ? MAX_CLOCK_SKEW : Duration.ZERO);
      if (found != null) {
        return found;
      } else if (Refusals.mayFollowAPost(failure)) {
        throw giveUp(failure, record);
      }
    }
    throw new OutcomeUnknownException(
        "The post with the key \"%s\" is not in the user's timeline, and X has not confirmed it."
                .formatted(key.name())
            + " It is safe to repeat this call with the same key. "
            + (failure == null ? "" : "The last send failed: " + failure.getMessage()),
        failure);
  }

  /** Uploads the files that need it. True if an earlier upload is used again. */
  private boolean upload() {
    List<JsonObject> earlier = record.uploads();
    List<JsonObject> uploads = files.upload(poster, earlier);
    if (!uploads.equals(earlier)) {
      save(record.withUploads(uploads));
    }
    return uploads.stream().anyMatch(earlier::contains);
  }

  private TweetReply send(PostRecord before) {
    // The send is noted this late so that a crash in a wait before it leaves nothing to search for.
    Runnable beforeEachAttempt =
        () -> {
          held().check();
          if (record.equals(before)) {
            save(before.sending(digest(), PostContent.draft(post), run.now()));
            sends++;
          }
        };
    return poster.post(
        Requests.beforeSend(Attachments.addTo(post, before.uploads()), beforeEachAttempt));
  }

  /**
   * What was sent, as the timeline lists it; null if it is absent.
   *
   * @param skew how wrong the record's times may be, if another machine may have written them
   */
  private @Nullable TweetReply search(TweetsPostRequest sent, boolean anyText, Duration skew) {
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
    PostContent content = new PostContent(Attachments.addTo(sent, record.uploads()));
    return new PostFinder(poster, content, anyText, key::belongsToAnotherKey)
        .find(ended.sentAfter().minus(skew), endedBy.plus(lag))
        .map(tweet -> TweetReply.builder().data(tweet).build())
        .orElse(null);
  }

  /** The post exists whether or not this is recorded. If not, a repeat finds it in the timeline. */
  private TweetReply finish(String digest, TweetReply response) {
    PostRecord posted = PostRecord.posted(digest, response);
    record = posted;
    Runnable write =
        () -> {
          if (stored.write(posted.json())) {
            key.noteTweet(response.data().id());
          }
        };
    held().closeAfter(write);
    return response;
  }

  /**
   * Frees the key for other content, and keeps the draft unless it can never be posted. An earlier
   * send that seemed absent stays on record, because X may only have been late to list it.
   */
  private RuntimeException giveUp(RuntimeException failure, PostRecord earlier) {
    PostRecord left = earlier.refused(!Refusals.isFinal(failure));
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
    return new PostContent(post).digest(files.files().size());
  }

  private StoreLock held() {
    return Objects.requireNonNull(lock);
  }
}
