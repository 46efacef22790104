package dev.xsdk.tweets;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.v2.TweetsEndpoints;

/** Reads, searches and posts tweets. */
public final class TweetsService extends TweetsEndpoints {
  /** For the SDK's own client. */
  public TweetsService(Transport transport) {
    super(transport);
  }
}
