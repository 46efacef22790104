package dev.xsdk.core.internal.call;

import dev.xsdk.core.internal.json.EnumCodec;
import dev.xsdk.core.json.OpenEnum;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An endpoint with the caller's values and options: the state of an immutable request.
 *
 * @param values by Java name; each is a plain JSON value or a {@code FileContent}. A pager keeps
 *     its own settings here too, under names that no parameter has.
 */
public record Call<T>(
    Transport transport, Endpoint<T> endpoint, Map<String, Object> values, CallOptions options) {

  public static <T> Call<T> of(Transport transport, Endpoint<T> endpoint) {
    return new Call<>(transport, endpoint, Map.of(), CallOptions.NONE);
  }

  /** What is sent for a parameter: the caller's value, else its preset, else null. */
  public @Nullable Object value(Param param) {
    Object given = values.get(param.name());
    return given != null || param.preset() == null || !sendsPreset(param) ? given : param.preset();
  }

  /** What goes out under a name on the wire, even if the call is raw; null if nothing does. */
  public @Nullable Object sent(String wire) {
    Object value = options.body().getOrDefault(wire, options.query().get(wire));
    for (Param param : endpoint.params()) {
      if (value == null && param.wire().equals(wire)) {
        value = value(param);
      }
    }
    return value;
  }

  /** The operation of the spec that this call is, even if it is raw. */
  public Endpoint<?> described() {
    return Objects.requireNonNullElse(options.standsFor(), endpoint);
  }

  private boolean sendsPreset(Param param) {
    String other = param.presetIf();
    if (other != null && !values.containsKey(other) && !options.query().containsKey(other)) {
      return false;
    }
    // X has two names for this parameter, and does not say what it does when given both.
    return !(options.query().containsKey("post.fields") && param.wire().equals("tweet.fields"));
  }

  /** Sets a parameter from its Java value, checking its bounds. */
  public Call<T> set(String name, Object value) {
    return put(name, endpoint.param(name).encode(endpoint.name(), value));
  }

  /**
   * Sets a list that the request need not have. An empty one is left out, because X refuses it or
   * reads it as one empty item. A filter that must have items is refused instead: without it, the
   * call would fetch and bill everything.
   */
  public Call<T> setOptional(String name, Collection<?> items) {
    Param param = endpoint.param(name);
    boolean filter = param.location() == Param.Location.QUERY && param.bounds().min() > 0;
    return items != null && items.isEmpty() && !filter ? put(name, null) : set(name, items);
  }

  /** Adds to a list parameter the items that it does not hold yet. */
  public Call<T> add(String name, Collection<?> items) {
    if (Objects.requireNonNull(items, name).isEmpty()) {
      return this;
    }
    Param param = endpoint.param(name);
    Set<Object> all = new LinkedHashSet<>();
    if (values.getOrDefault(name, param.preset()) instanceof List<?> present) {
      all.addAll(present);
    }
    all.addAll((List<?>) param.encode(endpoint.name(), items));
    return put(name, List.copyOf(all));
  }

  /** Adds each constant to the list parameter of its type, if the operation has one. */
  public Call<T> select(List<OpenEnum> constants) {
    Call<T> call = this;
    for (Param param : endpoint.params()) {
      EnumCodec<?> type = param.itemEnum();
      if (type != null) {
        call =
            call.add(
                param.name(),
                constants.stream().filter(c -> type.of(c.value()).equals(c)).toList());
      }
    }
    return call;
  }

  /** Sets a parameter to a plain JSON value, unchecked; null takes it away. */
  public Call<T> put(String name, @Nullable Object value) {
    Map<String, Object> copy = new LinkedHashMap<>(values);
    if (value == null) {
      copy.remove(name);
    } else {
      copy.put(name, value);
    }
    return new Call<>(transport, endpoint, Collections.unmodifiableMap(copy), options);
  }

  public Call<T> with(CallOptions options) {
    return new Call<>(transport, endpoint, values, options);
  }

  @Override
  public String toString() {
    // Values are left out: some are secrets or private messages.
    return endpoint + " with " + values.keySet();
  }
}
