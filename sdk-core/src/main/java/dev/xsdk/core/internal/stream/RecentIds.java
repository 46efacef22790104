package dev.xsdk.core.internal.stream;

/**
 * Remembers at least the last {@code window} ids and at most twice as many, as 64-bit hashes in two
 * generations. With the default window, a new id is taken for a repeat about once in 10^14.
 */
final class RecentIds {
  private final int window;
  private long[] young = new long[64];
  private long[] old = new long[1];
  private int count;

  RecentIds(int window) {
    this.window = window;
  }

  /** Remembers the id, and tells whether it is new. */
  boolean add(String id) {
    if (window == 0) {
      return true;
    }
    long hash = hash(id);
    int slot = slot(young, hash);
    if (young[slot] == hash) {
      return false;
    }
    boolean isNew = old[slot(old, hash)] != hash;
    young[slot] = hash;
    if (++count == window) {
      old = young;
      young = new long[old.length];
      count = 0;
    } else if (count * 2 > young.length) {
      grow();
    }
    return isNew;
  }

  private void grow() {
    long[] larger = new long[young.length * 2];
    for (long hash : young) {
      if (hash != 0) {
        larger[slot(larger, hash)] = hash;
      }
    }
    young = larger;
  }

  /** Where the hash is, or the free slot where it belongs. */
  private static int slot(long[] table, long hash) {
    int mask = table.length - 1;
    int slot = (int) hash & mask;
    while (table[slot] != 0 && table[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static long hash(String id) {
    long hash = id.length();
    for (int i = 0; i < id.length(); i++) {
      hash = (hash + id.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash == 0 ? 1 : hash;
  }
}
