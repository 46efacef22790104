package dev.xsdk.it.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.xsdk.Operations;
import dev.xsdk.XJson;
import dev.xsdk.core.testing.SharedData;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** One saved payload, and the public way to read it if the SDK has one. */
record Payload(String name, String body, Optional<Function<String, Object>> reader) {
  static Payload response(String method, String path, String body) {
    return new Payload(method + " " + path, body, operation(method, path));
  }

  /** Every payload of one family of the outside corpus. */
  static List<Payload> corpus(String family) throws IOException {
    List<Payload> payloads = new ArrayList<>();
    try (Stream<Path> files = Files.list(SharedData.path("corpus/" + family))) {
      for (Path file : files.sorted().toList()) {
        for (String line : Files.readAllLines(file)) {
          JsonNode entry = Values.tree(line);
          payloads.add(
              new Payload(
                  entry.path("path").asText() + " " + entry.get("id").asText(),
                  entry.get("body").asText(),
                  readerOf(family, entry)));
        }
      }
    }
    return payloads;
  }

  Object read(String json) {
    return reader.orElseThrow().apply(json);
  }

  private static Optional<Function<String, Object>> readerOf(String family, JsonNode entry) {
    return switch (entry.path("kind").asText()) {
      case "tweet" -> Optional.of(json -> XJson.read(json, V1Tweet.class));
      case "user" -> Optional.of(json -> XJson.read(json, V1User.class));
      case "activity" -> Optional.of(json -> XJson.read(json, GnipActivity.class));
      case "stream-line" ->
          operation(
              "GET", family.equals("v2") ? "/2/tweets/search/stream" : "/1.1/statuses/sample.json");
      default ->
          operation(
              entry.get("method").asText(),
              entry.get("path").asText() + "?" + entry.path("query").asText());
    };
  }

  private static Optional<Function<String, Object>> operation(String method, String path) {
    return Operations.find(method, path).map(found -> json -> found.decode(json.getBytes(UTF_8)));
  }
}
