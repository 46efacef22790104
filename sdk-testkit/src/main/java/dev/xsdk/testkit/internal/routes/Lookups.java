package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.ChatRoom;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.IdGenerator;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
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
  Post tweet(RoutedRequest request) {
    Post post = existing(state.posts.find(request.id(0)), "tweet", "id", request.path(0));
    if (!state.posts.isVisible(post, request.viewer())) {
      throw Refusal.withoutData(Refusal.notAuthorizedError("tweet", "id", post.id));
    }
    return post;
  }

  /** The user that the path names. */
  Account user(RoutedRequest request) {
    Account user = existing(state.accounts.get(request.id(0)), "user", "id", request.path(0));
    if (user.suspended) {
      throw Refusal.withoutData(Refusal.suspendedError("id", user.id));
    }
    return user;
  }

  /** As {@link #user}, for a listing that a protected account shows only to its followers. */
  Account readableUser(RoutedRequest request) {
    Account user = user(request);
    if (!user.showsTweetsTo(request.viewer())) {
      throw Refusal.withoutData(Refusal.notAuthorizedError("user", "id", user.id));
    }
    return user;
  }

  /** The Chat conversation that the path names. */
  ChatRoom chat(RoutedRequest request) {
    return state.chat().find(request.user(), request.path(0));
  }

  /** A tweet that a write refers to. */
  Post targetTweet(String parameter, String id) {
    return target(state.posts.find(id), "Tweet", parameter, id);
  }

  /** A user that a write refers to. */
  Account targetUser(String parameter, String id) {
    return target(state.accounts.get(id), "user", parameter, id);
  }

  /** The resource that a read asks for. If it is absent, X sends status 200 with only an error. */
  static <T> T existing(@Nullable T value, String resourceType, String parameter, String id) {
    return found(value, () -> Refusal.missing(resourceType, parameter, id));
  }

  /** The resource that a write refers to. If it is absent, X refuses the parameter. */
  static <T> T target(@Nullable T value, String kind, String parameter, String id) {
    return found(
        value, () -> Refusal.invalid(parameter, id, "There is no " + kind + " with id " + id));
  }

  static <T> T found(@Nullable T value, Supplier<Refusal> otherwise) {
    if (value == null) {
      throw otherwise.get();
    }
    return value;
  }

  <T> Response one(
      RoutedRequest request, T item, BiFunction<ResponseBuilder, T, JsonObject> render) {
    ResponseBuilder builder = new ResponseBuilder(state, request);
    return builder.response(unlessEmpty(render.apply(builder, item)));
  }

  <T> Response page(
      RoutedRequest request,
      ListingPage<T> page,
      BiFunction<ResponseBuilder, T, JsonObject> render) {
    return new ResponseBuilder(state, request).page(page, render, page.meta());
  }

  <T> Response batch(
      RoutedRequest request,
      String resourceType,
      String parameter,
      Function<String, @Nullable T> find,
      BiFunction<ResponseBuilder, T, JsonObject> render) {
    request.required(parameter);
    ResponseBuilder builder = new ResponseBuilder(state, request);
    List<JsonObject> data = new ArrayList<>();
    for (String key : new LinkedHashSet<>(request.list(parameter))) {
      T item = find.apply(parameter.equals("ids") ? RoutedRequest.checkId(parameter, key) : key);
      if (item == null) {
        builder.missing(resourceType, parameter, key);
      } else {
        data.add(render.apply(builder, item));
      }
    }
    data.removeIf(JsonObject::isEmpty);
    return builder.response(unlessEmpty(data));
  }

  /** A page of the matching tweets, newest first, within the request's bounds and exclusions. */
  Response timeline(RoutedRequest request, Predicate<Post> test) {
    Instant newest =
        state.timelineLag.isZero() ? Instant.MAX : state.time.now().minus(state.timelineLag);
    List<String> excluded = request.list("exclude");
    Stream<Post> rest =
        state
            .posts
            .upTo(ListingPage.position(request))
            .filter(post -> !post.createdAt.isAfter(newest))
            .filter(TimeBounds.of(request).and(test))
            .filter(post -> !(excluded.contains("replies") && post.isReply()))
            .filter(post -> !(excluded.contains("retweets") && post.isRetweet()))
            .filter(post -> state.posts.isVisible(post, request.viewer()));
    return tweets(request, ListingPage.take(request, rest, post -> post.id));
  }

  Response tweets(RoutedRequest request, ListingPage<Post> page) {
    List<String> ids =
        page.items().stream().map(post -> post.id).sorted(IdGenerator.ORDER).toList();
    JsonObject meta =
        ids.isEmpty()
            ? page.meta()
            : extend(page.meta(), "newest_id", ids.get(ids.size() - 1), "oldest_id", ids.get(0));
    return new ResponseBuilder(state, request).page(page, ResponseBuilder::tweet, meta);
  }

  /** A page of the tweets in a set that was filled oldest first. */
  Response tweets(RoutedRequest request, Set<String> ids) {
    List<Post> posts =
        ListingPage.reversed(ids).stream().map(state.posts::find).filter(Objects::nonNull).toList();
    return page(
        request, ListingPage.inOrder(request, posts, post -> post.id), ResponseBuilder::tweet);
  }

  Response users(RoutedRequest request, List<String> ids) {
    ListingPage<String> page = ListingPage.inOrder(request, ids, id -> id);
    return page(request, page, (builder, id) -> builder.user(targetUser("id", id)));
  }

  /** A page of the users in a set that was filled oldest first. */
  Response users(RoutedRequest request, Set<String> ids) {
    return users(request, ListingPage.reversed(ids));
  }
}
