package dev.xsdk.core.internal.store;

import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore.Hold;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Spend on a server, by the rules of {@link dev.xsdk.core.spend.SpendStore}. */
public interface SharedSpend {
  /** The server keeps a hold a minute past its expiry, for instances whose clocks are behind. */
  static Duration lifeOf(Hold hold) {
    return Duration.between(hold.now(), hold.expiresAt()).plusMinutes(1);
  }

  boolean reserve(Hold hold);

  /** Adds an entry, unless it was added before, and gives the amount added. */
  long add(SpendEntry entry);

  long total(LocalDate from, LocalDate to);

  Spend spend(String account, LocalDate from, LocalDate to);

  /** The lines of each account that has any. */
  Map<String, List<Spend.Line>> linesByAccount(LocalDate from, LocalDate to);
}
