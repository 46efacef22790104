package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.http.ApiExceptions;
import dev.xsdk.core.internal.http.ErrorResponse;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TweetText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the cause of a refusal from X's response, the request and the credentials. A reason that X
 * gives wins; the request is searched for a cause only where X gives none.
 */
final class CallAdvice implements ApiExceptions.Advice {
  private static final String REPLY =
      "Unless the app has Enterprise access, X allows a reply only to an author who mentioned or quoted this account.";
  private static final String QUOTE = "Quoting a post needs Enterprise access.";
  private static final String CASHTAGS =
      "Unless the app has Enterprise access, a post may hold only one cashtag.";
  private static final String ENGAGEMENT = "Liking and following need Enterprise access.";
  private static final int MAX_MEDIA = 4;

  private final Call<?> call;
  private final Endpoint<?> endpoint;
  private final AbstractCredentials credentials;
  private final AuthScheme scheme;

  CallAdvice(Call<?> call, AbstractCredentials credentials) {
    this.call = call;
    this.endpoint = call.endpoint();
    this.credentials = credentials;
    this.scheme = credentials.scheme();
  }

  @Override
  public String on(ErrorResponse refusal) {
    return MessageAdvice.on(refusal)
        .or(() -> tooLarge(refusal))
        .or(() -> videoTooLong(refusal))
        .or(() -> privateMetrics(refusal))
        .or(() -> readOnly(refusal))
        .orElseGet(
            () ->
                switch (refusal.status()) {
                  case 401 -> unauthorized(refusal);
                  case 403 -> forbidden(refusal);
                  default -> refusal.says("cashtag") && cashtags() > 1 ? CASHTAGS : "";
                });
  }

  private Optional<String> tooLarge(ErrorResponse refusal) {
    boolean chunk = !sent("segment_index").isEmpty() || endpoint.path().endsWith("/append");
    // "File too large" is about the whole upload, which smaller chunks would not help.
    boolean saysSo =
        refusal.says("too large", "too big", "exceed")
            && refusal.says("chunk", "segment", "payload", "entity");
    if (chunk && (refusal.status() == 413 || saysSo)) {
      return Optional.of(
          "The chunk is too large. Upload in smaller chunks: chunkSize(1 << 20), 1 MiB, is the size that X's guides use.");
    }
    if (refusal.status() != 413) {
      return Optional.empty();
    }
    return Optional.of(
        endpoint.body() == Endpoint.Body.MULTIPART
            ? "The file is too large for one request: make it smaller, or upload it in chunks."
            : "The request is too large.");
  }

  private static Optional<String> videoTooLong(ErrorResponse refusal) {
    return when(
        refusal.says("video longer than", "video is too long", "duration too long"),
        "The video is too long for this account. X sets the limit by the account's Premium status, and"
            + " applies it when the video is posted or sent, not when it is uploaded.");
  }

  private Optional<String> privateMetrics(ErrorResponse refusal) {
    boolean named = refusal.says("non_public_metrics", "organic_metrics", "promoted_metrics");
    if (scheme != AuthScheme.APP_BEARER) {
      return when(
          named && (refusal.isAboutAField() || refusal.status() == 403),
          "X shows private metrics only to a post's author, and only for 30 days.");
    }
    String fields = sent("tweet.fields") + sent("post.fields") + sent("media.fields");
    boolean asked = Stream.of("non_public_", "organic_", "promoted_").anyMatch(fields::contains);
    boolean unnamed = refusal.givesNoReason() || refusal.has("unsupported-authentication");
    String asUser =
        " and this call used the app's token. Give the request the user's credentials(...), or leave those fields out.";
    if (named || (asked && (refusal.isAboutAField() || (refusal.status() == 403 && unnamed)))) {
      return Optional.of("Private metrics need the user token of the post's author," + asUser);
    }
    return when(refusal.isAboutAField(), "That field needs a user's token," + asUser);
  }

  private Optional<String> readOnly(ErrorResponse refusal) {
    boolean readLevel =
        "read".equals(refusal.headers().get("x-access-level"))
            && !endpoint.method().equals("GET")
            && refusal.status() == 403
            && isVague(refusal);
    return when(
        scheme == AuthScheme.OAUTH1_USER
            && (readLevel
                || refusal.has("oauth1-permissions", "93")
                || refusal.says("read-only application", "oauth1 app permissions")),
        "The token is read-only, or lacks the permission for Direct Messages. Change the app's"
            + " permissions in X's developer console, then get a new token: an old one keeps the"
            + " permissions that it was issued with.");
  }

  private String unauthorized(ErrorResponse refusal) {
    Optional<String> clock =
        scheme == AuthScheme.OAUTH1_USER || refusal.has("135")
            ? refusal.wrongClock()
            : Optional.empty();
    if (clock.isPresent()) {
      return clock.get();
    }
    String account = credentials.account();
    if (account != null) {
      return "X no longer accepts the tokens of "
          + ErrorBodies.oneLine(account)
          + ". The user must sign in again.";
    }
    return "Check that the credentials are right and have not been revoked."
        + (scheme == AuthScheme.OAUTH2_USER
            ? " An OAuth 2 access token lasts two hours; OAuth2Flow.credentials renews it."
            : "");
  }

