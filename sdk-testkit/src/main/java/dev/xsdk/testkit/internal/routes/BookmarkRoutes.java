package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.strings;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Bookmarks and their folders. */
final class BookmarkRoutes extends Routes {
  private record Folder(String id, String name, Set<String> tweetIds) {
    JsonObject json() {
      return obj("id", id, "name", name);
    }
  }

  private final Map<String, Map<String, Folder>> foldersByUser = new HashMap<>();

  BookmarkRoutes(Router router) {
    super(router);

    on("bookmarks.list", r -> find.tweets(r, r.self().bookmarks));
    on("bookmarks.add", this::add);
    on("bookmarks.addMany", this::addMany);
    on("bookmarks.remove", this::remove);
    on("bookmarks.createFolder", this::createFolder);
    on("bookmarks.folders", this::listFolders);
    on("bookmarks.inFolder", this::listFolder);
  }

  private Response add(RoutedRequest request) {
    save(request, find.targetTweet("tweet_id", request.required("tweet_id")));
    return Response.data("bookmarked", true);
  }

  private Response addMany(RoutedRequest request) {
    List<JsonObject> saved = new ArrayList<>();
    List<JsonObject> errors = new ArrayList<>();
    for (String id : strings(request.body(), "tweet_ids")) {
      Post post = state.posts.find(id);
      if (post == null) {
        errors.add(Refusal.notFoundError("tweet", "tweet_ids", id).with("tweet_id", id));
      } else {
        save(request, post);
        saved.add(obj("tweet_id", id, "bookmarked", true));
      }
    }
    return Response.ok("data", unlessEmpty(saved), "errors", unlessEmpty(errors));
  }

  private void save(RoutedRequest request, Post post) {
    Account user = request.self();
    request.body().string("folder_id").ifPresent(id -> folder(request, id).tweetIds.add(post.id));
    state.posts.bookmark(user, post.id, true);
  }

  private Response remove(RoutedRequest request) {
    String id = request.id(1);
    state.posts.bookmark(request.self(), id, false);
    folders(request).values().forEach(folder -> folder.tweetIds.remove(id));
    return Response.data("bookmarked", false);
  }

  private Response createFolder(RoutedRequest request) {
    Folder folder = new Folder(state.ids.next(), request.required("name"), new LinkedHashSet<>());
    folders(request).put(folder.id, folder);
    return Response.created(folder.json());
  }

  private Map<String, Folder> folders(RoutedRequest request) {
    return foldersByUser.computeIfAbsent(request.self().id, unused -> new LinkedHashMap<>());
  }

  private Folder folder(RoutedRequest request, String id) {
    return Lookups.target(folders(request).get(id), "folder", "folder_id", id);
  }

  private Response listFolders(RoutedRequest request) {
    List<Folder> all = List.copyOf(folders(request).values());
    return find.page(
        request, ListingPage.inOrder(request, all, Folder::id), (unused, it) -> it.json());
  }

  private Response listFolder(RoutedRequest request) {
    List<String> ids = ListingPage.reversed(folder(request, request.id(1)).tweetIds);
    return find.page(
        request, ListingPage.inOrder(request, ids, id -> id), (unused, id) -> obj("id", id));
  }
}
