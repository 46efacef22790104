package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Set;

/** Runs an example in a test. */
final class ExampleRun {
  private ExampleRun() {}

  /** What the example prints, with {@code \n} between lines. What it throws is thrown on. */
  static String output(Set<String> valued, Example.Body body, String... args) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Example example = new Example(args, valued, new PrintStream(bytes, true, UTF_8))) {
      body.run(example);
    }
    return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
