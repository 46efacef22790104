package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Checks the argument that names an output file. */
final class Outputs {
  /** How each line of a resumable file starts. */
  private static final String SAVED_JOB = "{\"__collect\"";

  private Outputs() {}

  /** The file to write, or null for standard output. */
  static @Nullable Path file(@Nullable Path given) {
    if (given == null || given.toString().matches("-|/dev/stdout")) {
      return null;
    }
    if (Files.isDirectory(given)
        || !Files.isDirectory(given.toAbsolutePath().resolveSibling("."))) {
      throw new IllegalArgumentException("Name a file in a folder that exists, not " + given);
    }
    return given;
  }

  /** A file to replace. It may not be the source, nor hold responses that were paid for. */
  static @Nullable Path replaceable(@Nullable Path given, Path source) throws IOException {
    Path file = file(given);
    if (file == null || !Files.isRegularFile(file)) {
      return file;
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (SAVED_JOB.equals(new String(in.readNBytes(SAVED_JOB.length()), UTF_8))
          || (Files.exists(source) && Files.isSameFile(file, source))) {
        throw new IllegalArgumentException("The output would overwrite the tweets in " + file);
      }
    }
    return file;
  }

  /** Refuses what is likely the rest of a query without quotes, before a wrong search is paid. */
  static void refuseQueryWord(@Nullable Path given) {
    if (given != null
        && given.getParent() == null
        && !given.toString().matches("-|[^-@#:][^:]*\\.[^:]+")
        && !Files.exists(given)) {
      throw new IllegalArgumentException(
          "Put a query of several words in quotes. If %s is the output file, write ./%s"
              .formatted(given, given));
    }
  }
}
