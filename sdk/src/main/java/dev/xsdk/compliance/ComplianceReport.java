package dev.xsdk.compliance;

import dev.xsdk.v2.model.ComplianceJob;
import dev.xsdk.v2.model.ComplianceResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a finished compliance check found. An id that has no result needs no action. */
public final class ComplianceReport {
  private final ComplianceJob job;
  private final long resultCount;
  private final @Nullable List<ComplianceResult> results;

  ComplianceReport(ComplianceJob job, long resultCount, @Nullable List<ComplianceResult> results) {
    this.job = job;
    this.resultCount = resultCount;
    this.results = results == null ? null : List.copyOf(results);
  }

  /** The job, as X last described it. */
  public ComplianceJob job() {
    return job;
  }

  /** How many results there were, collected or streamed. */
  public long resultCount() {
    return resultCount;
  }

  /**
   * The results, in X's order.
   *
   * @throws IllegalStateException if they went to {@link ComplianceCheckRequest#streamTo}, where an
   *     empty list would pass for nothing to delete
   */
  public List<ComplianceResult> results() {
    if (results == null) {
      throw new IllegalStateException("The results went to streamTo(), and were not kept");
    }
    return results;
  }

  @Override
  public String toString() {
    return "ComplianceReport[job " + job.id() + ", " + resultCount + " results]";
  }
}
