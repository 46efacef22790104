package dev.xsdk.feeds.internal;

import dev.xsdk.core.json.Model;
import okio.ByteString;

/** Names an event that has no id by what it holds. */
public final class Digests {
  private Digests() {}

  public static String of(Model event) {
    return ByteString.encodeUtf8(event.toJson()).sha256().hex();
  }
}
