package dev.xsdk.core.internal.paging;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports the items of a page that X replaced with errors. An instance is a request's listener. */
public record OmittedItems(Consumer<? super ErrorDetail> listener) {
  /** Where a call keeps its listener. No parameter has this name. */
  public static final String LISTENER = "onOmitted";

  public OmittedItems {
    Objects.requireNonNull(listener, "listener");
  }

  /** {@code warn} is for callers that see only the items, and so not the page's errors. */
  static <P, I> void report(PagedCall<P, I> listing, P page, boolean warn) {
    List<? extends Model> errors = listing.errorsOf().apply(page);
    if (errors.isEmpty()) {
      return;
    }
    // An error about an item that came all the same concerns only one of its fields.
    Set<@Nullable String> seen = new HashSet<>();
    listing.itemsOf().apply(page).forEach(item -> seen.add(listing.idOf().apply(item)));
    List<ErrorDetail> omitted = new ArrayList<>();
    for (Model error : errors) {
      ErrorDetail detail = ErrorDetail.of(error.toJsonObject());
      if (isAboutAnItem(detail.json()) && detail.resourceId().map(seen::add).orElse(true)) {
        omitted.add(detail);
      }
    }
    if (listing.call().values().get(LISTENER) instanceof OmittedItems own) {
      omitted.forEach(own.listener());
    } else if (warn && !omitted.isEmpty()) {
      System.getLogger("dev.xsdk.calls")
          .log(
              System.Logger.Level.WARNING,
              "%s: X sent errors in place of %d items. The first: %s Use onOmitted() to get each."
                  .formatted(listing.call().endpoint().name(), omitted.size(), omitted.get(0)));
    }
  }

  /** Whether a failure is really a last page whose items were all replaced, and not a refusal. */
  static boolean areWholePage(ApiException failure) {
    return failure.status() == 200
        && !failure.isRetryable()
        && failure.body().contains("\"result_count\"")
        && failure.details().stream().allMatch(detail -> detail.resourceId().isPresent());
  }

  /** An error about an expansion names it as its parameter, or has the section "includes". */
  private static boolean isAboutAnItem(JsonObject error) {
    return error
        .string("section")
        .map("data"::equals)
        .orElseGet(() -> error.string("parameter").orElse("id").matches("ids?"));
  }
}
