package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.archive.internal.SavedFiles;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.internal.steps.TempFiles;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import okio.BufferedSource;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/**
 * The JSON Lines file of one job. Each line is a response with one more key, {@code __collect}, so
 * a response and the position after it are saved together or not at all. Users keep these files, so
 * every later version must read them.
 */
final class JobFile implements Closeable {
  private static final StoredFormat FORMAT = new StoredFormat("a line's checkpoint", 1);

  private final Path path;
  private final String job;
  private final FileChannel channel;
  private final @Nullable Object identity;

  /** The end of the last whole line. */
  private long end;

  /** Whether a write failed, and may have left part of a line after {@link #end}. */
  private boolean hasPartialLine;

  private JobFile(Path path, String job, FileChannel channel) throws IOException {
    this.identity = SavedFiles.identity(path);
    this.path = path;
    this.job = job;
    this.channel = channel;
  }

  /**
   * Opens or creates the file, and drops a half-written last line. Another job's is left as it is.
   *
   * @param saved receives each saved response and the position after it
   */
  static JobFile open(Path path, String job, BiConsumer<JsonObject, JsonObject> saved)
      throws IOException {
    FileChannel channel = SavedFiles.lock(path);
    try {
      JobFile file = new JobFile(path, job, channel);
      file.recover(saved);
      return file;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** Saved files hold this text, so it must never change. */
  static String fingerprint(List<String> ids) {
    return ids.size() + " ids (" + StoredHash.ofJoined(ids.stream(), ",") + ")";
  }

  /** Returns once the line is on the disk. */
  void append(JsonObject response, JsonObject position) throws IOException {
    Map<String, @Nullable Object> mark = new LinkedHashMap<>(jobMark());
    mark.putAll(position);
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put(SavedFiles.MARK, mark);
    response.forEach(line::putIfAbsent);
    write(JsonObject.of(line).toJson() + "\n");
  }

  /** The file from its start. Opening it a second time would end the lock, on Linux and macOS. */
  InputStream content() {
    return TempFiles.read(channel, 0);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private JsonObject jobMark() {
    return JsonObject.parse(FORMAT.write(Map.of("job", job)));
  }

  private void write(String text) throws IOException {
    // The lock binds only this SDK, and ends when this process opens the file a second time.
    if (!Files.exists(path) || !Objects.equals(identity, SavedFiles.identity(path))) {
      throw new IOException("it was moved, deleted or replaced while it was open");
    }
    if (hasPartialLine) {
      channel.truncate(end);
    } else if (channel.size() != end) {
      throw new IOException("another program changed it while it was open");
    }
    hasPartialLine = true;
    ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(UTF_8));
    while (bytes.hasRemaining()) {
      channel.write(bytes, end + bytes.position());
    }
    channel.force(false);
    end += bytes.position();
    hasPartialLine = false;
  }

  private void recover(BiConsumer<JsonObject, JsonObject> saved) throws IOException {
    BufferedSource in = Okio.buffer(Okio.source(content()));
    boolean isOurs = false;
    long number = 1;
    for (long length; (length = in.indexOf((byte) '\n', 0, Json.MAX_BYTES)) >= 0; number++) {
      byte[] line = in.readByteArray(length + 1);
      if (read(line, number, saved)) {
        isOurs = true;
      } else if (!new String(line, UTF_8).isBlank()) {
        throw notOurs(number);
      }
      end += line.length;
    }
    if (in.request(Json.MAX_BYTES)) {
      throw notOurs(number);
    }
    byte[] last = in.readByteArray();
    if (read(last, number, saved)) {
      end += last.length;
      write("\n");
    } else if ((isOurs || startsLikeOurs(last)) && !holdsSeveralLines(last)) {
      channel.truncate(end);
    } else {
      throw notOurs(number);
    }
  }

  /** Returns false if the line is not a whole JSON object. */
  private boolean read(byte[] line, long number, BiConsumer<JsonObject, JsonObject> saved) {
    JsonObject response;
    try {
      response = Json.read(line, Codecs.OBJECT);
    } catch (DecodeException e) {
      return false;
    }
    JsonObject mark = response.object(SavedFiles.MARK);
    try {
      FORMAT.read(mark.toJson());
    } catch (DecodeException e) {
      throw mark.isEmpty()
          ? notOurs(number)
          : new IllegalStateException(path + ": " + e.getMessage() + " Name a new file.", e);
    }
    String owner = mark.string("job").orElseThrow(() -> notOurs(number));
    if (!owner.equals(job)) {
      throw refusal("belongs to another job: it holds " + owner + ", not " + job);
    }
    if (mark.string(SavedFiles.CHECKPOINT).isEmpty()) {
      throw notOurs(number);
    }
    saved.accept(response, mark);
    return true;
  }

  /** Whether a first line that was cut short is this job's, as far as it goes. */
  private boolean startsLikeOurs(byte[] cut) {
    String whole = JsonObject.empty().with(SavedFiles.MARK, jobMark()).toJson();
    byte[] start = whole.substring(0, whole.length() - "}}".length()).getBytes(UTF_8);
    int length = Math.min(cut.length, start.length);
    return Arrays.equals(cut, 0, length, start, 0, length);
  }

  /** If a tool changed the line ends, what looks like one cut line is many whole ones. */
  private static boolean holdsSeveralLines(byte[] text) {
    return new String(text, UTF_8).indexOf("{\"" + SavedFiles.MARK + "\"", 1) > 0;
  }

  private IllegalStateException notOurs(long number) {
    return refusal("is another job's file, or is damaged: this job did not write line " + number);
  }

  private IllegalStateException refusal(String reason) {
    return new IllegalStateException(path + " " + reason + ". Name a new file.");
  }
}
