package dev.xsdk.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the scripts in {@code test-support/node}, which use other people's clients from npm. */
public final class NodePackages {
  private NodePackages() {}

  /** A command that runs one of the scripts. Skips the test where the packages are absent. */
  public static ProcessBuilder script(String name, String... arguments) {
    Path folder = SharedData.repository().resolve("test-support/node");
    assumeTrue(
        Files.isDirectory(folder.resolve("node_modules")),
        "Skipped: needs node. Run npm ci --prefix test-support/node.");
    List<String> command = new ArrayList<>(List.of("node", name));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile());
  }
}
