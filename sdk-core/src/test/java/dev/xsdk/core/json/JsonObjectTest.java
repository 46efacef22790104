package dev.xsdk.core.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.DecodeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonObjectTest {
  @Test
  void textComesBackWithItsOrderNullsAndEveryDigit() {
    String json =
        "{\"z\":null,\"a\":[1900000000000000001,123456789012345678901234567890,0.1000000000000000055],\"e\":\"😀\\ud83d\"}";

    assertThat(JsonObject.parse(json).toJson()).isEqualTo(json);
  }

  @Test
  void accessorsGiveNothingForAnotherType() {
    JsonObject object = JsonObject.parse("{\"n\":5,\"s\":\"x\",\"list\":[{\"b\":true},3]}");

    assertThat(object.string("n")).hasValue("5");
    assertThat(object.integer("s")).isEmpty();
    assertThat(object.object("list")).isEmpty();
    assertThat(object.objects("list"))
        .singleElement()
        .satisfies(first -> assertThat(first.bool("b")).hasValue(true));
  }

  @Test
  void aCopyOfAMapIsDeepImmutableAndEqualToTheParsedForm() {
    List<Integer> numbers = new ArrayList<>(List.of(1));
    JsonObject object = JsonObject.of(Map.of("a", Map.of("b", numbers)));
    numbers.add(2);

    assertThat(object).isEqualTo(JsonObject.parse("{\"a\":{\"b\":[1]}}"));
    assertThatThrownBy(object::clear).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> object.object("a").list("b").clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void valuesWithNoJsonFormAreRefused() {
    Map<String, Object> circle = new HashMap<>();
    circle.put("self", circle);

    assertThatThrownBy(() -> JsonObject.of(circle)).hasMessageContaining("nests deeper");
    assertThatThrownBy(() -> JsonObject.empty().with("a", Double.NaN))
        .hasMessageContaining("no JSON form");
    assertThatThrownBy(() -> JsonObject.parse("[]"))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("it is an array");
  }
}
