package dev.xsdk.compliance;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.v2.ComplianceEndpoints;

/** Finds which stored tweets and users must be deleted. */
public final class ComplianceService extends ComplianceEndpoints {
  /** For the SDK's own client. */
  public ComplianceService(Transport transport) {
    super(transport);
  }
}
