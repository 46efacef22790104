package dev.xsdk.core.internal.json;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * A response that is a bare array with an element that did not fit. It has no unknown keys to keep
 * the element in, so it remembers the array as sent, for writing.
 */
final class SentList<T> extends AbstractList<T> implements RandomAccess {
  private final List<T> items;
  final List<?> sent;

  SentList(List<T> items, List<?> sent) {
    this.items = items;
    this.sent = sent;
  }

  @Override
  public T get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }
}
