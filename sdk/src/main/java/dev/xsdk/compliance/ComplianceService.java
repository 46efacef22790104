package dev.xsdk.compliance;

import dev.xsdk.archive.internal.IdReader;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.v2.ComplianceEndpoints;
import dev.xsdk.v2.model.ComplianceJobType;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Finds which stored tweets and users must be deleted.
 *
 * <pre>{@code
 * ComplianceReport report =
 *     client.compliance().check(ComplianceJobType.TWEETS, Path.of("ids.txt")).execute();
 * report.results().forEach(result -> System.out.println(result.id() + " " + result.action()));
 * }</pre>
 */
public final class ComplianceService extends ComplianceEndpoints {
  private final Transport transport;

  /** For the SDK's own client. */
  public ComplianceService(Transport transport) {
    super(transport);
    this.transport = transport;
  }

  /**
   * Checks every tweet and user in a saved file by batch compliance, and removes what must go.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public ScrubRequest scrub(Path file) {
    return new ScrubRequest(transport, Objects.requireNonNull(file, "file"), null);
  }

  /**
   * As {@link #scrub(Path)}, by the saved lines of v2 compliance streams, with no call to X. It
   * also removes versions that an edit has replaced, and marks what is withheld.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public ScrubRequest scrub(Path file, Path events) {
    Objects.requireNonNull(events, "events");
    return new ScrubRequest(transport, Objects.requireNonNull(file, "file"), events);
  }

  /**
   * Checks the ids in a text file, which is read as {@link dev.xsdk.archive.IdFile} describes but
   * never held in memory. A line that is not an id is refused before a job is created.
   */
  @CheckReturnValue
  public ComplianceCheckRequest check(ComplianceJobType type, Path file) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(file, "file");
    return new ComplianceCheckRequest(transport, check -> check.submit(type, IdReader.of(file)));
  }

  /** Checks ids. They are iterated once for each execution, and never all held in memory. */
  @CheckReturnValue
  public ComplianceCheckRequest check(ComplianceJobType type, Iterable<String> ids) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(ids, "ids");
    return new ComplianceCheckRequest(transport, check -> check.submit(type, IdReader.of(ids)));
  }

  /** Waits for a job whose ids are uploaded already, and reads its results from the start. */
  @CheckReturnValue
  public ComplianceCheckRequest resume(String jobId) {
    Objects.requireNonNull(jobId, "jobId");
    return new ComplianceCheckRequest(transport, check -> check.resume(jobId));
  }
}
