package dev.xsdk.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One file of an archive, not yet opened.
 *
 * @param name what a message calls it
 * @param account what the files beside it add to its tweets
 */
record ArchiveFile(String name, Opener opener, ExportAccount account) {
  interface Opener {
    InputStream open() throws IOException;
  }

  ArchiveFile(String name, Opener opener) {
    this(name, opener, new ExportAccount());
  }

  ArchiveFile(Path file) {
    this(file.toString(), () -> Files.newInputStream(file));
  }
}
