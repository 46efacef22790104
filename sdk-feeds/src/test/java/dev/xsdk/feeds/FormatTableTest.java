package dev.xsdk.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.archive.Archive;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.feed1322.model.Feed1322Tweet;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import dev.xsdk.feeds.xquik.model.XquikTweetEvent;
import dev.xsdk.view.TweetView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the manual's table of a view's fields against their formats. Each file in {@code formats}
 * has the same few tweets, with all that the format can say of them.
 */
class FormatTableTest {
  private static final Path FORMATS = Path.of("src/test/resources/formats");

  /** For each row: its name, the sample tweet, then paths in the view's JSON with their values. */
  private static List<List<String>> expected() throws IOException {
    return cells(Files.readAllLines(FORMATS.resolve("expected.txt")).stream());
  }

  private static List<List<String>> cells(Stream<String> lines) {
    return lines.map(line -> Stream.of(line.split("\\|")).map(String::strip).toList()).toList();
  }

  private static List<List<String>> manual() throws IOException {
    return cells(
        Files.readAllLines(Path.of("../docs/rendering.md")).stream()
            .dropWhile(line -> !line.startsWith("|Field|"))
            .takeWhile(line -> line.startsWith("|"))
            .filter(line -> !line.startsWith("|-"))
            .map(line -> line.substring(1)));
  }

  static Stream<String> formats() throws IOException {
    return manual().get(0).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aFormatGivesTheSameValuesInExactlyTheRowsThatTheManualMarks(String format)
      throws IOException {
    Map<String, JsonObject> views = new HashMap<>();
    Path file = FORMATS.resolve(format + ".json");
    for (Map.Entry<String, Object> sample : JsonObject.parse(Files.readString(file)).entrySet()) {
      TweetView view = read(format, (JsonObject) sample.getValue());
      assertThat(TweetView.parse(view.toJsonObject().toJson())).isEqualTo(view);
      views.put(sample.getKey(), JsonObject.parse(view.toJsonObject().toJson()));
    }
    // In most formats one tweet can both answer and quote.
    views.putIfAbsent("quote", views.get("reply"));
    List<String> filled = new ArrayList<>();
    for (List<String> row : expected()) {
      JsonObject view = views.getOrDefault(row.get(1), JsonObject.empty());
      if (row.stream().skip(2).allMatch(pair -> holds(view, pair))) {
        filled.add(row.get(0));
      }
    }
    int column = manual().get(0).indexOf(format);
    Stream<List<String>> marked = manual().stream().filter(row -> row.get(column).equals("✓"));
    assertThat(filled).containsExactlyElementsOf(marked.map(row -> row.get(0)).toList());
  }

  @Test
  void everyAccessorOfAViewHasARow() throws IOException {
    List<String> rows = expected().stream().map(row -> row.get(0)).toList();
    assertThat(manual().stream().skip(1).map(row -> row.get(0))).containsExactlyElementsOf(rows);
    assertThat(TweetView.class.getMethods())
        .filteredOn(it -> it.getParameterCount() == 0 && it.getDeclaringClass() != Object.class)
        .extracting(Method::getName)
        .filteredOn(
            name -> !name.matches("to[A-Z].*|builder|hashCode|content|entities|segments|permalink"))
        .allMatch(name -> rows.toString().contains("`" + name + "()`"));
  }

  private static boolean holds(JsonObject view, String pair) {
    String[] pathAndValue = pair.split("=", 2);
    Object at = view;
    for (String key : pathAndValue[0].split("\\.", -1)) {
      if (at instanceof List<?> list) {
        at = list.stream().skip(Long.parseLong(key)).findFirst().orElse(null);
      } else if (at instanceof JsonObject object) {
        at = object.get(key);
      }
    }
    return Objects.toString(at).equals(pathAndValue[1]);
  }

  private static TweetView read(String format, JsonObject json) {
    return switch (format) {
      case "Xquik" -> FeedViews.of(XquikTweetEvent.fromJsonObject(json));
      case "Xanguard" -> FeedViews.of(XanguardAlert.fromJsonObject(json));
      case "1322" -> FeedViews.of(Feed1322Tweet.fromJsonObject(json));
      case "Export" -> saved("window.YTD.tweets.part0 = [" + json.toJson() + "]");
      case "GraphQL" -> saved(json.toJson());
      default -> {
        assertThat(saved(json.toJson())).isEqualTo(TweetView.parse(json.toJson()));
        yield saved(json.toJson());
      }
    };
  }

  private static TweetView saved(String file) {
    try (Archive archive = Archive.open(new ByteArrayInputStream(file.getBytes(UTF_8)))) {
      return archive.tweets().iterator().next();
    }
  }
}
