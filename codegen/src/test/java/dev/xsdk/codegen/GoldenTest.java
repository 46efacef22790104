package dev.xsdk.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.codegen.emit.EndpointTable;
import dev.xsdk.codegen.emit.Sources;
import dev.xsdk.codegen.spec.Spec;
import dev.xsdk.core.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldenTest {
  private static final Path ROOT = SharedData.repository();
  private static final Path GOLDEN = ROOT.resolve("codegen/src/test/golden");

  @Test
  void theTinySpecGivesTheCommittedSources() throws IOException {
    Map<String, StringBuilder> byPackage = new TreeMap<>();
    Sources.of(Spec.load(GOLDEN.resolve("spec")), List.of("shop", "hooks"))
        .forEach(
            (path, source) ->
                byPackage
                    .computeIfAbsent(
                        path.substring(0, path.lastIndexOf('/')).replace('/', '.'),
                        p -> new StringBuilder())
                    .append("==== ")
                    .append(path)
                    .append('\n')
                    .append(source));

    for (Map.Entry<String, StringBuilder> sources : byPackage.entrySet()) {
      assertCommitted(GOLDEN.resolve(sources.getKey() + ".txt"), sources.getValue().toString());
    }
    assertThat(byPackage).hasSize(5);
  }

  @Test
  void theEndpointTableMatchesTheSpec() throws IOException {
    String table = EndpointTable.of(Spec.load(ROOT.resolve("spec")), List.of("v2", "v1.1"));

    assertCommitted(ROOT.resolve("docs/endpoints.md"), table);
  }

  @Test
  void aSecondRunTouchesNothingButRemovesWhatTheSpecDropped(@TempDir Path output)
      throws IOException {
    Generator.generate(GOLDEN.resolve("spec"), output, List.of("shop", "hooks"));
    Path item = output.resolve("example/shop/model/Item.java");
    Files.setLastModifiedTime(item, FileTime.fromMillis(0));
    Path dropped = Files.writeString(output.resolve("example/shop/model/Dropped.java"), "");

    Generator.generate(GOLDEN.resolve("spec"), output, List.of("shop", "hooks"));

    assertThat(Files.getLastModifiedTime(item).toMillis()).isZero();
    assertThat(dropped).doesNotExist();
  }

  private static void assertCommitted(Path file, String actual) throws IOException {
    if (Boolean.getBoolean("xsdk.update")) {
      Files.writeString(file, actual);
    }
    assertThat(file)
        .as("Run `mvn -pl codegen -am test -Dxsdk.update` and review the diff")
        .hasContent(actual);
  }
}
