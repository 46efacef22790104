package dev.xsdk.jdbc;

import dev.xsdk.core.state.StateStore;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record JdbcStateStore(ExpiringTable state) implements StateStore {
  @Override
  public Optional<String> get(String key) {
    return state.get(Objects.requireNonNull(key, "key"));
  }

  @Override
  public boolean compareAndSet(
      String key, @Nullable String expected, String value, @Nullable Duration lifetime) {
    Objects.requireNonNull(value, "value");
    if (lifetime != null && lifetime.compareTo(Duration.ZERO) <= 0) {
      return expected == null ? get(key).isEmpty() : remove(key, expected);
    }
    return expected == null
        ? state.create(key, value, lifetime)
        : state.replace(key, expected, value, lifetime, (transaction, replaced) -> {});
  }

  @Override
  public boolean remove(String key, String expected) {
    return state.remove(key, Objects.requireNonNull(expected, "expected"));
  }
}
