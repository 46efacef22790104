package dev.xsdk.core.internal.call;

import java.util.Map;

/** What one request overrides of its client's settings. */
public record CallOptions(Map<String, String> query, Map<String, String> headers) {
  public static final CallOptions NONE = new CallOptions(Map.of(), Map.of());
}
