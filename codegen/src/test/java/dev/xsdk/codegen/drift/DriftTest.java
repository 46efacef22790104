package dev.xsdk.codegen.drift;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftTest {
  private static final String OURS =
      """
      openapi: 3.0.3
      info: {title: Birds, description: Birds., version: '1'}
      x-sdk: {package: birds, root: Birds}
      servers: [{url: https://birds.invalid}]
      security: [{bearer: []}, {oauth2: [bird.read]}]
      tags: [{name: birds, description: Birds.}]
      paths:
        /birds/{kind}:
          post:
            operationId: birds.ring
            tags: [birds]
            summary: Rings a bird.
            parameters:
              - {name: kind, in: path, required: true, schema: {type: string, title: Kind, enum: [owl]}}
              - {name: command, in: query, schema: {type: string}, x-fixed: RING}
              - name: tweet.fields
                in: query
                explode: false
                schema: {type: array, items: {type: string, title: Extra, enum: [note_tweet]}}
            requestBody:
              content:
                application/json:
                  schema:
                    type: object
                    properties:
                      ring:
                        type: object
                        x-flatten: true
                        required: [size]
                        properties:
                          size: {type: integer, maximum: 9}
                          marks: {type: array, items: {type: string, maxLength: 3}}
            responses:
              default: {description: An error.}
              '200':
                description: OK
                content: {application/json: {schema: {$ref: '#/components/schemas/Bird'}}}
      components:
        securitySchemes:
          bearer: {type: http, scheme: bearer}
          oauth2: {type: oauth2, flows: {authorizationCode: {scopes: {bird.read: Read.}}}}
        schemas:
          Bird:
            type: object
            properties:
              tweet_count: {type: integer, x-aliases: [post_count]}
              song: {type: string}
              mood: {type: string, title: Mood, enum: [calm]}
              chicks: {type: array, items: {$ref: '#/components/schemas/Bird'}}
              nest: {type: object}
      """;

  /** The same API under other names and with other structure. */
  private static final String THEIRS =
      """
      {"openapi": "3.1.0", "info": {"version": "9"},
       "paths": {"/birds/{species}": {"parameters": [], "post": {
         "security": [{"App": []}, {"User": ["bird.read"]}],
         "parameters": [
           {"name": "species", "in": "path", "schema": {"enum": ["owl"]}},
           {"name": "command", "in": "query", "schema": {"enum": ["RING"]}},
           {"$ref": "#/components/parameters/Fields"}],
         "requestBody": {"content": {"application/json": {"schema":
           {"properties": {"ring": {"required": ["size"], "properties": {
             "size": {"type": "integer", "maximum": 9},
             "marks": {"minItems": 1, "items": {"maxLength": 3}}}}}}}}},
         "responses": {"200": {"content": {"application/json": {"schema":
           {"$ref": "#/components/schemas/Reply"}}}}}}}},
       "components": {
         "securitySchemes": {"App": {"type": "http", "scheme": "bearer"},
           "User": {"type": "oauth2"}, "Old": {"type": "http", "scheme": "OAuth"}},
         "parameters": {"Fields":
           {"name": "post.fields", "in": "query", "schema": {"items": {"enum": ["note_post"]}}}},
         "schemas": {
           "Reply": {"allOf": [{"oneOf": [{"properties": {"post_count": {}}}]}, {"properties": {
             "song": {"enum": ["hoot"]},
             "mood": {"enum": ["calm"]},
             "chicks": {"items": {"$ref": "#/components/schemas/Reply"}},
             "nest": {"type": "object"}}}]}}}}
      """;

  @TempDir Path folder;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @BeforeEach
  void writeOurSpec() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("spec/birds")).resolve("openapi.yaml"), OURS);
  }

  @Test
  void otherNamesAndStructureAreNoGap() throws IOException {
    assertThat(check(THEIRS)).isZero();
    assertThat(lines()).containsExactly("Gaps against X's OpenAPI 9: 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "parameters": [],   | "get": {},                          | operation GET /birds/{species}
          "paths": {          | "paths": {"/eggs": {"put": {}},     | operation PUT /eggs
          "parameters": []    | "parameters": [{"name": "at", "in": "query"}] | parameter birds.ring: at
          "post.fields"       | "egg.fields"                        | parameter birds.ring: egg.fields
          "marks": {          | "colour": {}, "marks": {            | body field birds.ring: ring.colour
          "post_count": {}    | "post_count": {}, "wings": {}       | field Bird.wings
          {"type": "object"}  | {"properties": {"twigs": {}}}       | field Bird.nest.twigs
          ["note_post"]       | ["note_post", "beak"]               | enum value Extra: beak
          ["owl"]             | ["owl", "wren"]                     | enum value Kind: wren
          ["calm"]            | ["calm", "cross"]                   | enum value Mood: cross
          ["RING"]            | ["RING", "FREE"]                    | enum value birds.ring: command: FREE
          {"enum": ["hoot"]}  | {"items": {}}                       | shape Bird.song: X has a list
          {"App": []}         | {"Old": []}                         | auth birds.ring: X has oauth1 oauth2; we have bearer oauth2
          ["bird.read"]       | ["bird.write"]                      | scopes birds.ring: X has bird.write; we have bird.read
          "maximum": 9        | "minimum": 1, "maximum": 8          | bounds birds.ring: ring.size: X has 1..8; we have ..9
          "maxLength": 3      | "maxLength": 4                      | bounds birds.ring: ring.marks[]: X has ..4; we have ..3
          "minItems": 1       | "minItems": 2                       | bounds birds.ring: ring.marks: X has 2..; we have none
          "post.fields",      | "post.fields", "required": true,    | required birds.ring: post.fields: X has required; we have optional
          ["size"]            | []                                  | required birds.ring: ring.size: X has optional; we have required
          "integer"           | "string"                            | type birds.ring: ring.size: X has string; we have integer
          "post_count": {}    | "post_count": {"type": "boolean"}   | type Bird.post_count: X has boolean; we have integer
          {"type": "object"}  | {"type": "string"}                  | type Bird.nest: X has string; we have object
          "chicks": {         | "chicks": {"properties": {"n": {}}, | shape Bird.chicks: X has an object
          """)
  void eachKindOfGapIsListedOnce(String before, String after, String gap) throws IOException {
    assertThat(check(THEIRS.replace(before, after))).isOne();
    assertThat(lines()).containsExactly(gap, "Gaps against X's OpenAPI 9: 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <html>                   | is not JSON
          ''                       | is not an OpenAPI 3 file
          {"title": "Not Found"}   | is not an OpenAPI 3 file
          {"openapi": "3", "paths": {"/a": {"$ref": "#/b"}}}         | unresolved reference: #/b
          {"openapi": "3", "paths": {"/a": {"$ref": "#/paths/~1a"}}} | unresolved reference
          """)
  void aFileThatIsNoOpenApiIsRefusedRatherThanPassed(String text, String reason)
      throws IOException {
    assertThat(check(text)).isEqualTo(2);
    assertThat(printed.toString(UTF_8)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lines: ['field Bird.w*']                  |
          lines: [field Bird.wings], since: '9'     |
          lines: [field Bird.wings], until: '10'    |
          lines: [field Bird.wings], since: '10'    | field Bird.wings
          lines: [field Bird.wings], until: '9'     | field Bird.wings
          lines: [field Bird.wings, field Bird.leg] | stale entry in intended-differences.yaml: field Bird.leg
          """)
  void anIntendedDifferenceCountsForItsVersionsAndIsReportedOnceItIsGone(String keys, String left)
      throws IOException {
    Files.writeString(
        folder.resolve("spec/intended-differences.yaml"), "- {reason: So., " + keys + "}");

    int status = check(THEIRS.replace("\"post_count\": {}", "\"wings\": {}"));

    assertThat(status).isEqualTo(left == null ? 0 : 1);
    assertThat(lines().subList(0, lines().size() - 1))
        .isEqualTo(left == null ? List.of() : List.of(left));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lines: [a]                          | intended-differences.yaml#/0/reason: is missing
          reason: So., lines: [a], lines: [b] | duplicate key lines
          """)
  void aFaultyIntendedDifferenceIsRefused(String keys, String reason) throws IOException {
    Files.writeString(folder.resolve("spec/intended-differences.yaml"), "- {" + keys + "}");

    assertThat(check(THEIRS)).isEqualTo(2);
    assertThat(printed.toString(UTF_8)).contains(reason);
  }

  @Test
  void aMissingFileIsNamed() {
    assertThat(run(folder.resolve("spec"), folder.resolve("gone.json"))).isEqualTo(2);
    assertThat(printed.toString(UTF_8)).contains("Cannot read", "gone.json");
  }

  @Test
  void ourSpecDiffersFromVersion2167OnlyAsIntended() {
    runOnOurSpec("upstream/x-openapi-2.167.json");
    assertThat(lines()).containsExactly("Gaps against X's OpenAPI 2.167: 0");
  }

  @Test
  void ofVersion2159WeLackNoFieldSelectorAndOnlyTheOperationsThatXRemoved() {
    runOnOurSpec("upstream/x-openapi-2.159.json");
    assertThat(lines()).noneMatch(line -> line.matches("enum value \\w+(Field|Expansion):.*"));
    assertThat(lines())
        .filteredOn(line -> line.startsWith("operation"))
        .containsExactly(
            "operation GET /2/insights/28hr",
            "operation GET /2/insights/historical",
            "operation POST /2/account_activity/replay/webhooks/{webhook_id}/subscriptions/all",
            "operation POST /2/evaluate_note");
  }

  private void runOnOurSpec(String upstream) {
    run(SharedData.repository().resolve("spec"), SharedData.path(upstream));
  }

  private int check(String theirs) throws IOException {
    return run(folder.resolve("spec"), Files.writeString(folder.resolve("x.json"), theirs));
  }

  private int run(Path spec, Path upstream) {
    PrintStream out = new PrintStream(printed, true, UTF_8);
    return Drift.run(List.of(spec.toString(), upstream.toString()), out, out);
  }

  private List<String> lines() {
    return printed.toString(UTF_8).lines().toList();
  }
}
