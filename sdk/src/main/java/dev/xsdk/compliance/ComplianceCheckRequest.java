package dev.xsdk.compliance;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.v2.model.ComplianceResult;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A batch compliance check: it creates a job, uploads the ids, waits, and reads the results. It
 * needs an app's bearer token, which never goes to the storage that holds the ids and the results.
 *
 * <pre>{@code
 * client.compliance().check(ComplianceJobType.USERS, userIds)
 *     .streamTo(result -> store.delete(result.id()))
 *     .execute();
 * }</pre>
 *
 * <p>Executing it throws {@link IllegalArgumentException}, before anything is sent, if an id is not
 * one, or there are none or more than 100 million. Once the job exists, a failure is a {@link
 * ComplianceException}.
 */
public final class ComplianceCheckRequest
    extends MultiStepRequest<ComplianceCheckRequest, ComplianceReport> {
  private final Function<ComplianceCheck, Step<ComplianceReport>> start;
  private final ComplianceCheck.Options options;

  ComplianceCheckRequest(
      Transport transport, Function<ComplianceCheck, Step<ComplianceReport>> start) {
    super("compliance.check", transport);
    this.start = start;
    this.options = new ComplianceCheck.Options(null, Duration.ofHours(1), null);
  }

  private ComplianceCheckRequest(
      ComplianceCheckRequest from, CallOptions overrides, ComplianceCheck.Options options) {
    super(from, overrides);
    this.start = from.start;
    this.options = options;
  }

  /** Names the job that it creates, in at most 64 characters. */
  @CheckReturnValue
  public ComplianceCheckRequest name(String name) {
    Objects.requireNonNull(name, "name");
    return with(new ComplianceCheck.Options(name, options.processingTimeout(), options.consumer()));
  }

  /** Sets how long to wait for X to finish the job: by default an hour. */
  @CheckReturnValue
  public ComplianceCheckRequest processingTimeout(Duration timeout) {
    Duration checked = Arguments.positive("processingTimeout", timeout);
    return with(new ComplianceCheck.Options(options.name(), checked, options.consumer()));
  }

  /**
   * Delivers each result to a consumer as it arrives, in place of collecting up to 250,000 in the
   * report. Each comes once, also when the download is retried. An exception from the consumer ends
   * the check.
   */
  @CheckReturnValue
  public ComplianceCheckRequest streamTo(Consumer<? super ComplianceResult> consumer) {
    Objects.requireNonNull(consumer, "consumer");
    return with(new ComplianceCheck.Options(options.name(), options.processingTimeout(), consumer));
  }

  @Override
  protected ComplianceCheckRequest copy(CallOptions overrides) {
    return new ComplianceCheckRequest(this, overrides, options);
  }

  @Override
  protected Step<ComplianceReport> steps(StepRunner run) {
    return start.apply(new ComplianceCheck(run, options));
  }

  private ComplianceCheckRequest with(ComplianceCheck.Options changed) {
    return new ComplianceCheckRequest(this, overrides(), changed);
  }
}
