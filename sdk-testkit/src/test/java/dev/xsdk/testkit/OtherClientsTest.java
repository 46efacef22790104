package dev.xsdk.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.ChildJvms;
import dev.xsdk.core.testing.NodePackages;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clients that we did not write call the fake, which runs as the documented program. */
@Tag("slow")
class OtherClientsTest {
  @TempDir Path folder;

  @Test
  void xsTypeScriptSdkMakesItsOrdinaryCalls() throws Exception {
    assertThat(run("fakex-xdk.mjs")).isEqualToIgnoringNewLines("37 passed, 0 failed");
  }

  @Test
  void twitterApiV2MakesItsOrdinaryCalls() throws Exception {
    assertThat(run("fakex-twitter-api-v2.mjs")).isEqualToIgnoringNewLines("39 passed, 0 failed");
  }

  private String run(String name) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    ProcessBuilder script =
        NodePackages.script(name).redirectErrorStream(true).redirectOutput(output.toFile());
    Process fake =
        ChildJvms.java("-XX:TieredStopAtLevel=1", FakeXServer.class.getName(), "--user", "ann")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Process node = null;
    try (BufferedReader keys = fake.inputReader(UTF_8)) {
      readKeys(keys, script.environment());
      node = script.start();
      assertThat(node.waitFor(150, TimeUnit.SECONDS)).as("%s ends", name).isTrue();
      return Files.readString(output);
    } finally {
      fake.destroyForcibly();
      if (node != null) {
        node.destroyForcibly();
      }
    }
  }

  private static void readKeys(BufferedReader lines, Map<String, String> environment)
      throws IOException {
    String[] pair;
    do {
      String line = lines.readLine();
      assertThat(line).matches("X_\\w+=\\S+");
      pair = line.split("=", 2);
      environment.put(pair[0], pair[1]);
    } while (!pair[0].equals("X_BASE_URL"));
  }
}
