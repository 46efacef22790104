package dev.xsdk.archive;

import java.util.Map;

/** One object's UTF-8 text, with enough of its outline to tell its format without parsing it. */
final class RawRecord {
  final byte[] json;
  private final Map<String, Character> members;

  /** {@code members} gives the first character of each top-level key's value. */
  RawRecord(byte[] json, Map<String, Character> members) {
    this.json = json;
    this.members = members;
  }

  /** Whether any of the keys has a value other than null. */
  boolean has(String... keys) {
    for (String key : keys) {
      if (start(key) != 'n') {
        return true;
      }
    }
    return false;
  }

  boolean hasObject(String key) {
    return start(key) == '{';
  }

  boolean hasArray(String key) {
    return start(key) == '[';
  }

  boolean hasNumber(String key) {
    return Character.isDigit(start(key));
  }

  private char start(String key) {
    return members.getOrDefault(key, 'n');
  }
}
