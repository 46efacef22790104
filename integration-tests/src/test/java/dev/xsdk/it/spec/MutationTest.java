package dev.xsdk.it.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.xsdk.XJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No change to well-formed JSON makes a reader throw, or lose a value. */
class MutationTest {
  private static final long SEED = 20_260_301;
  private static final int LARGEST_PAYLOAD = 20_000;

  private static final List<JsonNode> ODD_VALUES =
      Values.tree(
              """
              [null, true, 0, -1, 2.5, 4294967296, 1900000000000000001, 123456789012345678901234567890,
               0.12345678901234567890123, 1e400, "", "word", "5", "007", "true", "\\ud83d",
               "2026-02-30T00:00:00Z", "2026-03-01T14:00:00.123456789+01:00",
               "Sun Mar 01 14:00:00 +0000 2026", [], [null, "a", 1], [[1]], [{"id": 1}],
               [{"id": "1"}, 2], {}, {"id": [1], "new": {"a": 1}}]
              """)
          .valueStream()
          .toList();

  private static final List<Payload> SAMPLES =
      List.of(
          Payload.response(
              "GET",
              "/2/tweets/search/recent",
              """
              {"data": [{"id": "2", "text": "#java", "created_at": "2026-03-01T14:00:00.000Z",
                 "entities": {"hashtags": [{"start": 0, "end": 5, "tag": "java"}]},
                 "public_metrics": {"retweet_count": 1, "repost_count": 2},
                 "referenced_posts": [{"type": "quoted", "id": "1"}],
                 "geo": {"coordinates": {"type": "Point", "coordinates": [-0.1, 51.5]}}}],
               "includes": {"users": [{"id": "7", "username": "sample", "protected": false}]},
               "errors": [{"title": "Gone", "parameters": {"ids": ["3"]}}],
               "meta": {"result_count": 1, "next_token": "A"}}
              """),
          Payload.response(
              "GET",
              "/1.1/statuses/user_timeline.json",
              """
              [{"id": 2, "id_str": "2", "full_text": "RT", "user": {"id": 7, "id_str": "7"},
                "created_at": "Sun Mar 01 14:00:00 +0000 2026", "display_text_range": [0, 2],
                "retweeted_status": {"id_str": "1", "entities": {"urls": [{"indices": [0, 1]}]}}}]
              """),
          Payload.response(
              "GET",
              "/2/activity/stream",
              """
              {"data": {"event_uuid": "9", "filter": {"user_id": "7"}, "event_type": "follow.follow",
                "payload": {"source": {"data": {"id": "7"}}, "target": {"id": "8", "name": "Sample"}}}}
              """));

  private final Random random = new Random(SEED);
  private final List<String> faults = new ArrayList<>();

  @Test
  void everyKeyOfEveryModelTakesEveryKindOfValue() throws ClassNotFoundException {
    assertThat(SpecSchemas.KEYS).hasSizeGreaterThan(250);
    for (Map.Entry<String, Set<String>> model : SpecSchemas.KEYS.entrySet()) {
      Class<?> type = Class.forName(model.getKey());
      // Each round gives all keys a value at once, so aliases and twins meet in many pairings.
      for (int round = 0; round < 2 * ODD_VALUES.size(); round++) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String key : model.getValue()) {
          object.set(key, round < ODD_VALUES.size() ? ODD_VALUES.get(round) : pick(ODD_VALUES));
        }
        check(type.getSimpleName(), object, json -> XJson.read(json, type));
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void samplesSurviveDroppedNulledAddedAndRetypedKeys() {
    SAMPLES.forEach(sample -> mutateAndCheck(sample, 700));
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"v2", "v1.1", "activity-streams"})
  void recordedPayloadsSurviveTheSame(String family) throws IOException {
    List<Payload> payloads =
        Payload.corpus(family).stream()
            .filter(p -> p.reader().isPresent() && p.body().length() < LARGEST_PAYLOAD)
            .toList();
    payloads.forEach(payload -> mutateAndCheck(payload, 5));
    assertThat(payloads).hasSizeGreaterThan(20);
    assertThat(faults).isEmpty();
  }

  private void mutateAndCheck(Payload payload, int rounds) {
    JsonNode original = Values.tree(payload.body());
    for (int round = 0; round < rounds; round++) {
      JsonNode document = original.deepCopy();
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        List<JsonNode> containers = new ArrayList<>();
        collectContainers(document, containers);
        mutate(pick(containers));
      }
      check(payload.name(), document, payload::read);
    }
  }

  private void mutate(JsonNode container) {
    JsonNode odd = pick(ODD_VALUES).deepCopy();
    if (container instanceof ArrayNode array) {
      array.insert(random.nextInt(array.size() + 1), odd);
      return;
    }
    ObjectNode object = (ObjectNode) container;
    String key =
        object.isEmpty() ? "any" : pick(object.propertyStream().map(Map.Entry::getKey).toList());
    switch (random.nextInt(5)) {
      case 0 -> object.remove(key);
      case 1 -> object.putNull(key);
      case 2 -> object.set("added_" + key, odd);
      case 3 -> object.set(key, object.arrayNode().add(object.get(key)));
      default -> object.set(key, odd);
    }
  }

  private void check(String name, JsonNode sent, Function<String, Object> reader) {
    Object model;
    try {
      model = reader.apply(sent.toString().replace("\ud83d\"", "\\ud83d\""));
    } catch (RuntimeException e) {
      throw new AssertionError(name + " refused " + sent, e);
    }
    for (String path : Values.lost(sent, model)) {
      faults.add(name + " lost " + path + " = " + sent.at(path));
    }
  }

  private static void collectContainers(JsonNode node, List<JsonNode> into) {
    if (node.isContainerNode()) {
      into.add(node);
      node.forEach(child -> collectContainers(child, into));
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
