package dev.xsdk.chat.internal.calls;

import dev.xsdk.core.paging.Pager;
import dev.xsdk.v2.ChatEventsRequest;
import dev.xsdk.v2.model.ChatEvent;
import dev.xsdk.v2.model.ChatEventPage;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Walks a conversation's events, newest first. X bills each event that it returns, so before each
 * page this asks its caller how many more it expects to need.
 */
public final class EventCursor {
  /** An event, and the page whose keys decrypt it. */
  public record Item(ChatEvent event, ChatEventPage page) {}

  private static final int MAX_PAGE = 100;

  private final ChatEventsRequest request;
  private final LongSupplier needed;
  private Pager<Item> pager;
  private Iterator<Item> items = Collections.emptyIterator();

  /** How many more items the present pager may give. */
  private long left;

  /**
   * @param checkpoint where to go on from; null for the newest event
   */
  public EventCursor(ChatEventsRequest request, @Nullable String checkpoint, LongSupplier needed) {
    this.request = request;
    this.needed = needed;
    this.pager = (checkpoint == null ? request : request.resumeFrom(checkpoint)).items(Item::new);
  }

  /** The next event, or null at the end. If this throws, calling it again repeats the fetch. */
  public @Nullable Item next() {
    if (left == 0) {
      long size = Math.max(1, needed.getAsLong());
      left = size < MAX_PAGE ? size : Long.MAX_VALUE;
      ChatEventsRequest rest = request.resumeFrom(checkpoint());
      pager = (size < MAX_PAGE ? rest.limit(size) : rest.maxResults(MAX_PAGE)).items(Item::new);
      items = pager.iterator();
    }
    if (!items.hasNext()) {
      return null;
    }
    left--;
    return items.next();
  }

  /** The position after the last event that was given. */
  public String checkpoint() {
    return pager.checkpoint();
  }
}