  private String forbidden(ErrorResponse refusal) {
    if (refusal.has("433") || refusal.says("restricted who can reply")) {
      return "The author has restricted who can reply.";
    }
    if (refusal.says("reply to this conversation", "not allowed to reply", "only reply to")) {
      return refusal.says("mentioned")
          ? REPLY + (isQuote() ? " " + QUOTE : "")
          : "The author may have restricted who can reply. " + REPLY;
    }
    if (refusal.says("quoting this post", "quoting this tweet")) {
      return QUOTE;
    }
    if (refusal.says("cashtag")) {
      return CASHTAGS;
    }
    if (refusal.has("unsupported-authentication")) {
      return scheme == AuthScheme.OAUTH2_USER && refusal.says("with oauth 2.0 application-only")
          ? "The token that was given as a user's is the app's bearer token."
          : "";
    }
    List<String> causes = new ArrayList<>();
    String scopesGuess = null;
    boolean level = refusal.has("453", "client-forbidden");
    if (level) {
      causes.add("The app's access level or project does not include this operation.");
    } else if (scheme == AuthScheme.OAUTH2_USER && (isVague(refusal) || refusal.says("scope"))) {
      List<String> granted = credentials.scopes();
      List<String> missing = endpoint.scopes().stream().filter(s -> !granted.contains(s)).toList();
      if (!granted.isEmpty() && !missing.isEmpty()) {
        return missingScopes(granted, missing);
      }
      if (!missing.isEmpty() && (refusal.givesNoReason() || refusal.says("scope"))) {
        scopesGuess = "Check that the token has the scopes " + String.join(", ", missing) + ".";
      }
    }
    if (!level && isVague(refusal) && isPost()) {
      causes.addAll(faultsOfThePost());
    }
    if (level || isVague(refusal) || refusal.says("self-serve", "enterprise", "access level")) {
      causes.addAll(selfServeLimits());
    }
    if (scopesGuess != null) {
      causes.add(scopesGuess);
    }
    return String.join(" ", causes);
  }

  /** What the post itself shows, which comes before any guess. */
  private List<String> faultsOfThePost() {
    List<String> faults = new ArrayList<>();
    int length = TweetText.weightedLength(sent("text"));
    if (length > TweetText.MAX_LENGTH) {
      faults.add(
          "The text is too long for an account without X Premium: its weighted length is %s, and the limit is %s."
              .formatted(length, TweetText.MAX_LENGTH));
    } else if (!sent("text").isBlank() && !TweetText.isValid(sent("text"))) {
      faults.add("The text holds a character that X forbids, such as a byte-order mark (U+FEFF).");
    }
    if (sent("media.media_ids").split(",").length > MAX_MEDIA) {
      faults.add("The post has more than the " + MAX_MEDIA + " media that X's guides allow.");
    }
    if (!sent("edit_options.previous_post_id").isEmpty()) {
      faults.add("Editing needs X Premium, and works only for a short time after the original.");
    }
    return faults;
  }

  private String missingScopes(List<String> granted, List<String> missing) {
    boolean readOnly =
        !endpoint.method().equals("GET") && granted.stream().noneMatch(s -> s.endsWith(".write"));
    return "The token of "
        + ErrorBodies.oneLine(String.valueOf(credentials.account()))
        + (readOnly ? " is read-only: it" : "")
        + " lacks the scope"
        + (missing.size() == 1 ? " " : "s ")
        + String.join(", ", missing)
        + ". Have the user sign in again, and ask for that too.";
  }

  /** The parts of this request that X has closed to pay-per-use apps. */
  private List<String> selfServeLimits() {
    List<String> limits = new ArrayList<>();
    if (endpoint.scopes().contains("like.write") || endpoint.scopes().contains("follows.write")) {
      limits.add(ENGAGEMENT);
    }
    if (isQuote()) {
      limits.add(QUOTE);
    }
    if (cashtags() > 1) {
      limits.add(CASHTAGS);
    }
    // Last, because only X knows whether the author mentioned this account.
    if (!sent("reply.in_reply_to_tweet_id").isEmpty()) {
      limits.add(REPLY);
    }
    return limits;
  }

  private boolean isPost() {
    return endpoint.method().equals("POST") && endpoint.path().equals("/2/tweets");
  }

  private boolean isQuote() {
    return !sent("quote_tweet_id").isEmpty();
  }

  private long cashtags() {
    return !isPost()
        ? 0
        : TweetText.entities(sent("text")).stream()
            .filter(part -> part.kind() == TextSegment.Kind.CASHTAG)
            .count();
  }

  private static boolean isVague(ErrorResponse refusal) {
    return refusal.givesNoReason() || refusal.says("not permitted to perform this action");
  }

  /** What went out under a name on the wire, as text; empty if nothing did. */
  private String sent(String wire) {
    return Objects.toString(call.sent(wire), "");
  }

  private static Optional<String> when(boolean applies, String advice) {
    return applies ? Optional.of(advice) : Optional.empty();
  }
}
