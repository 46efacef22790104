package dev.xsdk.cli;

import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spend for a program that has a store to itself and makes one call at a time. It saves no
 * reservation, because one left by a killed run would block the budget for over three minutes.
 */
record SingleCallerSpend(SpendStore store) implements SpendStore {
  @Override
  public boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt) {
    return store.total(from, LocalDate.ofInstant(now, ZoneOffset.UTC)) + micros <= limit;
  }

  @Override
  public long record(LocalDate day, String operation, List<Charge> charges, @Nullable String hold) {
    return store.record(day, operation, charges, null);
  }

  @Override
  public long total(LocalDate from, LocalDate to) {
    return store.total(from, to);
  }

  @Override
  public Spend spend(LocalDate from, LocalDate to) {
    return store.spend(from, to);
  }
}
