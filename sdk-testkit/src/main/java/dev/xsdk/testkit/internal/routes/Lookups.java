package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ReplyJson.extend;
import static dev.xsdk.testkit.internal.wire.ReplyJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.IdGenerator;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.wire.ErrorReplyException;
import dev.xsdk.testkit.internal.wire.Reply;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a request names, and answers lookups and listings of tweets and users. */
final class Lookups {
  private final FakeState state;

  Lookups(FakeState state) {
    this.state = state;
  }

  /** The tweet that the path names. */
  Post tweet(RoutedRequest routed) {
    Post post =
        found(
            state.posts.find(routed.id(0)),
            () -> ErrorReplyException.missing("tweet", "id", routed.path(0)));
    if (!state.posts.isVisible(post, routed.caller().account())) {
      throw ErrorReplyException.withoutData(
          ErrorReplyException.notAuthorized("tweet", "id", post.id));
    }
    return post;
  }

  /** The user that the path names. */
  Account user(RoutedRequest routed) {
    Account user =
        found(
            state.accounts.get(routed.id(0)),
            () -> ErrorReplyException.missing("user", "id", routed.path(0)));
    if (user.suspended) {
      throw ErrorReplyException.withoutData(ErrorReplyException.suspended("id", user.id));
    }
    return user;
  }

  /**
   * The user that the path names, for a listing that a protected account keeps to its followers.
   */
  Account readableUser(RoutedRequest routed) {
    Account user = user(routed);
    if (!user.showsTweetsTo(routed.caller().account())) {
      throw ErrorReplyException.withoutData(
          ErrorReplyException.notAuthorized("user", "id", user.id));
    }
    return user;
  }

  /** A tweet that a write refers to. */
  Post targetTweet(String parameter, String id) {
    return found(
        state.posts.find(id),
        () -> ErrorReplyException.invalid(parameter, id, "There is no Tweet with id " + id));
  }

  /** A user that a write refers to. */
  Account targetUser(String parameter, String id) {
    return found(
        state.accounts.get(id),
        () -> ErrorReplyException.invalid(parameter, id, "There is no user with id " + id));
  }

  static <T> T found(@Nullable T value, Supplier<ErrorReplyException> otherwise) {
    if (value == null) {
      throw otherwise.get();
    }
    return value;
  }

  <T> Reply one(RoutedRequest routed, T item, BiFunction<ReplyBuilder, T, JsonObject> render) {
    ReplyBuilder projection = new ReplyBuilder(state, routed);
    return projection.reply(unlessEmpty(render.apply(projection, item)));
  }

  <T> Reply batch(
      RoutedRequest routed,
      String resourceType,
      String parameter,
      Function<String, @Nullable T> find,
      BiFunction<ReplyBuilder, T, JsonObject> render) {
    routed.required(parameter);
    ReplyBuilder projection = new ReplyBuilder(state, routed);
    List<JsonObject> data = new ArrayList<>();
    for (String key : new LinkedHashSet<>(routed.list(parameter))) {
      T item = find.apply(parameter.equals("ids") ? RoutedRequest.checkId(parameter, key) : key);
      if (item == null) {
        projection.missing(resourceType, parameter, key);
      } else {
        data.add(render.apply(projection, item));
      }
    }
    data.removeIf(JsonObject::isEmpty);
    return projection.reply(unlessEmpty(data));
  }

  /** A page of the matching tweets, newest first, within the request's bounds and exclusions. */
  Reply timeline(RoutedRequest routed, Predicate<Post> test) {
    Instant newest =
        state.timelineLag.isZero() ? Instant.MAX : state.time.now().minus(state.timelineLag);
    Stream<Post> rest =
        state
            .posts
            .upTo(ListingPage.position(routed))
            .filter(post -> !post.createdAt.isAfter(newest))
            .filter(bounds(routed).and(test))
            .filter(post -> state.posts.isVisible(post, routed.caller().account()));
    return tweets(routed, ListingPage.take(routed, rest, post -> post.id));
  }

  Reply tweets(RoutedRequest routed, ListingPage<Post> slice) {
    List<String> ids =
        slice.items().stream().map(post -> post.id).sorted(IdGenerator.ORDER).toList();
    JsonObject meta =
        ids.isEmpty()
            ? slice.meta()
            : extend(slice.meta(), "newest_id", ids.get(ids.size() - 1), "oldest_id", ids.get(0));
    return new ReplyBuilder(state, routed).page(slice, ReplyBuilder::tweet, meta);
  }

  /** A page of the tweets in a set that was filled oldest first. */
  Reply tweets(RoutedRequest routed, Set<String> ids) {
    List<Post> posts =
        ListingPage.reversed(ids).stream().map(state.posts::find).filter(Objects::nonNull).toList();
    ListingPage<Post> slice = ListingPage.inOrder(routed, posts, post -> post.id);
    return new ReplyBuilder(state, routed).page(slice, ReplyBuilder::tweet, slice.meta());
  }

  Reply users(RoutedRequest routed, List<String> ids) {
    ListingPage<String> slice = ListingPage.inOrder(routed, ids, id -> id);
    return new ReplyBuilder(state, routed)
        .page(slice, (projection, id) -> projection.user(targetUser("id", id)), slice.meta());
  }

  static Predicate<Post> bounds(RoutedRequest routed) {
    TimeBounds.checkOrder(routed);
    Instant start = routed.time("start_time").orElse(Instant.MIN);
    Instant end = routed.time("end_time").orElse(Instant.MAX);
    String since = routed.param("since_id");
    String until = routed.param("until_id");
    List<String> excluded = routed.list("exclude");
    return post ->
        !post.createdAt.isBefore(start)
            && post.createdAt.isBefore(end)
            && IdGenerator.ORDER.compare(post.id, since) > 0
            && (until.isEmpty() || IdGenerator.ORDER.compare(post.id, until) < 0)
            && !(excluded.contains("replies") && post.reference("replied_to").isPresent())
            && !(excluded.contains("retweets") && post.reference("retweeted").isPresent());
  }
}
