package dev.xsdk.it.docs;

import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import dev.xsdk.it.architecture.Sdk;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles the docs' Java. A block that starts with {@code import} has only the imports that it
 * shows, and is a whole file if a type follows them. Any other has the SDK and the common JDK
 * packages imported. Statements are a method's body, with a {@code client} in scope.
 */
final class Snippets {
  private static final String IMPORTS =
      Stream.concat(
              Sdk.publicPackages().stream(),
              Stream.of(
                  "java.io",
                  "java.math",
                  "java.net",
                  "java.nio.charset",
                  "java.nio.file",
                  "java.time",
                  "java.time.temporal",
                  "java.util",
                  "java.util.concurrent",
                  "java.util.concurrent.atomic",
                  "java.util.function",
                  "java.util.stream"))
          .map(name -> "import " + name + ".*;")
          .collect(joining());

  /** What a snippet in Javadoc may use without declaring it. */
  private static final String IN_JAVADOC =
      """
      String id, userId, key, owner, token, secret, clientId, consumerKey, consumerSecret, pin, \
        accessToken, refreshToken, authorizationUrl, callbackUrl, crcToken, signatureHeader, \
        userInput, queryId, cookie; \
      byte[] body, bytes, rawBody; List<String> ids, userIds; Map<String, String> headers; \
      Map<String, Boolean> features; PendingSignIn signIn; \
      Path file; Tweet tweet; TweetView view; TweetsPostRequest post; Poller<Tweet> poller; \
      OAuth2Flow flow; Credentials user; Stores stores; TokenStore tokenStore; XReceiver receiver; \
      XanguardClient xanguard; Feed1322Tweet feedTweet; redis.clients.jedis.RedisClient redisClient; \
      XChat chat; ChatTurn turn; FakeX x; Feed1322Client feed; WebTimelineClient web; \
      io.micrometer.core.instrument.MeterRegistry registry; \
      jakarta.servlet.ServletContext servletContext; \
      void save(Object... values) {} void work() {}\
      """;

  private static final Pattern SHOWN_IMPORTS = Pattern.compile("(\\s*import [^;]+;)+");
  private static final Pattern TYPE =
      Pattern.compile("(\\s*/[/*].*)*\\s*(@|public |(final )?class )");

  private static final Pattern JAVADOC_CODE = Pattern.compile("(?s)<pre>\\{@code\n(.*?)}</pre>");

  private Snippets() {}

  /** The code blocks in the Javadoc of the sources under a folder, which need not exist. */
  static List<Page.Block> inJavadoc(Path folder) throws IOException {
    List<Page.Block> blocks = new ArrayList<>();
    try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String source = Files.readString(file);
        for (Matcher found = JAVADOC_CODE.matcher(source); found.find(); ) {
          int line = (int) source.substring(0, found.start(1)).lines().count();
          blocks.add(
              new Page.Block(file, line, "java", found.group(1).replaceAll("(?m)^ *\\*", "")));
        }
      }
    }
    return blocks;
  }

  /** The compiler's errors, each with the page and line that it is about. */
  static List<String> errors(List<Page.Block> blocks) throws IOException {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-proc:none",
            "--should-stop=ifError=FLOW",
            "-classpath",
            System.getProperty("java.class.path"));
    List<Source> sources =
        IntStream.range(0, blocks.size()).mapToObj(i -> new Source(i, blocks.get(i))).toList();
    ((JavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, found, options, null, sources))
        .analyze();
    return found.getDiagnostics().stream()
        .filter(error -> error.getKind() == Diagnostic.Kind.ERROR)
        .map(
            error ->
                (error.getSource() instanceof Source source ? source.block.file() : "javac")
                    + ":"
                    + error.getLineNumber()
                    + ": "
                    + error.getMessage(Locale.ROOT))
        .toList();
  }

  /** A block in a package of its own, padded so that its lines keep their numbers in the page. */
  private static final class Source extends SimpleJavaFileObject {
    private final int index;
    private final Page.Block block;

    Source(int index, Page.Block block) {
      super(URI.create("string:///snippet" + index + "/Snippet.java"), Kind.SOURCE);
      this.index = index;
      this.block = block;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      String head = "package snippet" + index + ";";
      String code = "\n".repeat(block.line()) + block.code();
      Matcher shown = SHOWN_IMPORTS.matcher(code);
      boolean hasImports = shown.lookingAt();
      String rest = hasImports ? code.substring(shown.end()) : code;
      if (hasImports && TYPE.matcher(rest).lookingAt()) {
        return head + code;
      }
      return head
          + (hasImports ? shown.group() : IMPORTS)
          + "class Snippet { dev.xsdk.XClient client;"
          + (block.file().toString().endsWith(".java") ? IN_JAVADOC : "")
          + "void run() throws Exception {"
          + rest
          + "\n}}";
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }
}
