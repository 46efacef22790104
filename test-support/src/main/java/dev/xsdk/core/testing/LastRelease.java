package dev.xsdk.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Runs test code on the real jars of the last release, in this JVM, to test a rolling upgrade. */
public final class LastRelease {
  private LastRelease() {}

  /**
   * Makes an instance of a test class whose SDK is the last release. Other libraries are shared.
   * Skips the test where the jars are absent.
   *
   * @param program has one constructor, and uses only what that release has
   * @param arguments of the JDK's types, since the two sides share none of ours
   */
  @SuppressWarnings("unchecked")
  public static UnaryOperator<String> start(
      Class<? extends UnaryOperator<String>> program, Object... arguments)
      throws IOException, ReflectiveOperationException {
    String folder = System.getProperty("xsdk.release", "");
    assumeTrue(
        !folder.isEmpty(), "Skipped: needs the last release's jars. Pass -Dxsdk.release=FOLDER.");
    List<URL> path = new ArrayList<>();
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(SharedData.repository().resolve(folder), "x-sdk*.jar")) {
      for (Path jar : jars) {
        path.add(jar.toUri().toURL());
      }
    }
    path.add(program.getProtectionDomain().getCodeSource().getLocation());
    ClassLoader withoutOurs =
        new ClassLoader(program.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("dev.xsdk.")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    ClassLoader release = new URLClassLoader(path.toArray(URL[]::new), withoutOurs);
    Constructor<?> constructor = release.loadClass(program.getName()).getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return (UnaryOperator<String>) constructor.newInstance(arguments);
  }
}
