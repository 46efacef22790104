package dev.xsdk.core.testing;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Runs a test's class in JVMs of its own. An instance holds JVMs that are killed and restarted.
 * Most of such a JVM's work is loading classes, so after the first kill they all share an archive
 * of those that were loaded.
 */
public final class ChildJvms implements AutoCloseable {
  private final List<Process> running = new ArrayList<>();
  private final Path folder;
  private final List<String> program = new ArrayList<>();
  private String classPath = System.getProperty("java.class.path");
  private boolean hasArchive;

  /**
   * @param folder for the log, the archive, and the temporary files that a killed JVM leaves
   */
  public ChildJvms(Path folder, Class<?> main, String... arguments) {
    this.folder = folder;
    program.add(main.getName());
    program.addAll(List.of(arguments));
  }

  /** The command {@code java} with these arguments, on this JVM's class path. */
  public static ProcessBuilder java(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder;
  }

  /** As {@link #java}, for a JVM that starts quickly and writes its errors to its output. */
  public static ProcessBuilder small(String... arguments) {
    ProcessBuilder builder =
        java("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData");
    builder.command().addAll(List.of(arguments));
    return builder.redirectErrorStream(true);
  }

  /** Starts one more instance. */
  public void start() throws IOException {
    running.add(launch(running.size()));
  }

  /** Kills an instance, counted from 0, with no chance to release anything, and starts it anew. */
  public void restart(int instance) throws IOException {
    running.get(instance).destroyForcibly().onExit().join();
    if (!hasArchive) {
      archive(classList(instance));
      hasArchive = true;
    }
    running.set(instance, launch(instance));
  }

  /** Fails with the instances' output if one of them ends, or after two minutes. */
  public void await(BooleanSupplier condition) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0 || !running.stream().allMatch(Process::isAlive)) {
        throw new AssertionError("A JVM stopped:\n" + Files.readString(folder.resolve("log")));
      }
      Thread.sleep(2);
    }
  }

  @Override
  public void close() {
    running.forEach(process -> process.destroyForcibly().onExit().join());
  }

  private Process launch(int instance) throws IOException {
    List<String> arguments = new ArrayList<>(program);
    arguments.add(
        0, hasArchive ? archiveOption() : "-XX:DumpLoadedClassList=" + classList(instance));
    return run(classPath, arguments);
  }

  /**
   * A JVM archives no class from a folder or a signed jar, so those are first copied to a plain
   * jar. If the dump fails, later JVMs only start more slowly.
   */
  private void archive(Path classList) throws IOException {
    List<String> loaded =
        Files.readAllLines(classList).stream()
            .map(line -> line.split(" ", 2)[0] + ".class")
            .distinct()
            .toList();
    Path copies = folder.resolve("classes.jar");
    List<String> jars = new ArrayList<>(List.of(copies.toString()));
    List<String> folders = new ArrayList<>();
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copies)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (String entry : classPath.split(File.pathSeparator, -1)) {
        if (Files.isRegularFile(Path.of(entry))) {
          jars.add(entry);
          copyIfSigned(entry, out);
        } else {
          folders.add(entry);
        }
      }
      for (String name : loaded) {
        Optional<Path> file =
            folders.stream().map(one -> Path.of(one, name)).filter(Files::exists).findFirst();
        if (file.isPresent()) {
          out.putNextEntry(new ZipEntry(name));
          Files.copy(file.get(), out);
        }
      }
    }
    // The archive stays valid for a class path that begins with the one that it was made with.
    String archived = String.join(File.pathSeparator, jars);
    run(archived, List.of("-Xshare:dump", "-XX:SharedClassListFile=" + classList, archiveOption()))
        .onExit()
        .join();
    folders.add(0, archived);
    classPath = String.join(File.pathSeparator, folders);
  }

  /** All of its classes, since a package cannot be partly signed. */
  private static void copyIfSigned(String jar, ZipOutputStream out) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      if (zip.stream().noneMatch(entry -> entry.getName().endsWith(".SF"))) {
        return;
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("[^-]*\\.class")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream in = zip.getInputStream(entry)) {
            in.transferTo(out);
          }
        }
      }
    }
  }

  private Process run(String path, List<String> arguments) throws IOException {
    // Compiling is a third of the work of a JVM that lives for a second or two.
    ProcessBuilder builder =
        small("-Xmx128m", "-XX:CompileThresholdScaling=8", "-Djava.io.tmpdir=" + folder)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
    builder.command().addAll(arguments);
    builder.environment().put("CLASSPATH", path);
    return builder.start();
  }

  private Path classList(int instance) {
    return folder.resolve("classes-" + instance);
  }

  private String archiveOption() {
    return "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa");
  }
}
