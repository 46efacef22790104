package dev.xsdk.it.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the module-info files in step with the packages. */
class ExportsTest {
  @Test
  void exactlyThePublicPackagesAreExportedToEveryone() throws IOException {
    assertThat(directives("exports ([\\w.]+);"))
        .containsExactlyInAnyOrderElementsOf(Sdk.publicPackages());
  }

  @Test
  void internalPackagesGoOnlyToOurOwnModules() throws IOException {
    List<String> ours = directives("(?m)^module ([\\w.]+)");
    ours.add("dev.xsdk.spring"); // The starter's manifest gives it this name.
    assertThat(directives("exports [\\w.]+\\s+to\\s+([^;]+);")).isNotEmpty().isSubsetOf(ours);
  }

  @Test
  void theModulePathAndTheClassPathFindTheSameCatalogues() throws IOException {
    String services = "META-INF/services/dev.xsdk.core.internal.call.Catalogue";
    Path file = SharedData.repository().resolve("sdk-feeds/src/main/resources/" + services);
    assertThat(directives("provides [\\w.]+Catalogue\\s+with\\s+([^;]+);"))
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(file));
  }

  /** The comma-separated names in the pattern's group, from every module-info. */
  private static List<String> directives(String pattern) throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> folders = Files.list(SharedData.repository())) {
      for (Path file : folders.map(f -> f.resolve("src/main/java/module-info.java")).toList()) {
        if (Files.exists(file)) {
          for (MatchResult match :
              Pattern.compile(pattern).matcher(Files.readString(file)).results().toList()) {
            names.addAll(List.of(match.group(1).split(",\\s*", -1)));
          }
        }
      }
    }
    return names;
  }
}
