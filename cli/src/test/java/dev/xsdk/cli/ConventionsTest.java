package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.SharedData;
import dev.xsdk.testkit.Fault;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConventionsTest extends CommandFixture {
  private static final String CONTROL = "[\\p{Cc}&&[^\\n\\t]]";

  @Test
  void everyCommandHasHelpCompletionAndARowInTheManual() throws IOException {
    String usage = succeed("--help").out();
    String completion = succeed("completion").out();
    String manual = Files.readString(SharedData.repository().resolve("docs/command.md"));

    for (String name : Xsdk.names()) {
      assertThat(usage).contains("\n  " + name + " ");
      assertThat(completion).contains("_picocli_xsdk_" + name.replace("-", ""));
      assertThat(manual).contains("`" + name);
      if (!name.equals("fake")) {
        assertThat(succeed("help", name).out()).startsWith("Usage: xsdk " + name);
        assertThat(Xsdk.groupOf(name).parser(name).getCommandSpec().args())
            .allSatisfy(arg -> assertThat(arg.description()).as("%s %s", name, arg).isNotEmpty());
      }
    }
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void theCommandUsesOnlyThePublicApi() throws IOException {
    try (Stream<Path> sources =
        Files.list(SharedData.repository().resolve("cli/src/main/java/dev/xsdk/cli"))) {
      for (Path source : sources.toList()) {
        assertThat(Files.readString(source))
            .as("%s", source)
            .doesNotContain(".internal.", ".transport()");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serch tea                      | 2 | There is no command serch
          --limit 5 search tea           | 2 | can come before the command
          search                         | 2 | QUERY is missing
          search tea --limt 5            | 2 | There is no option --limt
          search tea --limit 0           | 2 | --limit needs a number
          search tea --budget lots       | 2 | --budget needs US dollars
          search tea --start-time 1/2/26 | 2 | --start-time needs a time such as
          search tea --include all       | 2 | --include has no "all"
          search tea --format xml        | 2 | --format
          search tea -is:retweet         | 2 | several words in quotes
          search green tea               | 2 | several words in quotes
          search tea absent/a.jsonl      | 2 | a folder that exists
          timeline ann absent/a.jsonl    | 2 | a folder that exists
          mentions ann --since-id last   | 2 | sinceId
          search tea --budget 0.01       | 3 | larger --budget
          --demo --base-url=u whoami     | 2 | not both
          --base-url nonsense whoami     | 2 | must be a URL
          post two words --yes           | 2 | Too many arguments
          post hello                     | 2 | add --yes
          read hello                     | 2 | link or id
          hydrate absent.txt             | 2 | There is no file absent.txt
          csv absent.jsonl               | 2 | There is no file absent.jsonl
          html absent.jsonl              | 2 | There is no file absent.jsonl
          stream-rules add               | 2 | add RULE
          api /2/tweets -d {text}        | 2 | -d needs a JSON object
          api /2/tweets/{id}             | 2 | for each {NAME}
          api /2/tweets ids              | 2 | NAME=VALUE
          api tweets.delete id=20 -X GET | 2 | is a DELETE, not a GET
          api nothing.likethis           | 2 | No operation matches
          login                          | 1 | X_CLIENT_ID
          """)
  void aMistakeGetsOneLineAndCostsNothing(String args, int status, String cause) {
    Run run = run(args.split(" ", -1));

    assertThat(run.err().lines()).singleElement().asString().startsWith("xsdk: ").contains(cause);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void aQueryIsNeverTakenForAnOptionAFileOrACommand() {
    for (String query : List.of("-is:retweet tea", "@pom.xml", "counts", "${user.home}")) {
      run("search", query);

      assertThat(x.requests())
          .last()
          .extracting(it -> it.parameters().get("query"))
          .isEqualTo(query);
    }
  }

  @Test
  void aFailureGetsOneLineWithARemedyForThePrompt() {
    x.fail("tweets.search", Fault.reply(400, "{\"detail\":\"two\\nlines \\u001b[2J\"}"));
    Run refused = run("search", "tea");
    variables.clear();
    Run keyless = run("--base-url", x.baseUrl(), "whoami");

    assertThat(List.of(refused, keyless))
        .allMatch(run -> run.status() == 1 && run.err().lines().count() == 1);
    assertThat(refused.err()).contains("lines").doesNotContainPattern(CONTROL);
    assertThat(keyless.err()).contains("X_BEARER_TOKEN", "xsdk login").doesNotContain("OAuth2Flow");
  }

  @Test
  void aDemoNeedsNoKeysIgnoresTheRealOnesAndKeepsItsIds() {
    String id =
        succeed("--demo", "search", "@sample_dev -is:retweet")
            .data()
            .get(0)
            .string("id")
            .orElseThrow();
    variables.clear();

    assertThat(succeed("read", id, "--demo").out()).contains(id);
    assertThat(x.requests()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aTweetCannotSteerTheTerminalAndItsDataStaysExact() {
    String text = "tea \u001b]0;owned\u0007 \u009b2J \u007f é£";
    String id = x.user("ann").post(text);
    succeed("search", "tea", file("a.jsonl"));
    Run json = succeed("search", "tea");

    assertThat(json.data().get(0).string("text")).contains(text);
    assertThat(succeed("csv", "--plain", file("a.jsonl")).out()).contains(text);
    screen = true;
    for (Run run :
        List.of(
            json,
            succeed("search", "tea", "--format", "md"),
            succeed("read", id, "--format", "md"),
            succeed("thread", id, "--format", "md"),
            succeed("api", "/2/tweets/" + id),
            succeed("html", file("a.jsonl")),
            succeed("csv", file("a.jsonl")),
            succeed("flatten", file("a.jsonl")))) {
      assertThat(run.out()).contains("é£").doesNotContainPattern(CONTROL);
    }
  }

  @Test
  void escapingKeepsTheValueOfAnyJsonHoweverItsBytesAreSplit() throws IOException {
    Random random = new Random(27);
    for (int i = 0; i < 200; i++) {
      String text = new String(random.ints(30, 0, 0x180).toArray(), 0, 30) + "🍵";
      byte[] json = JsonObject.empty().with("text", text).toJson().getBytes(UTF_8);
      ByteArrayOutputStream written = new ByteArrayOutputStream();
      OutputStream out = new EscapingOutput(written);
      int split = random.nextInt(json.length);
      out.write(json, 0, split);
      out.write(json, split, json.length - split);

      assertThat(written.toString(UTF_8)).doesNotContainPattern(CONTROL);
      assertThat(JsonObject.parse(written.toString(UTF_8)).string("text")).contains(text);
    }
  }

  @Test
  void progressShowsTheMoneyOnlyOnATerminalThatTheDataDoesNotUse() {
    postTea(20);

    assertThat(succeed("search", "tea", file("a.jsonl")).err()).doesNotContain("\r");
    screen = true;
    assertThat(succeed("search", "tea").err()).doesNotContain("\r");
    assertThat(succeed("search", "tea", file("b.jsonl"), "--limit", "20").err())
        .containsPattern("\rtweets 100%.*20/20.*\\$0\\.11");
  }
}
