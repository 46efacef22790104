package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.UserList;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists, their members, followers and timelines. To others, a private list does not exist. */
final class ListRoutes extends Routes {
  ListRoutes(Router router) {
    super(router);

    on("lists.create", this::create);
    on("lists.get", r -> find.one(r, read(r), ResponseBuilder::list));
    on("lists.update", this::update);
    on("lists.delete", this::delete);
    on("lists.tweets", this::tweets);
    on("lists.members", r -> find.users(r, read(r).members));
    on("lists.followers", r -> find.users(r, read(r).followers));
    on("lists.addMember", r -> member(r, r.required("user_id"), true));
    on("lists.removeMember", r -> member(r, r.id(1), false));
    on("lists.ownedBy", r -> page(r, find.user(r), (list, id) -> list.owner.id.equals(id)));
    on("lists.memberships", r -> page(r, find.user(r), (list, id) -> list.members.contains(id)));
    on("lists.followedBy", r -> page(r, find.user(r), (list, id) -> list.followers.contains(id)));
    on("lists.pinnedBy", r -> page(r, r.self(), (list, id) -> list.pinnedBy.contains(id)));
    on("lists.follow", r -> follow(r, r.required("list_id"), true));
    on("lists.unfollow", r -> follow(r, r.id(1), false));
    on("lists.pin", r -> pin(r, r.required("list_id"), true));
    on("lists.unpin", r -> pin(r, r.id(1), false));
  }

  private Response create(RoutedRequest request) {
    String name = request.required("name");
    UserList list = new UserList(state.ids.next(), request.user(), state.time.now());
    list.update(request.body());
    state.lists.put(list.id, list);
    return Response.created(obj("id", list.id, "name", name));
  }

  private Response update(RoutedRequest request) {
    owned(request).update(request.body());
    return Response.data("updated", true);
  }

  private Response delete(RoutedRequest request) {
    if (visible(request, request.id(0)) == null) {
      return Response.data("deleted", false);
    }
    UserList list = owned(request);
    list.members.forEach(id -> find.targetUser("user_id", id).listedCount--);
    state.lists.remove(list.id);
    return Response.data("deleted", true);
  }

  private Response tweets(RoutedRequest request) {
    UserList list = read(request);
    return find.timeline(request, post -> list.members.contains(post.authorId));
  }

  private Response member(RoutedRequest request, String userId, boolean member) {
    UserList list = owned(request);
    Account user = find.targetUser("user_id", userId);
    if (FakeState.toggle(list.members, userId, member)) {
      user.listedCount += member ? 1 : -1;
    }
    return Response.data("is_member", member);
  }

  private Response follow(RoutedRequest request, String id, boolean following) {
    FakeState.toggle(target(request, "list_id", id).followers, request.self().id, following);
    return Response.data("following", following);
  }

  private Response pin(RoutedRequest request, String id, boolean pinned) {
    FakeState.toggle(target(request, "list_id", id).pinnedBy, request.self().id, pinned);
    return Response.data("pinned", pinned);
  }

  private Response page(
      RoutedRequest request, Account user, BiPredicate<UserList, String> related) {
    Stream<UserList> lists =
        state.lists.descendingMap().values().stream()
            .filter(list -> list.isVisibleTo(request.viewer()))
            .filter(list -> related.test(list, user.id));
    ListingPage<UserList> page = ListingPage.newestFirst(request, lists, list -> list.id);
    return find.page(request, page, ResponseBuilder::list);
  }

  private UserList read(RoutedRequest request) {
    return Lookups.existing(visible(request, request.id(0)), "list", "id", request.path(0));
  }

  private UserList owned(RoutedRequest request) {
    UserList list = target(request, "id", request.id(0));
    if (!list.owner.equals(request.user())) {
      throw Refusal.forbidden("You are not allowed to change a List of another user.");
    }
    return list;
  }

  private UserList target(RoutedRequest request, String parameter, String id) {
    return Lookups.target(visible(request, id), "List", parameter, id);
  }

  private @Nullable UserList visible(RoutedRequest request, String id) {
    UserList list = state.lists.get(id);
    return list != null && list.isVisibleTo(request.viewer()) ? list : null;
  }
}
