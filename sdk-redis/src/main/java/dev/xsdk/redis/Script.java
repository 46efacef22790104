package dev.xsdk.redis;

import okio.ByteString;

/**
 * One atomic step in Lua. Jedis's cluster client sends a command again when its reply is lost, so
 * running a script twice with the same arguments must do no more than running it once.
 *
 * @param purpose completes "Redis could not ..."
 */
record Script(String purpose, String source, String sha1) {
  Script(String purpose, String source) {
    this(purpose, source, ByteString.encodeUtf8(source).sha1().hex());
  }
}
