package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array. One bad element costs only itself: the rest are read, and the whole is the stray. */
public final class ListCodec<T> extends Codec<List<T>> {
  private final Codec<T> element;
  private final @Nullable String itemWrapper;

  ListCodec(Codec<T> element, @Nullable String itemWrapper) {
    this.itemWrapper = itemWrapper;
    this.element = element;
  }

  public Codec<T> element() {
    return element;
  }

  @Override
  public @Nullable List<T> read(JsonReader in) {
    int start = in.position;
    List<T> items = readItems(in);
    if (itemWrapper == null || items == null) {
      return items;
    }
    List<T> unwrapped = null;
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Model model
          && model.unknownFields().size() == 1
          && model.unknownFields().get(itemWrapper) instanceof JsonObject inner
          && model.toJsonObject().size() == 1) {
        unwrapped = unwrapped != null ? unwrapped : new ArrayList<>(items);
        unwrapped.set(i, Json.convert(inner, element));
      }
    }
    if (unwrapped != null && !in.hasStray()) {
      in.keepAsSent(start);
    }
    return unwrapped == null ? items : List.copyOf(unwrapped);
  }

  private @Nullable List<T> readItems(JsonReader in) {
    int start = in.position;
    if (!in.enterArray()) {
      return readLoneObject(in);
    }
    // Most of X's arrays hold one or two elements, which need no growable list.
    T first = null;
    T second = null;
    List<T> many = null;
    boolean misfit = false;
    while (in.nextElement()) {
      T item = element.read(in);
      if (item == null || in.hasStray()) {
        in.takeStray();
        misfit = true;
      }
      if (item == null) {
        continue;
      }
      if (first == null) {
        first = item;
      } else if (second == null) {
        second = item;
      } else {
        if (many == null) {
          many = new ArrayList<>();
          many.add(first);
          many.add(second);
        }
        many.add(item);
      }
    }
    if (misfit) {
      in.keepAsSent(start);
    }
    if (many != null) {
      return Collections.unmodifiableList(many);
    }
    if (first == null) {
      return List.of();
    }
    return second == null ? List.of(first) : List.of(first, second);
  }

  /** An object where a list of models was due stands for a list of one, or wraps the list. */
  private @Nullable List<T> readLoneObject(JsonReader in) {
    int start = in.position;
    if (in.peek() != '{' || in.atRoot()) {
      return in.mismatch(start);
    }
    T item = element.read(in);
    if (!in.hasStray()) {
      in.keepAsSent(start);
    }
    if (item instanceof Model model && model.unknownFields().size() == 1) {
      var only = model.unknownFields().entrySet().iterator().next();
      if (only.getValue() instanceof List && model.toJsonObject().size() == 1) {
        return readWrapped(in, start, only.getKey());
      }
    }
    return item instanceof Model || item instanceof JsonObject ? List.of(item) : null;
  }

  /** X documents some lists both bare and under a key, as in {@code {"links": [...]}}. */
  private @Nullable List<T> readWrapped(JsonReader in, int start, String wrapper) {
    Object sent = in.takeStray();
    List<T> items = null;
    in.goBack(start);
    in.enterObject();
    for (String key = in.nextKey(); key != null; key = in.nextKey()) {
      if (key.equals(wrapper)) {
        items = read(in);
        in.takeStray();
      } else {
        in.value();
      }
    }
    in.stray = sent;
    return items;
  }

  @Override
  public List<Object> write(List<T> items) {
    List<Object> raw = new ArrayList<>(items.size());
    for (T item : items) {
      raw.add(element.write(item));
    }
    return Collections.unmodifiableList(raw);
  }

  @Override
  public List<T> merge(List<List<T>> parts) {
    List<T> items = parts.stream().flatMap(List::stream).distinct().toList();
    if (parts.stream().noneMatch(SentList.class::isInstance)) {
      return items;
    }
    List<@Nullable Object> sent = new ArrayList<>();
    for (List<T> part : parts) {
      sent.addAll(part instanceof SentList<T> list ? list.sent : write(part));
    }
    return new SentList<>(items, sent);
  }

  @Override
  public void check(List<T> items, String operation) {
    items.forEach(item -> element.check(item, operation));
  }

  @Override
  public void meter(List<T> items, boolean included, ResourceSink sink) {
    for (T item : items) {
      element.meter(item, included, sink);
    }
  }
}
