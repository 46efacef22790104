package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.IdGenerator;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page of a listing. Its token names the first item of the next page, so that neither new items
 * nor the removal of those already read shift a page.
 */
record ListingPage<T>(List<T> items, @Nullable String next) {
  private static final String PREFIX = "from";

  /** The id that the page starts at, or "" for the first page. */
  static String position(RoutedRequest request) {
    for (String name : List.of("pagination_token", "next_token", "cursor")) {
      String token = request.param(name);
      if (token.startsWith(PREFIX) && token.length() > PREFIX.length()) {
        return token.substring(PREFIX.length());
      }
      if (!token.isEmpty()) {
        throw Refusal.badValue(name, token, "is not valid");
      }
    }
    return "";
  }

  static String token(String position) {
    return PREFIX + position;
  }

  /** A page of items that already start at the position. */
  static <T> ListingPage<T> take(RoutedRequest request, Stream<T> rest, Function<T, String> id) {
    int size = request.pageSize();
    List<T> items = rest.limit(size + 1L).toList();
    return items.size() <= size
        ? new ListingPage<>(items, null)
        : new ListingPage<>(items.subList(0, size), token(id.apply(items.get(size))));
  }

  /** A page of items that are sorted by id, highest first. */
  static <T> ListingPage<T> newestFirst(
      RoutedRequest request, Stream<T> all, Function<T, String> id) {
    String from = position(request);
    Predicate<T> reached = item -> IdGenerator.ORDER.compare(id.apply(item), from) <= 0;
    return take(request, from.isEmpty() ? all : all.filter(reached), id);
  }

  /** A page of items in any order. */
  static <T> ListingPage<T> inOrder(RoutedRequest request, List<T> all, Function<T, String> id) {
    String from = position(request);
    int start = from.isEmpty() ? 0 : all.stream().map(id).toList().indexOf(from);
    if (start < 0) {
      throw Refusal.unsupported(
          "The item that this page token starts at has been removed. List again from the start.");
    }
    return take(request, all.subList(start, all.size()).stream(), id);
  }

  /** Items that were added oldest first, newest first. */
  static <T> List<T> reversed(Collection<T> items) {
    List<T> list = new ArrayList<>(items);
    Collections.reverse(list);
    return list;
  }

  <R> List<R> map(Function<T, R> render) {
    return items.stream().map(render).toList();
  }

  JsonObject meta() {
    return obj("result_count", items.size(), "next_token", next);
  }
}
