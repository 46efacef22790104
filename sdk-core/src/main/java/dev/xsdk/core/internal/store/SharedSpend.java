package dev.xsdk.core.internal.store;

import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore.Limit;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spend on a server, by the rules of {@link dev.xsdk.core.spend.SpendStore}. */
public interface SharedSpend {
  /** How long a hold is kept after it expires, for instances whose clocks are behind. */
  Duration HOLD_MARGIN = Duration.ofMinutes(1);

  /**
   * An amount to hold, and the limits that it must fit.
   *
   * @param account empty if {@code ofAccount} is null
   */
  record Hold(
      String name,
      long micros,
      @Nullable Limit overall,
      String account,
      @Nullable Limit ofAccount,
      Instant now,
      Instant expiresAt) {
    public LocalDate today() {
      return LocalDate.ofInstant(now, ZoneOffset.UTC);
    }

    /** How long the server keeps it. */
    public Duration life() {
      return Duration.between(now, expiresAt).plus(HOLD_MARGIN);
    }
  }

  boolean reserve(Hold hold);

  /** Adds an entry, unless it was added before, and gives the amount added. */
  long add(SpendEntry entry);

  long total(LocalDate from, LocalDate to);

  /** The spend of an account, or with null, of the whole app. */
  Spend spend(@Nullable String account, LocalDate from, LocalDate to);

  /** The lines of each account that has any. */
  Map<String, List<Spend.Line>> linesByAccount(LocalDate from, LocalDate to);
}
