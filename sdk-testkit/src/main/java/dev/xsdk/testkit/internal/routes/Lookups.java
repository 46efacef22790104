package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.extend;
import static dev.xsdk.testkit.internal.wire.Shapes.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Ids;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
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
  private final World world;

  Lookups(World world) {
    this.world = world;
  }

  /** The tweet that the path names. */
  Post tweet(Visit visit) {
    return found(
        world.posts.find(visit.id(0)), () -> Refusal.missing("tweet", "id", visit.path(0)));
  }

  /** The user that the path names. */
  Account user(Visit visit) {
    return found(
        world.accounts.get(visit.id(0)), () -> Refusal.missing("user", "id", visit.path(0)));
  }

  /** A tweet that a write refers to. */
  Post targetTweet(String parameter, String id) {
    return found(
        world.posts.find(id),
        () -> Refusal.invalid(parameter, id, "There is no Tweet with id " + id));
  }

  /** A user that a write refers to. */
  Account targetUser(String parameter, String id) {
    return found(
        world.accounts.get(id),
        () -> Refusal.invalid(parameter, id, "There is no user with id " + id));
  }

  static <T> T found(@Nullable T value, Supplier<Refusal> otherwise) {
    if (value == null) {
      throw otherwise.get();
    }
    return value;
  }

  <T> Reply one(Visit visit, T item, BiFunction<Projection, T, JsonObject> render) {
    Projection projection = new Projection(world, visit);
    return projection.reply(render.apply(projection, item));
  }

  <T> Reply batch(
      Visit visit,
      String resourceType,
      String parameter,
      Function<String, @Nullable T> find,
      BiFunction<Projection, T, JsonObject> render) {
    visit.required(parameter);
    Projection projection = new Projection(world, visit);
    List<JsonObject> data = new ArrayList<>();
    for (String key : new LinkedHashSet<>(visit.list(parameter))) {
      T item = find.apply(parameter.equals("ids") ? Visit.checkId(parameter, key) : key);
      if (item == null) {
        projection.missing(resourceType, parameter, key);
      } else {
        data.add(render.apply(projection, item));
      }
    }
    return projection.reply(unlessEmpty(data));
  }

  /** A page of the matching tweets, newest first, within the request's bounds and exclusions. */
  Reply timeline(Visit visit, Predicate<Post> test) {
    Stream<Post> rest = world.posts.upTo(Slice.position(visit)).filter(bounds(visit).and(test));
    return tweets(visit, Slice.take(visit, rest, post -> post.id));
  }

  Reply tweets(Visit visit, Slice<Post> slice) {
    List<String> ids = slice.items().stream().map(post -> post.id).sorted(Ids.ORDER).toList();
    JsonObject meta =
        ids.isEmpty()
            ? slice.meta()
            : extend(slice.meta(), "newest_id", ids.get(ids.size() - 1), "oldest_id", ids.get(0));
    return new Projection(world, visit).page(slice, Projection::tweet, meta);
  }

  /** A page of the tweets in a set that was filled oldest first. */
  Reply tweets(Visit visit, Set<String> ids) {
    List<Post> posts =
        Slice.reversed(ids).stream().map(world.posts::find).filter(Objects::nonNull).toList();
    Slice<Post> slice = Slice.inOrder(visit, posts, post -> post.id);
    return new Projection(world, visit).page(slice, Projection::tweet, slice.meta());
  }

  Reply users(Visit visit, List<String> ids) {
    Slice<String> slice = Slice.inOrder(visit, ids, id -> id);
    return new Projection(world, visit)
        .page(slice, (projection, id) -> projection.user(targetUser("id", id)), slice.meta());
  }

  static Predicate<Post> bounds(Visit visit) {
    Instant start = visit.time("start_time").orElse(Instant.MIN);
    Instant end = visit.time("end_time").orElse(Instant.MAX);
    String since = visit.param("since_id");
    String until = visit.param("until_id");
    List<String> excluded = visit.list("exclude");
    return post ->
        !post.createdAt.isBefore(start)
            && post.createdAt.isBefore(end)
            && Ids.ORDER.compare(post.id, since) > 0
            && (until.isEmpty() || Ids.ORDER.compare(post.id, until) < 0)
            && !(excluded.contains("replies") && post.reference("replied_to").isPresent())
            && !(excluded.contains("retweets") && post.reference("retweeted").isPresent());
  }
}
