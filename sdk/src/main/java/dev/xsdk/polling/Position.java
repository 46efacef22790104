package dev.xsdk.polling;

import dev.xsdk.core.json.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * How far a poller has got: the record that it stores. One poll changes it, on one thread. The JSON
 * keys are those of release 1.1.0, which may share the record and ignores keys that it lacks.
 */
final class Position {
  private static final int MAX_PAGE_STARTS = 2_000;

  /** Names the request, so that two pollers cannot share a name by mistake. */
  final String listing;

  /** The start time of the last poll that delivered every new tweet, by X's clock. */
  Instant caughtUpAt;

  /** With {@code since_id}: every tweet up to this id is delivered or skipped. 0 if none is. */
  long after;

  /** Whether {@link #after} is the id of a listed tweet, rather than one made from a time. */
  boolean afterIsListed;

  /** Whether the start was taken from this machine's clock, and not yet compared with X's. */
  boolean byLocalClock;

  /** With {@code since_id}: the oldest tweet known to be waiting, if it is above {@link #after}. */
  long oldestWaiting;

  /** Without {@code since_id}: the ids that were last delivered, in the listing's order. */
  final List<String> seen = new ArrayList<>();

  /** Whether {@link #seen} reaches to the listing's end, so that every other tweet is new. */
  boolean seenAll;

  /** Where each page of a backlog starts that is still to be delivered, newest page first. */
  final List<String> pageStarts = new ArrayList<>();

  /** How many tweets have been fetched on the way back to the backlog's oldest page. */
  long listed;

  Position(String listing, Instant caughtUpAt) {
    this.listing = listing;
    this.caughtUpAt = caughtUpAt;
  }

  static Position of(JsonObject json) {
    Position position =
        new Position(
            json.string("listing").orElse(""),
            Instant.ofEpochMilli(json.integer("checked").orElse(0L)));
    position.after = Long.parseLong(json.string("after").orElse("0"));
    position.afterIsListed = json.bool("after_is_listed").orElse(false);
    position.byLocalClock = json.bool("by_local_clock").orElse(false);
    position.oldestWaiting = Long.parseLong(json.string("due").orElse("0"));
    json.list("seen").forEach(id -> position.seen.add(String.valueOf(id)));
    position.seenAll = json.bool("seen_all").orElse(false);
    json.list("marks").forEach(start -> position.pageStarts.add(String.valueOf(start)));
    position.listed = json.integer("listed").orElse(0L);
    return position;
  }

  JsonObject toJson() {
    return JsonObject.empty()
        .with("listing", listing)
        .with("checked", caughtUpAt.toEpochMilli())
        .with("after", Long.toString(after))
        .with("after_is_listed", afterIsListed)
        .with("by_local_clock", byLocalClock)
        .with("due", Long.toString(oldestWaiting))
        .with("seen", seen)
        .with("seen_all", seenAll)
        .with("marks", pageStarts)
        .with("listed", listed);
  }

  /** Where the oldest page that is still to be delivered starts; "" for the listing's top. */
  String oldestPageStart() {
    return pageStarts.isEmpty() ? "" : pageStarts.get(pageStarts.size() - 1);
  }

  /** A start that is dropped for room is found again from the one above, with one more request. */
  void addPageStart(String start) {
    if (pageStarts.size() == MAX_PAGE_STARTS) {
      for (int i = MAX_PAGE_STARTS / 2; i > 0; i -= 2) {
        pageStarts.remove(i);
      }
    }
    pageStarts.add(start);
  }

  /** Forgets the page that starts here, and the older ones. */
  void dropFrom(String start) {
    int at = start.isEmpty() ? 0 : pageStarts.lastIndexOf(start);
    if (at >= 0) {
      pageStarts.subList(at, pageStarts.size()).clear();
    }
  }

  /** Forgets the pages that are older than the one that starts here. */
  void dropBelow(String start) {
    pageStarts.subList(pageStarts.lastIndexOf(start) + 1, pageStarts.size()).clear();
  }
}
