package dev.xsdk.media;

import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.internal.steps.TempFiles;
import dev.xsdk.core.internal.steps.UserFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The bytes to upload: of a known length, and readable from any position. */
final class UploadContent {
  /** The largest {@code total_bytes} that X's API takes. */
  static final long MAX_SIZE = 16L << 30;

  private static final int IN_MEMORY = 2 << 20;

  /** Opens the content for one run, which owns its files. */
  interface Source {
    UploadContent open(StepRunner run) throws IOException;
  }

  /** What a sentence about it starts with. */
  final String name;

  final long size;
  private final @Nullable FileChannel channel;
  private final byte[] bytes;

  private UploadContent(String name, long size, @Nullable FileChannel channel, byte[] bytes) {
    this.name = name;
    this.size = size;
    this.channel = channel;
    this.bytes = bytes;
  }

  static UploadContent of(String name, byte[] bytes) {
    return new UploadContent(name, bytes.length, null, bytes);
  }

  static UploadContent of(Path file, StepRunner run) throws IOException {
    UserFiles.checkReadable(file);
    return Files.isRegularFile(file)
        ? of(file.toString(), run.own(FileChannel.open(file)))
        : drain(file.toString(), run.own(Files.newInputStream(file)), run);
  }

  /** A second run would upload what the first one left of the stream. */
  static Source once(InputStream stream) {
    AtomicBoolean used = new AtomicBoolean();
    return run -> {
      if (used.getAndSet(true)) {
        throw new IllegalStateException(
            "This upload has read its stream already. Call upload() with a new stream, or a Path.");
      }
      return drain("The stream", stream, run);
    };
  }

  private static UploadContent of(String name, FileChannel channel) throws IOException {
    return new UploadContent(name, channel.size(), channel, new byte[0]);
  }

  private static UploadContent drain(String name, InputStream stream, StepRunner run)
      throws IOException {
    byte[] buffer = stream.readNBytes(IN_MEMORY);
    if (buffer.length < IN_MEMORY) {
      return of(name, buffer);
    }
    FileChannel spool = TempFiles.open(run);
    OutputStream out = Channels.newOutputStream(spool);
    for (int count = buffer.length; count >= 0; count = stream.read(buffer)) {
      run.checkActive();
      out.write(buffer, 0, count);
      if (spool.position() > MAX_SIZE) {
        throw new IllegalArgumentException(name + " is longer than 16 GiB, the most that X takes.");
      }
    }
    return of(name, spool);
  }

  /** A stream that needs no closing. */
  InputStream from(long position) {
    return channel == null
        ? new ByteArrayInputStream(bytes, (int) position, bytes.length)
        : TempFiles.read(channel, position);
  }

  /** Up to {@code limit} bytes: fewer only at the end. */
  byte[] read(long position, int limit) throws IOException {
    byte[] part = new byte[(int) Math.min(limit, size - position)];
    int count = from(position).readNBytes(part, 0, part.length);
    checkSize(count < part.length ? position + count : size);
    checkUnchanged();
    return part;
  }

  void checkUnchanged() throws IOException {
    checkSize(channel == null ? size : channel.size());
  }

  private void checkSize(long found) throws IOException {
    if (found != size) {
      throw new UploadException(
          "%s changed size during the upload, from %s to %s bytes. Upload it again once it is completely written."
              .formatted(name, size, channel == null ? found : channel.size()),
          null,
          null);
    }
  }
}
