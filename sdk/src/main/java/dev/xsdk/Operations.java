package dev.xsdk;

import dev.xsdk.core.Operation;
import dev.xsdk.core.internal.call.Catalogue;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.call.Retirement;
import dev.xsdk.v1.internal.V1Catalogue;
import dev.xsdk.v2.internal.V2Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The v2 and v1.1 operations, for reading responses that were saved with their request.
 *
 * <pre>{@code
 * Object response = Operations.find("GET", "/2/tweets/20").orElseThrow().decode(bytes);
 * }</pre>
 */
public final class Operations {
  private Operations() {}

  /** Every operation, v2 first. */
  public static List<Operation> all() {
    List<Operation> all = new ArrayList<>();
    for (Catalogue catalogue : List.of(new V2Catalogue(), new V1Catalogue())) {
      for (int i = 0, count = catalogue.routes().size(); i < count; i++) {
        all.add(catalogue.endpoint(i));
      }
    }
    return List.copyOf(all);
  }

  /**
   * The operation that serves a request.
   *
   * @param path such as {@code /2/users/7/followers}. A query may follow; it tells apart operations
   *     that share a path, such as v1.1's upload commands.
   */
  public static Optional<Operation> find(String method, String path) {
    int mark = path.indexOf('?');
    String[] wanted =
        (method.toUpperCase(Locale.ROOT) + " " + (mark < 0 ? path : path.substring(0, mark)))
            .split("/", -1);
    List<String> query = mark < 0 ? List.of() : List.of(path.substring(mark + 1).split("&", -1));
    Catalogue catalogue = path.startsWith("/2/") ? new V2Catalogue() : new V1Catalogue();
    List<String> routes = catalogue.routes();
    Endpoint<?> best = null;
    int bestRank = -1;
    for (int i = 0; i < routes.size(); i++) {
      int rank = rank(routes.get(i).split("/", -1), wanted);
      if (rank > bestRank
          || (rank >= 0 && rank == bestRank && isNamedBy(catalogue.endpoint(i), query))) {
        best = catalogue.endpoint(i);
        bestRank = rank;
      }
    }
    return Optional.ofNullable(best);
  }

  static List<Retirement> retirements() {
    return new V2Catalogue().retirements();
  }

  /** -1 for no match. Literal segments outrank placeholders, and early ones late ones. */
  private static int rank(String[] route, String[] wanted) {
    if (route.length != wanted.length) {
      return -1;
    }
    int rank = 0;
    for (int i = 0; i < route.length; i++) {
      String suffix = suffixAfterPlaceholder(route[i]);
      boolean matches =
          suffix == null
              ? route[i].equals(wanted[i])
              : wanted[i].length() > suffix.length() && wanted[i].endsWith(suffix);
      if (!matches) {
        return -1;
      }
      rank = rank * 2 + (suffix == null ? 1 : 0);
    }
    return rank;
  }

  private static @Nullable String suffixAfterPlaceholder(String segment) {
    return segment.startsWith("{") ? segment.substring(segment.indexOf('}') + 1) : null;
  }

  /** Whether the query holds every value that the operation always sends, and there is one. */
  private static boolean isNamedBy(Endpoint<?> endpoint, List<String> query) {
    List<Param> fixed = endpoint.params().stream().filter(Param::fixed).toList();
    return !fixed.isEmpty()
        && fixed.stream().allMatch(p -> query.contains(p.wire() + "=" + p.preset()));
  }
}
