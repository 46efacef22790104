package dev.xsdk.compliance;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.xsdk.archive.internal.IdReader;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.internal.steps.TempFiles;
import dev.xsdk.v2.ComplianceEndpoints;
import dev.xsdk.v2.model.ComplianceJob;
import dev.xsdk.v2.model.ComplianceJobStatus;
import dev.xsdk.v2.model.ComplianceJobType;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One compliance check under way. */
final class ComplianceCheck {
  /** X allows 150 requests for a job's status in 15 minutes, for all of an app's jobs together. */
  private static final Backoff POLLS =
      Backoff.doubling(Duration.ofSeconds(5), Duration.ofSeconds(60));

  private static final int MAX_IDS = 100_000_000;

  private final StepRunner run;
  private final ComplianceCheckRequest options;
  private final ComplianceEndpoints jobs;
  private final SignedUrlTransfers storage;
  private boolean resumable;
  private int idCount;

  ComplianceCheck(StepRunner run, ComplianceCheckRequest options) {
    this.run = run;
    this.options = options;
    this.jobs = new ComplianceEndpoints(run.transport()) {};
    this.storage = new SignedUrlTransfers(run);
  }

  Step<ComplianceReport> submit(ComplianceJobType type, IdReader.Source source) {
    var create = jobs.createJob(type);
    create = options.name == null ? create : create.name(options.name);
    FileChannel ids = collect(type, source);
    return Step.send(create)
        .then(
            response ->
                withJobId(response.data().id(), Step.defer(() -> upload(response.data(), ids))));
  }

  Step<ComplianceReport> resume(String id) {
    resumable = true;
    Instant deadline = run.now().plus(options.processingTimeout);
    return Step.send(jobs.job(id))
        .then(response -> withJobId(id, Step.defer(() -> await(response.data(), deadline, 1))));
  }

  /**
   * Checks all ids first: X skips a line that it cannot read, as if that id needed no action, and
   * the upload URL expires after 15 minutes.
   */
  private FileChannel collect(ComplianceJobType type, IdReader.Source source) {
    try {
      FileChannel spool = TempFiles.open(run);
      Writer out = new BufferedWriter(Channels.newWriter(spool, US_ASCII));
      source.read(
          type.equals(ComplianceJobType.USERS) ? IdReader.Kind.USERS : IdReader.Kind.TWEETS,
          id -> {
            run.checkActive();
            if (++idCount > MAX_IDS) {
              throw new IllegalArgumentException("A check takes 100 million ids. Split them.");
            }
            out.append(id).append('\n');
          });
      out.flush();
      return spool;
    } catch (IOException e) {
      run.checkActive();
      throw new XException("The ids could not be read or buffered: " + e, e);
    }
  }

  private Step<ComplianceReport> upload(ComplianceJob job, FileChannel ids) {
    return storage
        .put(job.uploadUrl().orElse(""), ids)
        .then(
            sent -> {
              resumable = true;
              return await(job, run.now().plus(options.processingTimeout), 1);
            });
  }

  private Step<ComplianceReport> await(ComplianceJob job, Instant deadline, int poll) {
    ComplianceJobStatus status = job.status().orElse(ComplianceJobStatus.CREATED);
    if (status.equals(ComplianceJobStatus.COMPLETE)) {
      ResultsReader results = new ResultsReader(run, options.consumer);
      return storage
          .get(job.downloadUrl().orElse(""), results::read)
          .map(read -> results.report(job));
    } else if (status.equals(ComplianceJobStatus.FAILED)
        || status.equals(ComplianceJobStatus.EXPIRED)) {
      resumable = false;
      throw new XException(
          "X reports it as "
              + status.value()
              + job.error().map(why -> ": " + ErrorBodies.oneLine(why)).orElse("")
              + ".");
    }
    Duration left = Duration.between(run.now(), deadline);
    if (left.isNegative() || left.isZero()) {
      throw new XException(
          FailureKind.TEMPORARY,
          "It was still "
              + ErrorBodies.oneLine(status.value())
              + " after the processingTimeout of "
              + options.processingTimeout.toSeconds()
              + " s.",
          null);
    }
    Duration pause = Collections.min(List.of(POLLS.after(poll), left));
    return Step.after(pause, () -> Step.send(jobs.job(job.id())))
        .then(
            response -> {
              Optional<String> url = response.data().downloadUrl().or(job::downloadUrl);
              return await(
                  response.data().toBuilder().downloadUrl(url).build(), deadline, poll + 1);
            });
  }

  /** Adds the job's id to any failure, and whether the job can be resumed. */
  private Step<ComplianceReport> withJobId(String id, Step<ComplianceReport> work) {
    return work.recover(
        e -> {
          throw e instanceof CallCancelledException ? e : new ComplianceException(id, resumable, e);
        });
  }
}
