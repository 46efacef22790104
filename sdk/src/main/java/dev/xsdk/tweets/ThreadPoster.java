package dev.xsdk.tweets;

import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.TweetsEndpoints;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One thread being posted. Making it checks every part, since half a thread is public. */
final class ThreadPoster {
  private static final int MAX_PARTS = 250;

  private final StepRunner run;
  private final ThreadOptions options;
  private final List<String> parts;
  private final List<TweetsPostRequest> posts = new ArrayList<>();
  private final List<String> ids;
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
    String key = options.key;
    StoredRecord claim = key == null ? null : claim(key);
    return Step.defer(this::postNext)
        .recover(
            failure -> {
              if (claim != null && ids.isEmpty() && KeyedPost.wasRefused(failure)) {
                claim.remove();
              }
              throw new TweetThreadException(ids, parts.size(), sending, key != null, failure);
            });
  }

  /** Binds the key to the whole thread, so that other content is refused before any part is up. */
  private StoredRecord claim(String key) {
    List<String> digests =
        posts.stream().map(post -> new PostContent(Requests.callOf(post)).digest()).toList();
    String content = StoredHash.of(String.join(" ", digests));
    StoredRecord record = new StoredRecord(options.store, "thread:" + key, KeyedPost.KEY_LIFETIME);
    while (true) {
      JsonObject stored = record.read();
      if (!stored.isEmpty() && !content.equals(stored.get("content"))) {
        throw KeyedPost.otherContent(key);
      } else if (!stored.isEmpty() || record.write(stored.with("content", content))) {
        return record;
      }
    }
  }

  private Step<TweetReply> send(TweetsPostRequest post) {
    String key = options.key;
    return key == null
        ? Step.send(post)
        : new KeyedPost(run, options.store, "thread-part-" + ids.size(), key, post, options.lag)
            .start();
  }

  private Step<TweetThread> postNext() {
    if (ids.size() == posts.size()) {
      return Step.done(new TweetThread(ids, parts));
    }
    TweetsPostRequest post = posts.get(ids.size());
    sending = true;
    return send(ids.isEmpty() ? post : post.replyTo(ids.get(ids.size() - 1)))
        .then(
            reply -> {
              sending = false;
              ids.add(reply.data().id());
              options.listener.accept(List.copyOf(ids));
              return postNext();
            });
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
            "part(" + index + ") names no part: the indexes go from 0 to " + (count - 1) + ".");
      }
    }
  }

  private void checkText(int index, String text) {
    int length = TweetText.weightedLength(text);
    if (length > options.maxLength) {
      throw refused(
          index,
          "has a weighted length of "
              + length
              + ", over "
              + options.maxLength
              + ". Shorten it, or set maxLength() if the account may post longer texts");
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
