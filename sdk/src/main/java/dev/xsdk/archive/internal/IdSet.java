package dev.xsdk.archive.internal;

import dev.xsdk.core.internal.json.Codecs;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of ids that takes about 20 bytes for each, where a set of strings takes over 100. */
public final class IdSet extends AbstractSet<String> {
  /** Numeric order, which for tweets is also the order in time. */
  public static final Comparator<String> ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final int MAX_DIGITS = 19;

  /** Ids that are not plain numbers, as in a data set that hides them. */
  private final Set<String> others = new HashSet<>();

  private long[] numbers = new long[16];
  private int count;

  /** A hash table with linear probing. A slot holds an index in {@link #numbers} plus 1, or 0. */
  private int[] slots = new int[32];

  /** Whether the text is 1 to 19 digits, and does not start with a zero. */
  public static boolean isNumber(String text) {
    return text.length() <= MAX_DIGITS && Codecs.isWholeNumber(text) && text.charAt(0) > '0';
  }

  @Override
  public boolean add(String id) {
    if (!isNumber(id)) {
      return others.add(id);
    }
    long number = Long.parseUnsignedLong(id);
    if (slots[slotOf(number)] != 0) {
      return false;
    }
    if (count == numbers.length) {
      grow();
    }
    numbers[count++] = number;
    slots[slotOf(number)] = count;
    return true;
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return value instanceof String id
        && (isNumber(id) ? slots[slotOf(Long.parseUnsignedLong(id))] != 0 : others.contains(id));
  }

  /** A numeric id, by the order in which they were added. */
  public String get(int index) {
    return Long.toUnsignedString(numbers[index]);
  }

  @Override
  public int size() {
    return count + others.size();
  }

  @Override
  public Iterator<String> iterator() {
    return Stream.concat(IntStream.range(0, count).mapToObj(this::get), others.stream()).iterator();
  }

  private int slotOf(long number) {
    int mask = slots.length - 1;
    // The low bits of X's ids are mostly zeros, so take the high bits of a product.
    int slot = (int) ((number * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && numbers[slots[slot] - 1] != number) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    numbers = Arrays.copyOf(numbers, 2 * count);
    slots = new int[4 * count];
    for (int i = 0; i < count; i++) {
      slots[slotOf(numbers[i])] = i + 1;
    }
  }
}
