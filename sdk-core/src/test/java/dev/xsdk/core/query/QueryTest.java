package dev.xsdk.core.query;

import static dev.xsdk.core.query.Query.all;
import static dev.xsdk.core.query.Query.any;
import static dev.xsdk.core.query.Query.not;
import static dev.xsdk.core.query.Query.phrase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class QueryTest {
  @Test
  void groupsWherePrecedenceWouldChangeTheMeaning() {
    Query query =
        any(phrase("apple"), phrase("big phone"))
            .and(Query.lang("en"))
            .andNot(any(Query.isRetweet(), Query.from("@spam")));
    assertThat(query).hasToString("(apple OR \"big phone\") lang:en -is:retweet -from:spam");
    assertThat(Query.raw("a OR b").and(Query.hashtag("#日本"))).hasToString("(a OR b) #日本");
    assertThat(not(not(Query.cashtag("BRK.A")))).hasToString("$BRK.A");
  }

  @Test
  void usersTextThatLooksLikeAnOperatorIsQuoted() {
    assertThat(Query.words("cats OR from:bob -dogs (x)"))
        .hasToString("cats \"OR\" \"from:bob\" \"-dogs\" \"(x)\"");
    assertThat(phrase("a\" OR \"b\\")).hasToString("\"a\\\" OR \\\"b\"");
    assertThat(Query.url("https://a.example/b")).hasToString("url:\"https://a.example/b\"");
    assertThat(Query.operator("context", "47.*")).hasToString("context:47.*");
  }

  @Test
  void anAreaGoesInBareBrackets() {
    assertThat(Query.operator("point_radius", "[2.355128 48.861118 16km]"))
        .hasToString("point_radius:[2.355128 48.861118 16km]");
    assertThat(Query.operator("point_radius", " -105.27  40.01\t0.5mi"))
        .hasToString("point_radius:[-105.27 40.01 0.5mi]");
    assertThat(not(Query.operator("bounding_box", "[ -105.3 39.96 -105 40 ]")))
        .hasToString("-bounding_box:[-105.3 39.96 -105 40]");
    assertThat(Query.operator("profile_bounding_box", "[1 2 3 4]"))
        .hasToString("profile_bounding_box:[1 2 3 4]");
    assertThat(Query.operator("bio", "[1 2 3 4]")).hasToString("bio:\"[1 2 3 4]\"");
  }

  @Test
  void anAreaThatHoldsMoreThanItsNumbersIsRefused() {
    for (String bad : List.of("[1 2 3km] OR [4 5 6km]", "[1 2 3km", "[1 2]", "[]", "[", "Paris")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Query.operator("point_radius", bad))
          .withMessageContaining("is not a circle such as");
      assertThatIllegalArgumentException().isThrownBy(() -> Query.operator("bounding_box", bad));
    }
  }

  @Test
  void hebrewAndIndonesianGetTheCodesThatXUses() {
    assertThat(Query.lang("he")).hasToString("lang:iw");
    assertThat(Query.lang("ID")).hasToString("lang:in");
    assertThat(Query.operator("lang", "he")).hasToString("lang:iw");
    assertThat(Query.operator("lang", "zh-CN")).hasToString("lang:zh-CN");
  }

  @Test
  void anyTextMakesExactlyOneTerm() {
    String[] bits = {
      "\"", "\\", " ", "OR", "-", "(", ")", ":", "\n", "”", "a", "é", "😀", "#", "~2", "\u00a0"
    };
    Random random = new Random(5);
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(8), 0, bits.length).forEach(bit -> text.append(bits[bit]));
      text.insert(random.nextBoolean() ? 0 : text.length(), "OR");
      assertThat(phrase(text.toString()).toString())
          .matches("(?!OR$)\\p{L}+|\"([^\"\\\\\\n”]|\\\\\")+\"");
    }
  }

  @Test
  void namesThatCouldHoldAnOperatorAreRefused() {
    for (String bad : List.of("a OR b", "", "a\n", "a)", "a:b", "-a", "\"a\"")) {
      assertThatIllegalArgumentException().isThrownBy(() -> Query.from(bad));
      assertThatIllegalArgumentException().isThrownBy(() -> Query.mention(bad));
      assertThatIllegalArgumentException().isThrownBy(() -> Query.hashtag(bad));
      assertThatIllegalArgumentException().isThrownBy(() -> Query.cashtag(bad));
      assertThatIllegalArgumentException().isThrownBy(() -> Query.lang(bad));
      assertThatIllegalArgumentException().isThrownBy(() -> Query.conversation(bad));
      assertThatIllegalArgumentException().isThrownBy(() -> Query.operator(bad, "x"));
    }
  }

  @Test
  void emptyAndOverlongQueriesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> phrase(" \t"));
    assertThatIllegalArgumentException().isThrownBy(() -> all(List.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> any(Collections.nCopies(1000, phrase("word"))))
        .withMessageContaining("4096");
  }

  @Test
  void aNullInACollectionOfQueriesIsNamed() {
    List<Query> onlyNull = Collections.singletonList(null);
    assertThatNullPointerException()
        .isThrownBy(() -> all(onlyNull))
        .withMessage("queries holds a null");
    assertThatNullPointerException()
        .isThrownBy(() -> any(onlyNull))
        .withMessage("queries holds a null");
  }

  private record Sample(Query query, IntPredicate meaning) {}

  @Test
  void theTextMeansWhatTheStructureSaysUnderXsPrecedence() {
    Random random = new Random(7);
    for (int i = 0; i < 500; i++) {
      Sample sample = sample(random, 4);
      String text = sample.query.toString();
      assertThat(text).doesNotContain("-(");
      List<String> tokens =
          Pattern.compile("OR|\\S").matcher(text).results().map(MatchResult::group).toList();
      for (int held = 0; held < 16; held++) {
        assertThat(matches(new ArrayDeque<>(tokens), held))
            .as(text)
            .isEqualTo(sample.meaning.test(held));
      }
    }
  }

  private static Sample sample(Random random, int depth) {
    if (depth == 0) {
      int word = random.nextInt(4);
      return new Sample(phrase("" + word), held -> (held >> word & 1) == 1);
    }
    Sample a = sample(random, depth - 1);
    Sample b = sample(random, random.nextInt(depth));
    return switch (random.nextInt(3)) {
      case 0 -> new Sample(a.query.and(b.query), a.meaning.and(b.meaning));
      case 1 -> new Sample(a.query.or(b.query), a.meaning.or(b.meaning));
      default -> new Sample(not(a.query), a.meaning.negate());
    };
  }

  /** Evaluates as X documents it: AND binds tighter than OR. */
  private static boolean matches(Deque<String> tokens, int held) {
    boolean earlier = false;
    boolean current = true;
    for (String token = tokens.poll(); token != null && !token.equals(")"); token = tokens.poll()) {
      switch (token) {
        case "OR" -> {
          earlier |= current;
          current = true;
        }
        case "(" -> current &= matches(tokens, held);
        case "-" -> current &= (held >> Integer.parseInt(tokens.remove()) & 1) == 0;
        default -> current &= (held >> Integer.parseInt(token) & 1) == 1;
      }
    }
    return earlier || current;
  }
}
