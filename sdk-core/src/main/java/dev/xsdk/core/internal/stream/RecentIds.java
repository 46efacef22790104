package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.text.IdHashes;

/** Remembers at least the last {@code window} ids and at most twice as many, in two generations. */
final class RecentIds {
  private final int window;
  private IdHashes young = new IdHashes(0);
  private IdHashes old = new IdHashes(0);

  RecentIds(int window) {
    this.window = window;
  }

  /** Remembers the id, and tells whether it is new. */
  boolean add(String id) {
    if (window == 0) {
      return true;
    }
    long hash = IdHashes.hash("", id);
    boolean isNew = young.add(hash) && !old.contains(hash);
    if (young.size() == window) {
      old = young;
      young = new IdHashes(window);
    }
    return isNew;
  }
}
