package dev.xsdk.feeds.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.ClientBuilder;
import dev.xsdk.core.Request;
import dev.xsdk.core.Response;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.http.ApiExceptions;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.web.model.WebData;
import dev.xsdk.feeds.web.model.WebDetailVariables;
import dev.xsdk.feeds.web.model.WebFavoriteVariables;
import dev.xsdk.feeds.web.model.WebReply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.Headers;

/**
 * A client of the GraphQL interface behind x.com. <strong>That interface is private and changes
 * without notice, and X's terms restrict automated use of it.</strong> The caller supplies the
 * query ids, the features and the headers of a session: the SDK holds no credentials, does not log
 * in and does nothing about checks for bots. It is thread-safe.
 *
 * <pre>{@code
 * try (WebTimelineClient web = WebTimelineClient.builder()
 *     .tweetDetailQueryId(queryId)
 *     .features(features)
 *     .sessionHeader("Cookie", cookie)
 *     .build()) {
 *   List<TweetView> thread = web.conversation("20").tweets();
 * }
 * }</pre>
 */
public final class WebTimelineClient extends WebServices implements AutoCloseable {
  private static final String HOME = "homeTimelineQueryId";
  private static final String DETAIL = "tweetDetailQueryId";
  private static final String FAVORITE = "favoriteTweetQueryId";

  private final Transport transport;
  private final Map<String, String> queryIds;
  private final JsonObject features;
  private final List<String> secrets;

  private WebTimelineClient(Transport transport, Builder builder) {
    super(transport);
    this.transport = transport;
    this.queryIds = Map.copyOf(builder.queryIds);
    this.features = builder.features;
    this.secrets = List.copyOf(builder.secrets);
  }

  /** A builder with no query ids, no features and no session. */
  public static Builder builder() {
    return new Builder();
  }

  /** As {@link #home(int)}, asking for 20 entries a page. */
  public WebHomePager home() {
    return home(20);
  }

  /**
   * A new walk through the home timeline. Nothing is sent yet.
   *
   * @param count how many entries to ask for; x.com takes it as a hint
   * @throws IllegalStateException if the client has no query id for it
   */
  public WebHomePager home(int count) {
    Arguments.atLeast("count", count, 1);
    String id = queryId(HOME);
    return new WebHomePager(
        variables ->
            timeline(graphql().homeTimeline(id, variables).bodyQueryId(id).features(features)),
        count);
  }

  /**
   * Gets a tweet with the first page of its conversation, blocking.
   *
   * @throws IllegalStateException if the client has no query id for it
   */
  public WebTimeline conversation(String tweetId) {
    return conversation(tweetId, Optional.empty());
  }

  /** As {@link #conversation(String)}, for the page that a cursor of an earlier one leads to. */
  public WebTimeline conversation(String tweetId, String cursor) {
    return conversation(tweetId, Optional.of(cursor));
  }

  private WebTimeline conversation(String tweetId, Optional<String> cursor) {
    WebDetailVariables variables =
        WebDetailVariables.builder()
            .focalTweetId(checked("tweetId", tweetId))
            .cursor(cursor)
            .referrer("home")
            .rankingMode("Relevance")
            .includePromotedContent(true)
            .withCommunity(true)
            .build();
    return timeline(graphql().tweetDetail(queryId(DETAIL), variables).features(features.toJson()));
  }

  /**
   * Likes a tweet, blocking. It is not sent again when its outcome is unknown.
   *
   * @throws XException unless x.com confirms it
   * @throws IllegalStateException if the client has no query id for it
   */
  public void like(String tweetId) {
    String id = queryId(FAVORITE);
    WebFavoriteVariables variables =
        WebFavoriteVariables.builder().tweetId(checked("tweetId", tweetId)).build();
    Predicate<WebReply> done =
        body -> body.data().flatMap(WebData::favoriteTweet).orElse("").equals("Done");
    if (!done.test(send(graphql().favoriteTweet(id, variables).bodyQueryId(id), done))) {
      throw new OutcomeUnknownException(
          "x.com answered FavoriteTweet with neither \"Done\" nor an error.", null);
    }
  }

  /** Ends the calls that are under way and lets go of the connections. */
  @Override
  public void close() {
    transport.close();
  }

  private WebTimeline timeline(Request<?, WebReply> request) {
    return WebTimeline.of(send(request, body -> WebTimeline.instructions(body).isPresent()));
  }

  /** GraphQL reports a failure with status 200, and often with an empty {@code data} beside it. */
  private WebReply send(Request<?, WebReply> request, Predicate<WebReply> hasResult) {
    Response<WebReply> response = request.executeWithResponse();
    WebReply body = response.body();
    if (!hasResult.test(body) && !body.errors().isEmpty()) {
      BufferedResponse failure =
          new BufferedResponse(response.status(), Headers.of(), body.toJson().getBytes(UTF_8));
      throw new ApiExceptions(
              request.operation().toString(), failure, secrets, transport.time().now())
          .ofOtherApi();
    }
    return body;
  }

  private String queryId(String setting) {
    String id = queryIds.get(setting);
    if (id == null) {
      throw new IllegalStateException(
          "This call needs its query id, from x.com's script bundle: set " + setting + ".");
    }
    return id;
  }

  private static String checked(String name, String value) {
    if (value.isBlank()) {
      throw new IllegalArgumentException(name + " is empty");
    }
    return value;
  }

  /** Sets up a {@link WebTimelineClient}. Only the calls that are made need a query id. */
  public static final class Builder extends ClientBuilder<Builder> {
    private static final Pattern SEPARATORS = Pattern.compile("[;= ]+");

    private final Map<String, String> queryIds = new HashMap<>();
    private final List<String> secrets = new ArrayList<>();
    private JsonObject features = JsonObject.empty();

    private Builder() {}

    /** The query id of {@code HomeTimeline}. */
    public Builder homeTimelineQueryId(String queryId) {
      return queryId(HOME, queryId);
    }

    /** The query id of {@code TweetDetail}. */
    public Builder tweetDetailQueryId(String queryId) {
      return queryId(DETAIL, queryId);
    }

    /** The query id of {@code FavoriteTweet}. */
    public Builder favoriteTweetQueryId(String queryId) {
      return queryId(FAVORITE, queryId);
    }

    /** The feature switches that go with the query ids; none by default. */
    public Builder features(Map<String, Boolean> features) {
      this.features = JsonObject.of(features);
      return this;
    }

    /**
     * Sends a header of the session, such as {@code Cookie}, with every call. Its value, and each
     * cookie or token in it, is kept out of messages.
     */
    public Builder sessionHeader(String name, String value) {
      String whole = Arguments.exactSecret("The header " + name, value);
      // Each call replaces the header and adds a secret, so the whole value goes last.
      Stream.concat(SEPARATORS.splitAsStream(whole), Stream.of(whole))
          .filter(part -> !part.isBlank())
          .forEach(
              part -> {
                secretHeader(name, "", part);
                secrets.add(part);
              });
      return this;
    }

    /** A new client with the settings so far. */
    public WebTimelineClient build() {
      return new WebTimelineClient(transport(), this);
    }

    private Builder queryId(String setting, String queryId) {
      queryIds.put(setting, checked(setting, queryId));
      return this;
    }
  }
}
