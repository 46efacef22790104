package dev.xsdk.core.internal.text;

/**
 * A set of ids that keeps only a 64-bit hash of each, in a tenth of the room that the ids would
 * take. Among 100,000 ids, a new one is taken for a known one about once in 10^14. Not thread-safe.
 */
public final class IdHashes {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** A hash table with linear probing, at most half full. 0 marks a free slot. */
  private long[] slots;

  private int size;

  /** A set that holds this many ids before it has to grow. */
  public IdHashes(int expected) {
    slots = new long[Integer.highestOneBit(Math.max(8, expected) - 1) * 4];
  }

  /** The hash of an id. The same id has another in each {@code kind}. */
  public static long hash(String kind, String id) {
    // Mixed first, or the id's first character could cancel the difference between two kinds.
    long hash = kind.hashCode() * MIX + id.length();
    for (int i = 0; i < id.length(); i++) {
      hash = (hash + id.charAt(i)) * MIX;
      hash ^= hash >>> 32;
    }
    return hash == 0 ? 1 : hash;
  }

  public boolean contains(long hash) {
    return slots[slotOf(hash)] == hash;
  }

  /** Adds a hash, and tells whether it is new. */
  public boolean add(long hash) {
    int slot = slotOf(hash);
    if (slots[slot] == hash) {
      return false;
    }
    slots[slot] = hash;
    if (++size * 2 > slots.length) {
      grow();
    }
    return true;
  }

  public int size() {
    return size;
  }

  /** Where the hash is, or the free slot where it belongs. */
  private int slotOf(long hash) {
    int mask = slots.length - 1;
    int slot = (int) hash & mask;
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[old.length * 2];
    for (long hash : old) {
      if (hash != 0) {
        slots[slotOf(hash)] = hash;
      }
    }
  }
}
