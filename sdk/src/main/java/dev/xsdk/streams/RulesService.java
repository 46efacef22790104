package dev.xsdk.streams;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.v2.RulesEndpoints;

/** The rules of the filtered stream. */
public final class RulesService extends RulesEndpoints {
  /** For the SDK's own client. */
  public RulesService(Transport transport) {
    super(transport);
  }
}
