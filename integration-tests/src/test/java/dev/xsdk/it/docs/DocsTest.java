package dev.xsdk.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.SharedData;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
  @TempDir Path folder;

  @Test
  void everyJavaBlockCompiles() throws IOException {
    List<Page.Block> blocks = pages().stream().flatMap(page -> page.javaBlocks().stream()).toList();

    assertThat(blocks).isNotEmpty();
    assertThat(Snippets.errors(blocks)).isEmpty();
  }

  @Test
  void everySnippetInJavadocCompiles() throws IOException {
    List<Page.Block> snippets = new ArrayList<>();
    try (DirectoryStream<Path> modules =
        Files.newDirectoryStream(SharedData.repository(), "sdk*")) {
      for (Path module : modules) {
        snippets.addAll(Snippets.inJavadoc(module.resolve("src/main/java")));
      }
    }

    assertThat(snippets).hasSizeGreaterThan(100);
    assertThat(Snippets.errors(snippets)).isEmpty();
  }

  @Test
  void everyRelativeLinkResolves() throws IOException {
    assertThat(pages()).flatMap(Page::brokenLinks).isEmpty();
  }

  @Test
  void eachPagesFirstJavaBlockStartsWithItsImports() throws IOException {
    assertThat(pages().stream().flatMap(page -> page.firstBlockWithoutImports().stream()))
        .isEmpty();
  }

  @Test
  void everyTestThatThePageOnVerificationNamesExists() throws IOException {
    Path root = SharedData.repository();
    List<String> named = new Page(root.resolve("docs/verification.md")).testClasses();

    assertThat(named).isNotEmpty().isSubsetOf(testClasses(root));
  }

  @Test
  void aFirstBlockWithoutImportsIsNamedByFileAndLine() throws IOException {
    String shell = "```sh\nmvn verify\n```\n";
    String bare = "```java\nList<String> ids;\n```\n";
    String uncompiled = "```java nocompile\nclass Bean {}\n```\n";
    String imported = "```java\nimport java.util.List;\nList<String> ids;\n```\n";

    Path file = write(shell + bare + imported);
    assertThat(new Page(file).firstBlockWithoutImports()).contains(file + ":4");
    assertThat(new Page(write(uncompiled + imported)).firstBlockWithoutImports())
        .contains(file + ":1");
    assertThat(new Page(write(shell + imported + bare)).firstBlockWithoutImports()).isEmpty();
  }

  @Test
  void aBlockThatDoesNotCompileIsNamedByFileAndLine() throws IOException {
    Path file =
        write(
            """
            ```java
            Tweet tweet = client.tweets().get("20").execute().data();
            tweet.noSuchMethod();
            ```
            ```java nocompile
            not Java
            ```
            ```java
            import java.util.List;
            public class Whole { List<Tweet> notImported; }
            ```
            """);

    assertThat(Snippets.errors(new Page(file).javaBlocks()))
        .satisfiesExactlyInAnyOrder(
            error -> assertThat(error).startsWith(file + ":3: ").contains("noSuchMethod"),
            error -> assertThat(error).startsWith(file + ":10: ").contains("Tweet"));
  }

  @Test
  void aLinkToAMissingFileOrHeadingIsNamedByFileAndLine() throws IOException {
    Path file =
        write(
            """
            # The `v1.1` API
            [a](page.md#the-v11-api), [b](https://example.com/none), `[c](code.md)`
            [d](gone.md)
            [e](#gone)
            """);

    assertThat(new Page(file).brokenLinks())
        .containsExactly(file + ":3: gone.md", file + ":4: #gone");
  }

  private Path write(String markdown) throws IOException {
    return Files.writeString(folder.resolve("page.md"), markdown);
  }

  private static List<String> testClasses(Path root) throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> modules = Files.list(root)) {
      for (Path tests :
          modules.map(module -> module.resolve("src/test")).filter(Files::isDirectory).toList()) {
        try (Stream<Path> files = Files.walk(tests)) {
          files.forEach(file -> names.add(file.getFileName().toString().replace(".java", "")));
        }
      }
    }
    return names;
  }

  private static List<Page> pages() throws IOException {
    Path root = SharedData.repository();
    try (Stream<Path> top = Files.list(root);
        Stream<Path> docs = Files.walk(root.resolve("docs"));
        Stream<Path> spec = Files.walk(root.resolve("spec"))) {
      return Stream.of(top, docs, spec)
          .flatMap(files -> files)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::new)
          .toList();
    }
  }
}
