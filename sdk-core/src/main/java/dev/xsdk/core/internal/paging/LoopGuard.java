package dev.xsdk.core.internal.paging;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notices a cursor that comes round again, in bounded memory: at once if it is among the recent
 * ones, and otherwise by Brent's method, within a few laps.
 */
final class LoopGuard {
  private static final int RECENT = 4096;

  private final Set<Long> recent = new LinkedHashSet<>();
  private @Nullable String anchor;
  private long count;

  boolean isRepeat(String cursor) {
    if (!recent.add(Checkpoint.hash(cursor)) || cursor.equals(anchor)) {
      return true;
    }
    if (recent.size() > RECENT) {
      recent.remove(recent.iterator().next());
    }
    if (Long.bitCount(++count) == 1) {
      anchor = cursor;
    }
    return false;
  }
}
