package dev.xsdk.tweets;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.internal.steps.UserFiles;
import dev.xsdk.core.json.JsonObject;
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
  private final TweetThreadRequest options;
  private final List<String> parts;
  private final List<TweetsPostRequest> posts = new ArrayList<>();
  private final List<String> ids;
  private @Nullable PostKey key;

  ThreadPoster(StepRunner run, TweetThreadRequest options) {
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
        checkOptions(index);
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

  TweetThread execute() {
    boolean begun = false;
    boolean sending = false;
    try {
      checkKeyAndFiles();
      begun = true;
      while (ids.size() < posts.size()) {
        sending = true;
        ids.add(postPart(ids.size()).data().id());
        sending = false;
        options.listener.accept(List.copyOf(ids));
      }
      return new TweetThread(ids, parts);
    } catch (RuntimeException e) {
      if (e instanceof PostKey.OtherContent || (e instanceof IllegalArgumentException && !begun)) {
        throw e;
      }
      throw new TweetThreadException(ids, parts.size(), sending, options.key != null, e);
    }
  }

  private void checkKeyAndFiles() {
    if (options.key != null) {
      Poster poster = Poster.of(run, posts.get(0));
      key = PostKey.of(options.store, options.key, poster, PostKey.threadPart(ids.size()));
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
  }

  private boolean isPosted(int index) {
    return index < ids.size()
        || (key != null && new PostRecord(key.forThreadPart(index).record().read()).isPosted());
  }

  private TweetReply postPart(int index) {
    TweetsPostRequest post =
        index == 0 ? posts.get(0) : posts.get(index).replyTo(ids.get(index - 1));
    Poster poster = Poster.of(run, post);
    Attachments files = options.files.getOrDefault(index, Attachments.NONE);
    // A key keeps its own uploads.
    List<JsonObject> uploads = key == null ? files.upload(poster, List.of()) : List.of();
    for (int tries = 1; ; tries++) {
      try {
        return key == null
            ? poster.post(Attachments.addTo(post, uploads))
            : new KeyedPost(poster, key.forThreadPart(index), post, null, files, options.lag)
                .execute();
      } catch (ApiException e) {
        if (index == 0 || tries == MAX_TRIES || !Refusals.isAboutAnUnseenParent(e)) {
          throw e;
        }
      }
      run.sleep(PAUSES.after(tries));
    }
  }

  /** Applies X's rules to a part, with stand-ins for the ids that it gets when it is sent. */
  private void checkOptions(int index) {
    TweetsPostRequest post = index == 0 ? posts.get(0) : posts.get(index).replyTo("1");
    Call<TweetReply> call =
        Requests.callOf(options.files.containsKey(index) ? post.mediaIds("1") : post);
    call.endpoint().applyRules(call);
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
