package dev.xsdk.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.codegen.emit.Sources;
import dev.xsdk.codegen.spec.Api;
import dev.xsdk.codegen.spec.Spec;
import dev.xsdk.core.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a reader of the real generated sources finds. */
class JavadocTest {
  /** Lower a figure when you describe more. None may rise. */
  private static final Map<String, Long> UNDESCRIBED =
      Map.ofEntries(
          Map.entry("feeds/feed1322", 118L),
          Map.entry("feeds/web", 58L),
          Map.entry("feeds/xanguard", 39L),
          Map.entry("feeds/xquik", 3L),
          Map.entry("v1.1", 38L),
          Map.entry("v2", 19L),
          Map.entry("webhooks", 0L));

  private static final Spec SPEC = Spec.load(SharedData.repository().resolve("spec"));
  private static final Map<String, String> SOURCES =
      Sources.of(SPEC, SPEC.apis().stream().map(Api::folder).toList());
  private static final Pattern METHOD =
      Pattern.compile(
          "(?s)/\\*\\*((?:(?!\\*/).)*+)\\*/\\s+(?:@\\w+\\s+)*public \\w+ \\w+\\((.*?)\\)");

  @Test
  void theFieldsAndInputsThatTheSpecDoesNotDescribeDoNotGrowInNumber() {
    Map<String, Long> counts = new TreeMap<>();
    for (Api api : SPEC.apis()) {
      long fields =
          SPEC.definitions().stream()
              .filter(model -> model.api.equals(api))
              .flatMap(model -> model.properties.stream())
              .filter(property -> property.meaning().isEmpty())
              .count();
      long inputs =
          SPEC.operationsOf(api).stream()
              .flatMap(operation -> operation.parameters().stream())
              .filter(input -> !input.fixed() && input.description().isEmpty())
              .count();
      counts.put(api.folder(), fields + inputs);
    }

    assertThat(counts)
        .allSatisfy(
            (api, count) ->
                assertThat(count)
                    .as("Fields and inputs of %s with no description, among %s", api, counts)
                    .isLessThanOrEqualTo(UNDESCRIBED.getOrDefault(api, 0L)));
  }

  @Test
  void everyArgumentOfAServiceHasAParamTag() {
    List<MatchResult> methods = methodsOf("(Service|Endpoints)").toList();

    assertThat(methods).hasSizeGreaterThan(400);
    for (MatchResult method : methods) {
      Pattern.compile("(\\w+)(,\\s+(?!\\w+>)|$)")
          .matcher(method.group(2))
          .results()
          .forEach(
              argument ->
                  assertThat(method.group(1)).contains("@param " + argument.group(1) + " "));
    }
  }

  @Test
  void everyListSetterSaysWhetherItAddsOrReplaces() {
    assertThat(
            methodsOf("Request")
                .filter(setter -> setter.group(2).matches("(?s).*(\\.\\.\\.|Collection<).*")))
        .hasSizeGreaterThan(400)
        .allMatch(setter -> prose(setter.group(1)).matches(".*Each call (adds|replaces).*"));
  }

  @Test
  void anAccessorSaysWhatToAskForAndWhatItsAbsenceGives() {
    assertThat(prose(SOURCES.get("dev/xsdk/v2/model/Tweet.java")))
        .contains(
            "{@code created_at}, or empty if X left it out. Ask for it with {@link TweetField#CREATED_AT}.")
        .doesNotContain("TweetField#TEXT", "TweetField#EDIT_HISTORY_TWEET_IDS");
    assertThat(prose(SOURCES.get("dev/xsdk/v2/model/Includes.java")))
        .contains("Ask for it with the expansion {@link TweetExpansion#ATTACHMENTS_POLL_IDS}.");
  }

  @Test
  void everyFieldOrExpansionEnumSaysWhatItSelects() {
    assertThat(SPEC.definitions())
        .filteredOn(type -> type.name.matches(".*(Field|Expansion)") && type.node.has("enum"))
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(type.node.has("x-fields") || type.node.has("x-expands"))
                    .as("%s has x-fields or x-expands", type.name)
                    .isTrue());
  }

  @Test
  void everyClassIsMarkedGeneratedAndFitsIn100Columns() {
    SOURCES.forEach(
        (path, source) -> {
          assertThat(source.lines().filter(line -> line.length() > 100)).as(path).isEmpty();
          assertThat(path.endsWith("package-info.java") || source.contains("\n@Generated("))
              .as(path)
              .isTrue();
        });
  }

  @Test
  void thePageOnWhatXIsRetiringGivesEachEndDateOfTheSpec() throws IOException {
    String page = Files.readString(SharedData.repository().resolve("docs/retiring.md"));
    DateTimeFormatter day = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    assertThat(SPEC.apis().stream().flatMap(api -> SPEC.ends().declaredBy(api).stream()))
        .filteredOn(end -> end.date() != null)
        .isNotEmpty()
        .allSatisfy(end -> assertThat(page).contains("| " + day.format(end.date()) + " |"));
  }

  private static Stream<MatchResult> methodsOf(String classEnding) {
    return SOURCES.entrySet().stream()
        .filter(file -> file.getKey().matches(".*" + classEnding + "\\.java"))
        .filter(file -> !file.getKey().contains("/model/"))
        .flatMap(file -> METHOD.matcher(file.getValue()).results());
  }

  private static String prose(String source) {
    return source.replaceAll("\n +\\* +", " ").replace('\n', ' ');
  }
}
