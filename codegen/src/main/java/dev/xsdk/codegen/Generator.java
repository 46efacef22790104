package dev.xsdk.codegen;

import dev.xsdk.codegen.emit.Sources;
import dev.xsdk.codegen.spec.Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the Java sources of some of the spec's APIs into a folder. */
public final class Generator {
  private Generator() {}

  /** Takes the spec's folder, the output folder, and the APIs. */
  public static void main(String[] args) {
    generate(Path.of(args[0]), Path.of(args[1]), List.of(args).subList(2, args.length));
  }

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
        Path file = output.resolve(source.getKey());
        if (!Files.exists(file) || !Files.readString(file).equals(source.getValue())) {
          Files.createDirectories(file.getParent());
          Files.writeString(file, source.getValue());
        }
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
}
