package dev.xsdk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Checks the argument that names an output file. */
final class Outputs {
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

  /** Refuses to replace the file that is being read. */
  static @Nullable Path otherThan(Path source, @Nullable Path given) throws IOException {
    Path file = file(given);
    if (file != null
        && Files.exists(file)
        && Files.exists(source)
        && Files.isSameFile(file, source)) {
      throw new IllegalArgumentException("The output would overwrite " + source);
    }
    return file;
  }

  /** Refuses what is likely the rest of a query without quotes, before a wrong search is paid. */
  static @Nullable Path afterQuery(@Nullable Path given) {
    if (given != null
        && given.getParent() == null
        && !given.toString().matches("-|[^-@#:][^:]*\\.[^:]+")
        && !Files.exists(given)) {
      throw new IllegalArgumentException(
          "Put a query of several words in quotes. If %s is the output file, write ./%s"
              .formatted(given, given));
    }
    return file(given);
  }
}
