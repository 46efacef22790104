package dev.xsdk.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArgumentsTest {
  static Stream<Program> programs() {
    return Stream.of(
        new ActivityEvents(),
        new AlertRelay(),
        new Collect(),
        new LiveCheck(),
        new FilteredStream(),
        new HtmlPage(),
        new MentionBot(),
        new MenuBot(),
        new PostWithImage(),
        new Search(),
        new SignIn(),
        new StreamSoak(),
        new SupportBridge());
  }

  @ParameterizedTest
  @MethodSource("programs")
  void everyExampleHasHelpAndRefusesAnUnknownOption(Program program) {
    String usage = "Usage: " + program.getClass().getSimpleName() + " ";

    ExampleRun help = ExampleRun.of(program, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).startsWith(usage);

    ExampleRun typo = ExampleRun.of(program, "--lve");
    assertThat(typo.status()).isEqualTo(2);
    assertThat(typo.err()).startsWith("There is no option --lve\n" + usage);
  }

  @Test
  void anAtSignNeverNamesAFileOfArguments(@TempDir Path folder) throws Exception {
    String word = "@" + Files.writeString(folder.resolve("ann"), "--limit 1");

    assertThat(parsed(word, "@@ann").words).containsExactly(word, "@@ann");
  }

  @Test
  void negatedTermsPhrasesAndAllAfterTwoDashesAreWords() {
    Search search =
        parsed("-h", "\"a b\"", "--limit", "2", "-is:retweet", "--", "-x", "--live", "--y");

    assertThat(search.words).containsExactly("-h", "\"a b\"", "-is:retweet", "-x", "--live", "--y");
    assertThat(search.limit).isEqualTo(2);
    assertThat(search.live).isFalse();
  }

  @Test
  void theLastOfARepeatedOptionCounts() {
    assertThat(parsed("--limit", "2", "--limit=3").limit).isEqualTo(3);
  }

  @Test
  void aValueMayStartWithADashOrAnAtSign() {
    PostWithImage post = new PostWithImage();
    post.prepare(
        new String[] {"--alt", "-5 ${degrees}", "--image", "@2x.png"}, System.out, System.err);

    assertThat(post.alt).isEqualTo("-5 ${degrees}");
    assertThat(post.file).isEqualTo(Path.of("@2x.png"));
  }

  @Test
  void theSoakRefusesWhatIsNoCount() {
    for (String args : new String[] {"0", "many", "1 2", "--live"}) {
      assertThat(ExampleRun.of(new StreamSoak(), args.split(" ", -1)).status())
          .as(args)
          .isEqualTo(2);
    }
  }

  private static Search parsed(String... args) {
    Search search = new Search();
    search.prepare(args, System.out, System.err);
    return search;
  }
}
