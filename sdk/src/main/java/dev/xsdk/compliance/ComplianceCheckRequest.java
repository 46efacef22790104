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
import org.jspecify.annotations.Nullable;

/**
 * A batch compliance check: it creates a job, uploads the ids, waits, and reads the results. It
 * needs an app's bearer token, which never goes to the storage that holds the ids and the results.
 *
 * <pre>{@code
 * client.compliance().check(ComplianceJobType.USERS, userIds)
 *     .streamTo(result -> save(result.id(), result.action()))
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
  @Nullable String name;
  Duration processingTimeout = Duration.ofHours(1);
  @Nullable Consumer<? super ComplianceResult> consumer;

  ComplianceCheckRequest(
      Transport transport, Function<ComplianceCheck, Step<ComplianceReport>> start) {
    super("compliance.check", transport);
    this.start = start;
  }

  /** Names the job that it creates, in at most 64 characters. */
  @CheckReturnValue
  public ComplianceCheckRequest name(String name) {
    return copyWith(next -> next.name = Objects.requireNonNull(name, "name"));
  }

  /** Sets how long to wait for X to finish the job: by default an hour. */
  @CheckReturnValue
  public ComplianceCheckRequest processingTimeout(Duration timeout) {
    return copyWith(
        next -> next.processingTimeout = Arguments.positive("processingTimeout", timeout));
  }

  /**
   * Delivers each result to a consumer as it arrives, in place of collecting up to 250,000 in the
   * report. Each comes once, also when the download is retried. An exception from the consumer ends
   * the check.
   */
  @CheckReturnValue
  public ComplianceCheckRequest streamTo(Consumer<? super ComplianceResult> consumer) {
    return copyWith(next -> next.consumer = Objects.requireNonNull(consumer, "consumer"));
  }

  @Override
  protected Step<ComplianceReport> steps(StepRunner run) {
    return start.apply(new ComplianceCheck(run, this));
  }

  ComplianceCheckRequest withOverrides(CallOptions overrides) {
    return copy(overrides);
  }
}
