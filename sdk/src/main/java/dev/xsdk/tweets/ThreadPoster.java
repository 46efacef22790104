package dev.xsdk.tweets;

import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.internal.steps.UserFiles;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.v2.TweetsEndpoints;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One thread being posted. Making it checks every part, since half a thread is public. */
final class ThreadPoster {
  private static final int MAX_PARTS = 250;

  /** X gets 62 seconds in all to see the part that the next one replies to. */
  private static final Backoff PAUSES =
      Backoff.doubling(Duration.ofSeconds(2), Duration.ofSeconds(32));

  private static final int MAX_TRIES = 6;

  private final StepRunner run;
  private final ThreadOptions options;
  private final List<String> parts;
  private final List<TweetsPostRequest> posts = new ArrayList<>();
  private final List<String> ids;
  private @Nullable PostKey key;
  private boolean begun;
  private boolean sending;

  ThreadPoster(StepRunner run, ThreadOptions options) {
    this.run = run;
    this.options = options;
    this.parts = options.parts();
    this.ids = new ArrayList<>(options.postedIds);
    checkCounts();
    TweetsEndpoints tweets = new TweetsEndpoints(run.transport()) {};
    Map<String, Integer> seen = new HashMap<>();
    for (int index = 0; index < parts.size(); index++) {
      String text = parts.get(index);
      UnaryOperator<TweetsPostRequest> change = options.changes.get(index);
      if (!text.isBlank()) {
        checkText(index, text);
      }
      if (change != null) {
        posts.add(change.apply(text.isBlank() ? tweets.post() : tweets.post(text)));
        continue;
      }
      Integer twin = seen.putIfAbsent(text.strip(), index);
      if (text.isBlank()) {
        throw refused(index, "is blank");
      } else if (twin != null) {
        throw refused(index, "is the same as part " + (twin + 1) + ", and X refuses repeated text");
      }
      posts.add(tweets.post(text));
    }
  }

  Step<TweetThread> start() {
    return Step.defer(this::checkKeyAndFiles)
        .then(checked -> postNext())
        .recover(
            failure -> {
              if (failure instanceof PostKey.OtherContent
                  || (failure instanceof IllegalArgumentException && !begun)) {
                throw failure;
              }
              throw new TweetThreadException(
                  ids, parts.size(), sending, options.key != null, failure);
            });
  }

  private Step<Boolean> checkKeyAndFiles() {
    if (options.key != null) {
      Poster poster = Poster.of(run, posts.get(0));
      key = PostKey.of(options.store, options.key, poster, "thread", kind(ids.size()));
      if (isPosted(parts.size())) {
        throw new PostKey.OtherContent(key);
      }
    }
    options.files.forEach(
        (index, files) -> {
          if (!isPosted(index)) {
            files.files().forEach(file -> UserFiles.checkReadable(file.path()));
          }
        });
    begun = true;
    return Step.done(true);
  }

  private boolean isPosted(int index) {
    return index < ids.size()
        || (key != null && new PostRecord(key.record(kind(index)).read()).isPosted());
  }

  private Step<TweetThread> postNext() {
    if (ids.size() == posts.size()) {
      return Step.done(new TweetThread(ids, parts));
    }
    TweetsPostRequest post = posts.get(ids.size());
    sending = true;
    return send(ids.isEmpty() ? post : post.replyTo(ids.get(ids.size() - 1)))
        .then(
            response -> {
              sending = false;
              ids.add(response.data().id());
              options.listener.accept(List.copyOf(ids));
              return postNext();
            });
  }

  private Step<TweetReply> send(TweetsPostRequest post) {
    Poster poster = Poster.of(run, post);
    Attachments files = options.filesOf(ids.size());
    PostKey known = key;
    if (known == null) {
      return files
          .upload(poster, List.of())
          .then(uploads -> untilParentIsSeen(() -> Step.send(Attachments.addTo(post, uploads)), 1));
    }
    PostOptions part = new PostOptions(post, null, true, files, options.lag);
    return untilParentIsSeen(
        () -> new KeyedPost(run, poster, known, kind(ids.size()), part).start(), 1);
  }

  private Step<TweetReply> untilParentIsSeen(Supplier<Step<TweetReply>> send, int tries) {
    return Step.defer(send)
        .recover(
            failure -> {
              if (ids.isEmpty() || tries == MAX_TRIES || !Refusals.isAboutAnUnseenParent(failure)) {
                throw failure;
              }
              return Step.after(PAUSES.after(tries), () -> untilParentIsSeen(send, tries + 1));
            });
  }

  private static String kind(int index) {
    return "thread-part-" + index;
  }

  private void checkCounts() {
    int count = parts.size();
    if (count == 0 || count > MAX_PARTS) {
      throw new IllegalArgumentException(
          "A thread has 1 to " + MAX_PARTS + " parts, and this one has " + count + ".");
    } else if (ids.size() > count) {
      throw new IllegalArgumentException(
          "resumeFrom has " + ids.size() + " ids, but the thread has only " + count + " parts.");
    }
    for (int index : options.changes.keySet()) {
      if (index < 0 || index >= count) {
        throw new IllegalArgumentException(
            "The index " + index + " names no part: the indexes go from 0 to " + (count - 1) + ".");
      }
    }
  }

  private void checkText(int index, String text) {
    int length = TweetText.weightedLength(text);
    if (length > options.maxLength) {
      throw refused(
          index,
          "has a weighted length of %s, over %s. ".formatted(length, options.maxLength)
              + "Shorten it, or set maxLength() if the account may post longer texts");
    } else if (!TweetText.isValid(text, options.maxLength)) {
      throw refused(index, "holds a character that X forbids, such as a byte-order mark (U+FEFF)");
    } else if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
      throw refused(index, "holds half of a surrogate pair, as if it was cut inside an emoji");
    }
  }

  private IllegalArgumentException refused(int index, String why) {
    return new IllegalArgumentException(
        "Part " + (index + 1) + " of " + parts.size() + " " + why + ". Nothing was posted.");
  }
}
