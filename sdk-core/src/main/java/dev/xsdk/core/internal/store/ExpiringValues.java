package dev.xsdk.core.internal.store;

import java.time.Duration;

/** One kind of named values on a server, such as locks. They expire by the server's clock. */
public interface ExpiringValues {
  /**
   * Stores a value for a new term, if the name has none, this one or {@code predecessor}.
   *
   * @return {@code value} if it was stored, and otherwise what the name has
   */
  String take(String name, String value, String predecessor, Duration term);

  /** Stores a value over any other. */
  void put(String name, String value, Duration term);

  /** Deletes a name, if it has the expected value. */
  boolean remove(String name, String expected);
}
