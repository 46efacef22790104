package dev.xsdk.core.internal.steps;

import java.nio.file.Files;
import java.nio.file.Path;

/** Says in words why a caller's file cannot be opened. */
public final class UserFiles {
  private UserFiles() {}

  public static void checkReadable(Path file) {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a folder, not a file");
    } else if (Files.notExists(file)) {
      throw new IllegalArgumentException("There is no file " + file.toAbsolutePath());
    } else if (!Files.isReadable(file)) {
      throw new IllegalArgumentException(file + " cannot be read: check its permissions");
    }
  }
}
