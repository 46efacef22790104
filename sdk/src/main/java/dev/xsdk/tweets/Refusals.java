package dev.xsdk.tweets;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.error.ErrorBody;

/** What a failed call means for a post. */
final class Refusals {
  private Refusals() {}

  static boolean showsNothingWasPosted(RuntimeException failure) {
    return failure instanceof XException e
        ? e.failureKind() != FailureKind.OUTCOME_UNKNOWN && !mayFollowAPost(e)
        : failure instanceof IllegalArgumentException;
  }

  /** Errors under a status of success, or a redirect, can follow a post that was made. */
  static boolean mayFollowAPost(RuntimeException failure) {
    return failure instanceof ApiException refusal && refusal.status() < 400;
  }

  /** Whether the same request can never work. */
  static boolean isFinal(RuntimeException failure) {
    return !(failure instanceof XException e) || e.failureKind() == FailureKind.REQUEST;
  }

  static boolean isAboutMediaIds(RuntimeException failure) {
    return says(failure, "media ids are invalid");
  }

  /** X says this of a deleted tweet, but also for some seconds of one that was just posted. */
  static boolean isAboutAnUnseenParent(RuntimeException failure) {
    return says(failure, "deleted or not visible");
  }

  /** Whether X hides a tweet from the caller, who therefore is not its author. */
  static boolean isAboutAHiddenTweet(ApiException e) {
    return new ErrorBody(e.status(), e.headers(), e.body()).has("not-authorized-for-resource");
  }

  private static boolean says(RuntimeException failure, String words) {
    return failure instanceof ApiException e
        && !mayFollowAPost(e)
        && new ErrorBody(e.status(), e.headers(), e.body()).says(words);
  }
}
