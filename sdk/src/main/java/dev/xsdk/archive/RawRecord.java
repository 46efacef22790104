package dev.xsdk.archive;

import java.util.Map;
import java.util.Set;

/**
 * One record's UTF-8 text, with enough of its outline to guess its format without parsing it.
 *
 * @param members the first character of each top-level key's value
 * @param hasDollarKeys whether an object in it starts with a key such as MongoDB's {@code $oid}
 */
@SuppressWarnings("ArrayRecordComponent") // Records are never compared.
record RawRecord(byte[] json, Map<String, Character> members, boolean hasDollarKeys) {
  Set<String> keys() {
    return members.keySet();
  }

  /** Whether the key has a value other than null. */
  boolean has(String key) {
    return start(key) != 'n';
  }

  boolean hasObject(String key) {
    return start(key) == '{';
  }

  boolean hasArray(String key) {
    return start(key) == '[';
  }

  boolean hasString(String key) {
    return start(key) == '"';
  }

  boolean hasNumber(String key) {
    return Character.isDigit(start(key));
  }

  private char start(String key) {
    return members.getOrDefault(key, 'n');
  }
}
