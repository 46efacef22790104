package dev.xsdk.codegen;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.xsdk.codegen.emit.Sources;
import dev.xsdk.codegen.spec.Bundle;
import dev.xsdk.codegen.spec.Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the Java sources, or the bundled documents, of some of the spec's APIs into a folder. */
public final class Generator {
  private Generator() {}

  /**
   * Touches only files that change, so that the compiler can skip its work, and deletes Java files
   * that the spec no longer calls for.
   *
   * @param apis folders under {@code specRoot}; each stands for all the APIs in or below it
   */
  public static void generate(Path specRoot, Path output, List<String> apis) {
    Map<String, String> sources = Sources.of(Spec.load(specRoot), apis);
    try {
      Files.createDirectories(output);
      for (Map.Entry<String, String> source : sources.entrySet()) {
        writeIfChanged(output.resolve(source.getKey()), source.getValue());
      }
      try (Stream<Path> files = Files.walk(output)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
          if (!sources.containsKey(output.relativize(file).toString().replace('\\', '/'))) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to " + output, e);
    }
  }

  /** Writes each API as one OpenAPI document, such as {@code v2.json}, into a folder. */
  public static void bundle(Path specRoot, Path output, List<String> apis) {
    // The line ends are fixed, so that the jar is the same on every system.
    ObjectWriter json =
        new ObjectMapper()
            .writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
    try {
      for (Map.Entry<String, ?> api : Bundle.of(specRoot, apis).entrySet()) {
        writeIfChanged(
            output.resolve(api.getKey() + ".json"), json.writeValueAsString(api.getValue()) + "\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to " + output, e);
    }
  }

  private static void writeIfChanged(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
  }
}
