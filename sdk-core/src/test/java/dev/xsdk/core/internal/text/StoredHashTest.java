package dev.xsdk.core.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class StoredHashTest {
  /** The expected values come from sha256sum. */
  @Test
  void theHashIsTheOneThatEarlierReleasesStored() {
    assertEquals("e3b0c44298fc1c149afbf4c8996fb924", StoredHash.of(""));
    assertEquals("7ce03fba50a636b46440a62667454ebb", StoredHash.of("app\nuser"));
    assertEquals("b779b27c6256499dbcf451e138b23c45", StoredHash.of("Café 🥐"));
  }
}
