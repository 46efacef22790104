package dev.xsdk.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds test data that lives outside a module. */
public final class SharedData {
  private SharedData() {}

  /** A file of the outside data, such as {@code corpus/v2}. Skips the test where that is absent. */
  public static Path path(String relative) {
    String root = System.getProperty("xsdk.shared", "");
    assumeTrue(
        !root.isEmpty() && Files.isDirectory(repository().resolve(root)),
        "Skipped: needs the outside test data. Pass -Dxsdk.shared=FOLDER.");
    return repository().resolve(root).resolve(relative);
  }

  /** The root of this repository. */
  public static Path repository() {
    return Path.of(System.getProperty("xsdk.root", "..")).toAbsolutePath().normalize();
  }
}
