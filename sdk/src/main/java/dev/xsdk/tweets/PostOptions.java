package dev.xsdk.tweets;

import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.v2.TweetsPostRequest;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link KeyedPost} is to post.
 *
 * @param post the content; with a supplier, an empty request
 * @param mayChange whether it may replace other content that was sent but is not on X
 * @param lag how long X may take to list a post
 */
record PostOptions(
    TweetsPostRequest post,
    @Nullable Supplier<TweetsPostRequest> supplier,
    boolean mayChange,
    Attachments files,
    Duration lag) {

  /** Calls the supplier, if there is one. */
  TweetsPostRequest content(StepRunner run, Poster poster, StateStore store) {
    if (supplier == null) {
      return post;
    }
    TweetsPostRequest made = Objects.requireNonNull(supplier.get(), "The supplier gave null");
    if (!Poster.of(run, made).userId(store).equals(poster.userId(store))) {
      throw new IllegalArgumentException(
          "The supplier's request is for another account than postOnce is. Call postOnce on that"
              + " account's client, or give it the same credentials(...).");
    }
    return made;
  }
}
