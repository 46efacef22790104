package dev.xsdk.archive;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** An archive, or one of its records, could not be read. */
public final class ArchiveException extends XException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final transient @Nullable JsonObject json;

  private ArchiveException(
      String source,
      long line,
      String problem,
      @Nullable JsonObject json,
      @Nullable Throwable cause) {
    super(source + (line > 0 ? ", line " + line : "") + ": " + problem, cause);
    this.line = line;
    this.json = json;
  }

  static ArchiveException of(String source, long line, BadRecordException bad) {
    return new ArchiveException(source, line, bad.problem, bad.json, bad.getCause());
  }

  static ArchiveException unreadable(String source, long line, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (cause instanceof EOFException) {
      reason = "the gzip data is cut short";
    } else if (cause instanceof ZipException) {
      reason = "the gzip data is damaged (" + reason + ")";
    }
    return new ArchiveException(source, line, "cannot be read: " + reason + ".", null, cause);
  }

  /**
   * The line on which the bad record starts, counted from 1, or 0 if the fault is the whole file's.
   */
  public long line() {
    return line;
  }

  /**
   * The object that was refused, so that you can read a format of your own. It is empty if the
   * record is not valid JSON.
   *
   * @since 1.1.0
   */
  public Optional<JsonObject> json() {
    return Optional.ofNullable(json);
  }
}
