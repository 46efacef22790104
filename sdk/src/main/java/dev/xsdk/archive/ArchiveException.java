package dev.xsdk.archive;

import dev.xsdk.core.error.XException;
import org.jspecify.annotations.Nullable;

/** An archive, or one of its records, could not be read. */
public final class ArchiveException extends XException {
  private static final long serialVersionUID = 1L;

  private final long line;

  ArchiveException(String source, long line, String problem, @Nullable Throwable cause) {
    super(source + (line > 0 ? ", line " + line : "") + ": " + problem, cause);
    this.line = line;
  }

  /**
   * The line on which the bad record starts, counted from 1, or 0 if the archive could not be
   * opened.
   */
  public long line() {
    return line;
  }
}
