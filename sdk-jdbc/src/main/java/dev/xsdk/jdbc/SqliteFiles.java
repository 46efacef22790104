package dev.xsdk.jdbc;

import dev.xsdk.core.internal.files.OwnerOnlyFiles;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Keeps an SQLite file, and the files that SQLite puts beside it, from other users. */
final class SqliteFiles {
  private static final List<String> SUFFIXES = List.of("", "-wal", "-shm", "-journal");

  private SqliteFiles() {}

  /**
   * Makes an empty file and its folders, if need be, and gives its real path. It is synchronized
   * because on POSIX, closing the new file would drop any lock that SQLite had just taken on it.
   */
  static synchronized Path createIfAbsent(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    Path folder = file.getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new IOException("it is a folder. Name a file in it, such as x-sdk.db.");
    }
    if (Files.isRegularFile(folder)) {
      throw new IOException(folder + " is a file, not a folder.");
    }
    OwnerOnlyFiles.createFolder(folder);
    try {
      Files.createFile(file, OwnerOnlyFiles.filePermissions(file));
    } catch (FileAlreadyExistsException e) {
      if (Files.size(file) == 0) {
        Database.LOG.log(
            Level.WARNING,
            file
                + " is empty, so it is opened as a new database. If it had data, stop and restore it:"
                + " tokens, spend and the record of what was posted are lost.");
      }
    }
    return file.toRealPath();
  }

  static void restrict(Path database) throws IOException {
    for (String suffix : SUFFIXES) {
      Path file = database.resolveSibling(database.getFileName() + suffix);
      try {
        OwnerOnlyFiles.restrict(file);
      } catch (NoSuchFileException e) {
        // SQLite makes and removes these as it needs them.
      } catch (IOException e) {
        throw new IOException(
            "it holds tokens, and other users' access to " + file + " could not be removed: " + e);
      }
    }
  }
}
