package dev.xsdk.feeds.web;

import dev.xsdk.core.error.PagingException;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.feeds.web.model.WebHomeVariables;
import dev.xsdk.view.TweetView;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Walks the home timeline in both directions, telling x.com which tweets it has given. The first
 * call, either way, gets the first page. A call that fails can be made again. Not thread-safe.
 *
 * <pre>{@code
 * WebHomePager home = web.home();
 * Optional<WebTimeline> first = home.older();
 * Optional<WebTimeline> second = home.older();
 * WebTimeline since = home.newer();
 * }</pre>
 */
public final class WebHomePager {
  private static final int SEEN_IDS = 200;
  private static final int FOLLOWED_CURSORS = 1000;

  private final Function<WebHomeVariables, WebTimeline> fetch;
  private final int count;
  private final Set<String> seen = Collections.newSetFromMap(Lru.map(SEEN_IDS));
  private final Set<String> followed = Collections.newSetFromMap(Lru.map(FOLLOWED_CURSORS));
  private boolean started;
  private Optional<String> top = Optional.empty();
  private Optional<String> bottom = Optional.empty();

  WebHomePager(Function<WebHomeVariables, WebTimeline> fetch, int count) {
    this.fetch = fetch;
    this.count = count;
  }

  /**
   * The next page downwards; empty once there is no more.
   *
   * @throws PagingException if x.com leads back to a page that it has given
   */
  public Optional<WebTimeline> older() {
    if (started && bottom.isEmpty()) {
      return Optional.empty();
    }
    if (bottom.filter(followed::contains).isPresent()) {
      throw new PagingException(
          "x.com sent a cursor that it had sent before, so pages would repeat.");
    }
    Optional<String> cursor = bottom;
    WebTimeline page = page(cursor);
    cursor.ifPresent(followed::add);
    bottom = below(page);
    return Optional.of(page).filter(WebHomePager::hasContent);
  }

  /** What has appeared above the pages so far, which may be nothing. Call it again to poll. */
  public WebTimeline newer() {
    WebTimeline page = page(top);
    top = page.topCursor().or(() -> top);
    return page;
  }

  private WebTimeline page(Optional<String> cursor) {
    WebTimeline page =
        fetch.apply(
            WebHomeVariables.builder().count(count).cursor(cursor).seenTweetIds(seen).build());
    page.tweets().stream().map(TweetView::id).forEach(seen::add);
    if (!started) {
      started = true;
      top = page.topCursor();
      bottom = below(page);
    }
    return page;
  }

  private static Optional<String> below(WebTimeline page) {
    return page.bottomCursor().filter(cursor -> hasContent(page) && !page.endsAtBottom());
  }

  /** Cursors alone mean the end. A page of entries of unknown kinds does not. */
  private static boolean hasContent(WebTimeline page) {
    return page.entries().stream().anyMatch(entry -> entry.kind() != WebEntry.Kind.CURSOR);
  }
}
