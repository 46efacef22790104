package dev.xsdk.it.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.xsdk.Operations;
import dev.xsdk.XJson;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.TweetPage;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MalformedInputTest {
  private static final byte[] PAGE =
      """
      {"data":[{"id":"1","text":"é 😀 \\u00e9","public_metrics":{"like_count":12},\
      "possibly_sensitive":false,"geo":null,"extra":[1.5e3]},7],"meta":{"result_count":1}}"""
          .getBytes(UTF_8);

  private final Operation search = Operations.find("GET", "/2/tweets/search/recent").orElseThrow();

  /** A model that can hold itself, and the JSON around each level. */
  record Nesting(Class<?> type, String open, String close) {
    String around(String innermost, int levels) {
      return open.repeat(levels) + innermost + close.repeat(levels);
    }
  }

  static Stream<Nesting> nestings() {
    return Stream.of(
        new Nesting(V1Tweet.class, "{\"quoted_status\":", "}"),
        new Nesting(V1Tweet.class, "{\"quoted_status\":[", "]}"),
        new Nesting(V1Tweet.class, "{\"extra\":[", "]}"),
        new Nesting(Problem.class, "{\"errors\":", "}"),
        new Nesting(Problem.class, "{\"errors\":[", ",1]}"),
        new Nesting(Problem.class, "{\"errors\":[1,", "]}"),
        new Nesting(GnipActivity.class, "{\"objectType\":\"activity\",\"object\":", "}"));
  }

  @Test
  void aResponseCutAtAnyByteSaysSo() {
    for (int length = 1; length < PAGE.length; length++) {
      byte[] cut = Arrays.copyOf(PAGE, length);
      assertThatThrownBy(() -> search.decode(cut), "cut at %d", length)
          .isInstanceOf(DecodeException.class)
          .hasMessageMatching("(?s)The JSON is (cut short|malformed at byte).*");
    }
  }

  @Test
  void damagedBytesGiveAModelOrADecodeExceptionAndNothingElse() {
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < 5_000; round++) {
      byte[] damaged = PAGE.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
      damaged[random.nextInt(damaged.length)] = PAGE[random.nextInt(PAGE.length)];
      Throwable failure = catchThrowable(() -> XJson.write(search.decode(damaged)));
      if (failure != null) {
        assertThat(failure).as(new String(damaged, UTF_8)).isInstanceOf(DecodeException.class);
        refused++;
      }
    }
    assertThat(refused).isBetween(1_000, 4_999);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                            | the input is empty
          <!DOCTYPE html><p>Sign in     | got HTML or XML
          Service Unavailable           | malformed at byte
          {"data":[],}                  | malformed at byte
          {"data":[                     | cut short after 9 bytes
          {} {}                         | followed by more JSON
          [1]                           | it is an array, where an object was expected
          null                          | it is null
          {"a":1e99999999999}           | exponent past 32 bits
          """)
  void whatIsNotTheExpectedJsonIsRefusedWithItsCause(String input, String cause) {
    assertThatThrownBy(() -> XJson.read(input, TweetPage.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @MethodSource("nestings")
  void nestingPastTheLimitIsRefusedWithoutOverflowingTheStack(Nesting nesting) {
    assertThatThrownBy(() -> XJson.read(nesting.around("{}", 50_000), nesting.type()))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("deeper than 200 levels");
  }

  /** Work that doubled with each level would not end. */
  @ParameterizedTest
  @MethodSource("nestings")
  void aMisfitAtEveryLevelWithinTheLimitIsReadAndWrittenBack(Nesting nesting) {
    String json = nesting.around("{\"last\":1}", 90);
    assertThat(Values.lost(Values.tree(json), XJson.read(json, nesting.type()))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("nestings")
  void aLargeValueIsNotCopiedOnceForEachLevelAboveIt(Nesting nesting) {
    String json = nesting.around("{\"last\":\"" + "a".repeat(2 << 20) + "\"}", 90);
    boolean fits = nesting.open().contains("extra") || nesting.open().endsWith("status\":");

    Throwable failure = catchThrowable(() -> XJson.read(json, nesting.type()));

    if (fits) {
      assertThat(failure).isNull();
    } else {
      assertThat(failure).isInstanceOf(DecodeException.class).hasMessageContaining("64 MiB");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '{},'                | 250000  | more than 250000 objects
          '0,'                 | 2000000 | more than 2000000 values
          '"0123456789abcd", ' | 2000000 | larger than 32 MiB
          """)
  void inputPastASizeLimitNamesTheLimit(String element, int times, String limit) {
    String json = "{\"data\":[" + element.repeat(times) + "{}]}";
    assertThatThrownBy(() -> XJson.read(json, TweetPage.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void aNumberTooLargeToExpandIsKeptAsItCame() {
    TweetPage page = XJson.read("{\"meta\":{\"result_count\":1e999999999}}", TweetPage.class);

    assertThat(page.meta().resultCount()).isEmpty();
    assertThat(XJson.write(page)).contains("1E+999999999");
  }
}
