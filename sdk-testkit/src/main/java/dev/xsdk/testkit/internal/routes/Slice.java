package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.obj;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Ids;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page of a listing. Its token names the first item of the next page, so that neither new items
 * nor the removal of those already read shift a page.
 */
record Slice<T>(List<T> items, @Nullable String next) {
  private static final String PREFIX = "from";

  /** The id that the page starts at, or "" for the first page. */
  static String position(Visit visit) {
    for (String name : List.of("pagination_token", "next_token", "cursor")) {
      String token = visit.param(name);
      if (token.startsWith(PREFIX) && token.length() > PREFIX.length()) {
        return token.substring(PREFIX.length());
      }
      if (!token.isEmpty()) {
        throw Refusal.invalid(
            name, token, "The `" + name + "` query parameter value [" + token + "] is not valid");
      }
    }
    return "";
  }

  /** A page of items that already start at the position. */
  static <T> Slice<T> take(Visit visit, Stream<T> rest, Function<T, String> id) {
    int size = visit.pageSize();
    List<T> items = rest.limit(size + 1L).toList();
    return items.size() <= size
        ? new Slice<>(items, null)
        : new Slice<>(items.subList(0, size), PREFIX + id.apply(items.get(size)));
  }

  /** A page of items whose ids fall. */
  static <T> Slice<T> newestFirst(Visit visit, Stream<T> all, Function<T, String> id) {
    String from = position(visit);
    return take(
        visit,
        all.filter(item -> from.isEmpty() || Ids.ORDER.compare(id.apply(item), from) <= 0),
        id);
  }

  /** A page of items in any order. */
  static <T> Slice<T> inOrder(Visit visit, List<T> all, Function<T, String> id) {
    String from = position(visit);
    int start = 0;
    while (!from.isEmpty() && start < all.size() && !id.apply(all.get(start)).equals(from)) {
      start++;
    }
    if (!from.isEmpty() && start == all.size()) {
      throw Refusal.unsupported(
          "The item that this page token starts at has been removed. List again from the start.");
    }
    return take(visit, all.subList(start, all.size()).stream(), id);
  }

  /** The ids of a set that was filled oldest first, newest first. */
  static List<String> reversed(Set<String> ids) {
    List<String> list = new ArrayList<>(ids);
    Collections.reverse(list);
    return list;
  }

  JsonObject meta() {
    return obj("result_count", items.size(), "next_token", next);
  }
}
