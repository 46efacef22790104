package dev.xsdk.it.jobs;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.state.StateStore;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** A store that can be down, or take a write and lose its answer. */
final class FailingStore implements StateStore {
  private final StateStore store = StateStore.inMemory();
  final AtomicInteger operations = new AtomicInteger();
  volatile boolean down;
  volatile BooleanSupplier refuses = () -> false;
  volatile Predicate<String> losesAnswerTo = value -> false;

  @Override
  public Optional<String> get(String key) {
    begin();
    return store.get(key);
  }

  @Override
  public boolean compareAndSet(String key, String expected, String value, Duration lifetime) {
    begin();
    boolean stored = store.compareAndSet(key, expected, value, lifetime);
    failIf(losesAnswerTo.test(value));
    return stored;
  }

  @Override
  public boolean remove(String key, String expected) {
    begin();
    return store.remove(key, expected);
  }

  private void begin() {
    operations.incrementAndGet();
    failIf(down || refuses.getAsBoolean());
  }

  private static void failIf(boolean fails) {
    if (fails) {
      throw new StoreException("The store did not answer.", null);
    }
  }
}
