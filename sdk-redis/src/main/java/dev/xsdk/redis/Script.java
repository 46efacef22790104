package dev.xsdk.redis;

import okio.ByteString;

/**
 * One atomic step in Lua. Jedis's cluster client sends a command again when its response is lost,
 * so running a script twice with the same arguments must do no more than running it once.
 *
 * @param purpose completes "Redis could not ..."
 * @param urgent whether it may renew a lock, and so must not wait behind other work
 */
record Script(String purpose, String source, String sha1, boolean urgent) {
  Script(String purpose, String source) {
    this(purpose, source, ByteString.encodeUtf8(source).sha1().hex(), false);
  }

  /** Adds an object to a purpose that is only a verb. */
  Script of(String what) {
    return new Script(purpose + " " + what, source, sha1, urgent);
  }

  Script urgently() {
    return new Script(purpose, source, sha1, true);
  }
}
