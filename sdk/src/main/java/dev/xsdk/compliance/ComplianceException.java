package dev.xsdk.compliance;

import dev.xsdk.core.error.XException;

/** A compliance check stopped after its job was created. The cause is what stopped it. */
public final class ComplianceException extends XException {
  private static final long serialVersionUID = 1L;

  private final String jobId;
  private final boolean resumable;

  ComplianceException(String jobId, boolean resumable, RuntimeException cause) {
    super(
        "Compliance job "
            + jobId
            + " stopped. "
            + (cause instanceof XException ? cause.getMessage() : cause + ".")
            + (resumable
                ? " Go on with compliance().resume(\"" + jobId + "\")."
                : " Run the check again."),
        cause);
    this.jobId = jobId;
    this.resumable = resumable;
  }

  /** The job's id. */
  public String jobId() {
    return jobId;
  }

  /**
   * Whether X has the ids and the job has not failed, so {@link ComplianceService#resume} helps.
   */
  public boolean isResumable() {
    return resumable;
  }
}
