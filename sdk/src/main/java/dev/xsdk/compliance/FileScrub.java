package dev.xsdk.compliance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.ArchiveRecord;
import dev.xsdk.archive.internal.IdSet;
import dev.xsdk.archive.internal.SavedFiles;
import dev.xsdk.core.internal.files.OwnerOnlyFiles;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.internal.steps.TempFiles;
import dev.xsdk.core.internal.steps.UserFiles;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.ComplianceJobType;
import dev.xsdk.view.TweetView;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** One scrub under way. It reads the file once for its ids, and again to write the new one. */
final class FileScrub {
  /** A scrub that gave up sooner would only start a job that takes as long again. */
  private static final Duration MAX_WAIT = Duration.ofHours(24);

  private final StepRunner run;
  private final Path file;
  private final FileChannel locked;
  private final FileTime modified;
  private final long size;
  private final boolean gzipped;
  private final boolean isArray;
  private final Set<String> tweetIds = new IdSet();
  private final Set<String> userIds = new IdSet();

  private FileScrub(StepRunner run, Path file, FileChannel locked) throws IOException {
    this.run = run;
    this.file = file;
    this.locked = locked;
    this.modified = Files.getLastModifiedTime(file);
    this.size = locked.size();
    this.gzipped = content().read() == 0x1F;
    int first = firstCharacter();
    if (first != '{' && first != '[' && first != -1) {
      throw new IllegalArgumentException(
          file + " cannot be scrubbed: it is not JSON Lines or a JSON array, plain or gzipped.");
    }
    this.isArray = first == '[';
  }

  static ScrubReport run(StepRunner run, Path file, @Nullable Path events) {
    UserFiles.checkReadable(file);
    Removals removals = events == null ? new Removals() : Removals.ofEvents(events);
    try (FileChannel locked = SavedFiles.lock(file)) {
      SavedFiles.deleteDrafts(file);
      FileScrub scrub = new FileScrub(run, file, locked);
      scrub.readIds(removals);
      if (events == null) {
        scrub.check(ComplianceJobType.TWEETS, scrub.tweetIds, removals);
        scrub.check(ComplianceJobType.USERS, scrub.userIds, removals);
      }
      RecordScrubber scrubber = new RecordScrubber(removals);
      if (!removals.isEmpty()) {
        SavedFiles.replace(file, out -> scrub.rewrite(scrubber, out));
      }
      return new ScrubReport(
          scrub.tweetIds.size() + (long) scrub.userIds.size(),
          scrubber.removedTweets.size(),
          scrubber.removedUsers.size(),
          scrubber.removedPlaces.size(),
          List.copyOf(removals.edited));
    } catch (IOException e) {
      run.checkActive();
      throw SavedFiles.unwritable(file, e);
    }
  }

  private void readIds(Removals removals) {
    try (Archive archive = open()) {
      for (ArchiveRecord record : archive) {
        run.checkActive();
        Set<String> found = new HashSet<>();
        String text = record.toJson();
        StoredItem.forEach(
            text.startsWith("{") ? JsonObject.parse(text) : null,
            item -> {
              if (item.isUser() && !item.isMention()) {
                userIds.add(item.id());
              } else if (item.isTweet()) {
                found.add(item.id());
                // A retweet repeats its original's text, even if the file lacks the original.
                tweetIds.add(item.retweetedId().isEmpty() ? item.id() : item.retweetedId());
                if (removals.covers(item)) {
                  removals.tweets.add(item.id()); // So that its retweets go too.
                }
              }
            });
        tweetIds.addAll(found);
        if (!text.startsWith("{")
            || !record.tweets().stream().map(TweetView::id).allMatch(found::contains)) {
          throw new IllegalArgumentException(
              "%s, line %d, cannot be scrubbed: it does not hold plain v2 or v1.1 tweets with their ids."
                  .formatted(file, record.line()));
        }
      }
    }
  }

  private void check(ComplianceJobType type, Set<String> ids, Removals removals) {
    if (ids.isEmpty()) {
      return;
    }
    try {
      new ComplianceService(run.transport())
          .check(type, ids)
          .withOverrides(run.overrides())
          .processingTimeout(MAX_WAIT)
          .streamTo(result -> removals.add(type, result))
          .execute();
    } catch (ComplianceException e) {
      // Resuming the job would only read its results, and leave the file as it is.
      throw e.getCause() instanceof RuntimeException cause
          ? new ComplianceException(e.jobId(), false, cause)
          : e;
    }
  }

  private void rewrite(RecordScrubber scrubber, OutputStream bytes) throws IOException {
    OutputStream packed = gzipped ? new GZIPOutputStream(bytes, 1 << 16) : bytes;
    Writer out = new BufferedWriter(new OutputStreamWriter(packed, UTF_8));
    out.write(isArray ? "[\n" : "");
    String separator = "";
    try (Archive archive = open()) {
      for (ArchiveRecord record : archive) {
        run.checkActive();
        Optional<String> text = scrubber.scrub(record);
        if (text.isPresent()) {
          out.append(separator).append(text.get()).append(isArray ? "" : "\n");
          separator = isArray ? ",\n" : "";
        }
      }
    }
    out.append(isArray ? "\n]\n" : "").flush();
    if (packed instanceof GZIPOutputStream gzip) {
      gzip.finish();
    }
    // Only a writer of this SDK respects the lock.
    if (locked.size() != size || !Files.getLastModifiedTime(file).equals(modified)) {
      throw new IllegalStateException(
          file + " changed during the scrub, so it was left as it is. Stop what writes it.");
    }
    if (!OwnerOnlyFiles.isPosix(file)) {
      locked.close(); // Windows cannot replace a file that is open.
    }
  }

  /** The first character after any blanks and byte-order mark, in any Unicode encoding. */
  private int firstCharacter() throws IOException {
    try (InputStream in = gzipped ? new GZIPInputStream(content()) : content()) {
      int next;
      do {
        next = in.read();
      } while (next >= 0 && (next <= ' ' || next > 0x7F));
      return next;
    }
  }

  private Archive open() {
    return Archive.open(content());
  }

  private InputStream content() {
    return TempFiles.read(locked, 0);
  }
}
