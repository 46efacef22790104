package dev.xsdk.compliance;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.xsdk.archive.internal.IdReader;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.internal.steps.TempFiles;
import dev.xsdk.v2.model.ComplianceJobType;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * The ids of a job, checked and written to disk as X wants them. X does not report a line that it
 * cannot read, so the id on it would pass for compliant.
 */
final class IdSpool {
  private static final int MAX_IDS = 100_000_000;

  private final StepRunner run;
  private final IdReader.Kind kind;
  private final FileChannel spool;
  private final OutputStream out;
  private int count;

  IdSpool(StepRunner run, ComplianceJobType type) throws IOException {
    this.run = run;
    this.kind = type.equals(ComplianceJobType.USERS) ? IdReader.Kind.USERS : IdReader.Kind.TWEETS;
    this.spool = TempFiles.open(run);
    this.out = new BufferedOutputStream(Channels.newOutputStream(spool), 64 * 1024);
  }

  void addAll(Iterable<String> ids) throws IOException {
    for (String given : ids) {
      String text = String.valueOf(given);
      add(kind.valueIn(text).orElseThrow(() -> notAnId(text)));
    }
  }

  void addFile(Path file) throws IOException {
    IdReader.read(file, kind, this::add);
  }

  FileChannel finish() throws IOException {
    if (count == 0) {
      throw new IllegalArgumentException("There are no ids to check.");
    }
    out.flush();
    return spool;
  }

  private void add(String id) throws IOException {
    run.checkActive();
    if (++count > MAX_IDS) {
      throw new IllegalArgumentException("A check takes 100 million ids. Split them over several.");
    }
    out.write(id.getBytes(US_ASCII));
    out.write('\n');
  }

  private IllegalArgumentException notAnId(String text) {
    IdFormat format = kind == IdReader.Kind.USERS ? IdFormat.USER_ID : IdFormat.TWEET_ID;
    return new IllegalArgumentException(
        "Item " + (count + 1) + " of the ids " + format.objection(text));
  }
}
