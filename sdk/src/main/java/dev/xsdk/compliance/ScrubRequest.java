package dev.xsdk.compliance;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Removes from a saved file what X's rules no longer let you keep: tweets that are deleted,
 * protected or suspended, their retweets, media and polls, such users' profiles, and places that
 * were taken off.
 *
 * <pre>{@code
 * ScrubReport report = client.compliance().scrub(Path.of("tea.jsonl")).execute();
 * }</pre>
 *
 * <p>The file is JSON Lines or a JSON array, plain or gzipped, of v2 or v1.1 tweets. It is replaced
 * in one step, and any failure leaves it as it was. An {@link dev.xsdk.archive.ArchiveWriter} can
 * still continue it. It waits up to 24 hours for each of X's jobs, and an async run holds one
 * thread until it ends.
 *
 * <p>Executing it throws {@link IllegalArgumentException} for a file in another format, and {@link
 * IllegalStateException} if another program is writing the file.
 *
 * @since 1.2.0
 */
public final class ScrubRequest extends MultiStepRequest<ScrubRequest, ScrubReport> {
  private final Path file;
  private final @Nullable Path events;

  ScrubRequest(Transport transport, Path file, @Nullable Path events) {
    super("compliance.scrub", transport);
    this.file = file;
    this.events = events;
  }

  @Override
  protected Step<ScrubReport> steps(StepRunner run) {
    return Step.done(FileScrub.run(run, file, events));
  }
}
