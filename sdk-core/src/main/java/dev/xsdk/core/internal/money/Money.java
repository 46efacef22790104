package dev.xsdk.core.internal.money;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/** US dollars, and the whole millionths of one that the SDK counts in. */
public final class Money {
  private static final int SCALE = 6;
  private static final BigDecimal MAX = BigDecimal.valueOf(1_000_000_000);

  private Money() {}

  public static long micros(String name, BigDecimal dollars) {
    if (Objects.requireNonNull(dollars, "dollars").signum() < 0 || dollars.compareTo(MAX) > 0) {
      throw new IllegalArgumentException(
          name + " must be from 0 to " + MAX + " dollars, not " + dollars);
    }
    return dollars.movePointRight(SCALE).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  /** With cents, and more digits only where they are needed. */
  public static BigDecimal dollars(long micros) {
    BigDecimal exact = BigDecimal.valueOf(micros, SCALE).stripTrailingZeros();
    return exact.scale() < 2 ? exact.setScale(2, RoundingMode.UNNECESSARY) : exact;
  }
}
