package dev.xsdk.codegen;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.codegen.spec.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecFaultsTest {
  private static final String RESPONSES =
      "responses: {'204': {description: None.}, default: {description: Bad.}}";
  private static final String THINGS =
      """
      tags: [{name: things, description: Things.}]
      paths: {/things: {$ref: 'things.yaml#/paths/~1things'}}
      x-ends: {old: {what: old things}}
      components: {securitySchemes: {oauth1: {x-ends: old}, oauth2: {}}}
      """;

  @TempDir Path spec;
  private String root = "";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      A: {anyOf: [{type: string}]}                                    | A: 'anyOf' is not supported
      A: {properties: {b: {type: string, nullable: true}}}            | A/properties/b: 'nullable' is not supported
      A: {properties: {b: {type: string, x-alias: [c]}}}              | A/properties/b: 'x-alias' is not supported
      A: {properties: {b: {type: string, format: uuid}}}              | A/properties/b: type 'string' with format 'uuid'
      A: {properties: {b: {type: integer, enum: [1]}}}                | A/properties/b: 'enum' is not supported
      A: {properties: {b: {type: string, maximum: 3}}}                | A/properties/b: 'maximum' is not supported
      A: {properties: {b: {type: string, description: one, two}}}     | A/properties/b: 'two' has no value
      A: {properties: {b: {type: array}}}                             | A/properties/b: an array needs items
      A: {properties: {b: {properties: {}}}}                          | A/properties/b: an object or enum written in place needs a title
      A: {properties: {b: {type: string, format: binary}}}            | A/properties/b: format binary belongs in a multipart body
      A: {properties: {b: {$ref: '#/components/schemas/B'}}}          | A/properties/b/$ref: unresolved reference
      A: {properties: {b: {$ref: 'no.yaml#/components/schemas/B'}}}   | there is no file api/no.yaml
      A: {properties: {b: {$ref: '#/components/schemas/A', x-name: c}}} | A/properties/b: OpenAPI ignores keys beside $ref
      A: {$ref: '#/components/schemas/A'}                             | A: the reference leads back to itself
      A: {allOf: [{$ref: '#/components/schemas/A'}]}                  | A: allOf leads back to itself
      A: {type: array, items: {$ref: '#/components/schemas/A'}}       | A: a list or map cannot hold itself
      A: {required: [b], properties: {b: {$ref: '#/components/schemas/A'}}} | A: a model cannot require itself
      A: {required: [b], properties: {b: {type: integer}}}            | A/properties/b: only a string, a model or a union
      A: {required: [b], properties: {}}                              | A: 'b' is required but is not a property
      A: {properties: {b: {type: string, x-unwrapped: true}}}         | A/properties/b: x-unwrapped needs a required model
      A: {properties: {b: {type: string, x-sum: true}}}               | A/properties/b: x-sum needs an int32
      A: {x-interface: true, required: [b], properties: {b: {type: string, x-since: 1.1.0}}} | A/properties/b/x-since: a released interface can only gain
      A: {type: string, enum: [b], x-values-since: {1.1.0: [c]}}      | A/x-values-since/1.1.0: names a value that the enum lacks
      A: {properties: {b: {type: string, x-item-wrapper: data}}}      | A/properties/b: x-item-wrapper needs a list of models
      A: {type: string, enum: [b], x-most: {c: {user: 1}}}            | A/x-most: 'c' is not supported
      A: {type: string, enum: [b], x-most: {b: {user: 0}}}            | A/x-most/b/user: must be a whole number above 0
      A: {properties: {a_b: {}, aB: {}}}                              | A/properties/aB: name clash: 'aB'
      A: {properties: {builder: {}}}                                  | A/properties/builder: name clash
      A: {properties: {class: {}}}                                    | A/properties/class: 'class' is not a Java name
      A: {properties: {b: {x-aliases: [c]}, c: {}}}                   | A/properties/c: name clash: another property also reads
      A: {type: string, enum: [a], x-fields: {of: B}}                 | A/x-fields: no schema is named 'B'
      A: {type: string, enum: [a], x-expands: {B.c: [d]}}, B: {properties: {c: {}}} | names a value that A lacks
      A: {type: string, enum: [a.b, a_b]}                             | A: name clash: 'A_B'
      Thread: {properties: {}}                                        | Thread: name clash: Thread would shadow java.lang.Thread
      Model: {properties: {}}                                         | is also the name of dev.xsdk.core.json.Model
      A: {properties: {}}, ABuilder: {properties: {}}                 | ABuilder: name clash
      A: {oneOf: [{$ref: '#/components/schemas/B'}]}, B: {properties: {}} | A: oneOf needs either a discriminator or x-by-key
      A: {oneOf: [{$ref: '#/components/schemas/B'}], x-by-key: {}}, B: {properties: {}} | A/x-by-key: must name exactly the cases
      A: {properties: {b: {type: string, x-lookup: {c: d}}}}           | A/properties/b: x-lookup needs a list of models
      A: {properties: {b: {type: array, items: {title: B, properties: {}}, x-lookup: {c: d}}}} | A/properties/b/x-lookup/c: B has no string at 'd'
      A: {properties: {b: {type: integer}}, x-resource: {kind: post, id: b}} | A: A has no string at 'b'
      """)
  void aBadSchemaFailsWithItsFileAndPlace(String schemas, String message) throws IOException {
    String first = schemas.substring(0, schemas.indexOf(':'));
    root = "components: {schemas: {Used: {$ref: 'things.yaml#/components/schemas/" + first + "'}}}";
    write("things.yaml", "components: {schemas: {" + schemas + "}}");

    assertFails("api/things.yaml#/components/schemas/", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      operationId: things.get, x-billing: {perRequest: a, withUrl: b} | withUrl and text go together
      operationId: things.get, x-billing: {perItem: post}             | perItem needs a response that holds an x-resource
      operationId: other.get                                          | no tag declares the service 'other'
      operationId: get                                                | must be service.method
      operationId: things.get, callbacks: {}                          | 'callbacks' is not supported
      operationId: things.get, deprecated: true                       | deprecated and x-replacement go together
      operationId: things.get, deprecated: true, x-replacement: a.b   | x-replacement names no operation
      operationId: things.get, deprecated: true, x-replacement: things.get | x-replacement names a deprecated operation
      operationId: things.get, x-ends: old                            | x-ends needs deprecated
      operationId: things.get, deprecated: true, x-replacement: none, x-ends: new | no root's x-ends declares 'new'
      operationId: things.get, security: [{oauth1: []}]               | takes only credentials that end
      operationId: things.get, security: [{oauth2: [thing.read]}]     | does not declare the scope thing.read
      operationId: things.get, parameters: [{name: a, in: query, schema: {}, deprecated: true, x-replacement: b}] | must be none, or one of the Java names [a]
      operationId: things.get, parameters: [{name: a, in: query, schema: {type: array, items: {}}}] | needs explode: false
      operationId: things.get, parameters: [{name: a, in: query, schema: {title: A, properties: {}}}] | goes as JSON: under content
      operationId: things.get, requestBody: {content: {application/x-www-form-urlencoded: {schema: {properties: {a: {type: array, items: {}}}}}}} | needs encoding: {a: {explode: false}}
      operationId: things.get, x-args: [[nope]]                       | 'nope' is not the Java name
      operationId: things.get, x-variants: [{operationId: things.get}] | name clash: ThingsGetRequest
      operationId: things.get, parameters: [{name: id, in: path, schema: {}}] | path parameters [id] do not match /things
      operationId: things.get, parameters: [{name: id, in: cookie, schema: {}}] | in 'cookie' is not supported
      operationId: things.get, parameters: [{name: limit, in: query, schema: {}}] | name clash: 'limit' is taken
      operationId: things.get, parameters: [{$ref: '#/components/parameters/P'}] | unresolved reference
      operationId: things.get, requestBody: {content: {text/xml: {}}} | a body must be one of JSON, a form, multipart or bytes
      operationId: things.get, requestBody: {content: {application/octet-stream: {schema: {type: string}}}} | a body of bytes must be a string with format binary
      operationId: things.get, requestBody: {content: {application/json: {schema: {anyOf: [{required: [a]}]}}}} | must require exactly one of the object's properties
      operationId: things.get, x-prefer: [bearer]                     | is not one of the operation's security schemes
      operationId: things.get, parameters: [{name: a, in: query, schema: {}, x-excludes: [b]}] | has no parameter 'b'
      operationId: things.get, parameters: [{name: a, in: query, schema: {}, x-omit: b}] | is not a value of the enum that a takes
      operationId: things.get, parameters: [{name: a, in: query, schema: {}, x-cap: {when: a}}] | needs a maximum
      operationId: things.get, parameters: [{name: a, in: query, schema: {}, x-upper-case: true}] | x-upper-case needs a string
      operationId: things.get, x-paging: {style: token, items: d, param: p, next: n} | has no parameter 'p'
      operationId: things.get, x-paging: {style: page, items: d, param: p}, parameters: [{name: p, in: query, schema: {}}] | has no list at 'd'
      operationId: things.get, x-stream: {id: data.id}                | has no string at 'data.id'
      """)
  void aBadOperationFailsWithItsFileAndPlace(String keys, String message) throws IOException {
    root = THINGS;
    write(
        "things.yaml",
        "paths: {/things: {post: {summary: Does., tags: [things], "
            + RESPONSES
            + ", "
            + keys
            + "}}}");

    assertFails("api/things.yaml#/paths//things/post", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      responses: {'204': {description: None.}, default: {description: Bad.}} | needs tags: [things]
      tags: [things], responses: {'204': {description: None.}}               | needs a default response
          tags: [things], responses: {'204': {}, default: {$ref: '#/paths/~1things/get/responses/204'}} | is not a component
      """)
  void anOperationThatOtherToolsWouldMisreadFails(String keys, String message) throws IOException {
    root = THINGS;
    write(
        "things.yaml",
        "paths: {/things: {get: {operationId: things.get, summary: Gets., " + keys + "}}}");

    assertFails("api/things.yaml#/paths//things/get", message);
  }

  @Test
  void aPathThatTheRootLeavesOutFailsWithTheLinesToAdd() throws IOException {
    write("things.yaml", "paths: {'/things/{id}': {}}");

    assertFails(
        "api/things.yaml#/paths//things/{id}",
        "\n  /things/{id}:\n    $ref: things.yaml#/paths/~1things~1%7Bid%7D");
  }

  @Test
  void aFileThatTheRootLeavesOutFails() throws IOException {
    write("things.yaml", "components: {schemas: {Thing: {properties: {}}}}");

    assertFails("api/things.yaml", "api/openapi.yaml leaves this file out");
  }

  @Test
  void aPathInTwoFilesFails() throws IOException {
    root = THINGS;
    write("things.yaml", "paths: {/things: {}}");
    write("more.yaml", "paths: {/things: {}}");

    assertFails("api/more.yaml", "is also in api/things.yaml");
  }

  @Test
  void anEndWithoutAProperDateFails() throws IOException {
    root = "x-ends: {old: {what: old things, date: 1 January}}";

    assertFails("api/openapi.yaml#/x-ends/old/date", "must be a date in quotes");
  }

  @Test
  void oneNameInTwoFilesFailsNamingBoth() throws IOException {
    write("a.yaml", "components: {schemas: {Meta: {properties: {}}}}");
    write("b.yaml", "components: {schemas: {Meta: {properties: {}}}}");

    assertFails(
        "api/b.yaml#/components/schemas/Meta",
        "is also the name of api/a.yaml#/components/schemas/Meta");
  }

  @Test
  void oneNameTwiceInAFileFails() throws IOException {
    write("a.yaml", "components: {schemas: {Meta: {properties: {}}, Meta: {properties: {}}}}");

    assertFails("api/a.yaml", "duplicate key Meta");
  }

  private void write(String file, String yaml) throws IOException {
    Files.writeString(Files.createDirectories(spec.resolve("api")).resolve(file), yaml);
  }

  private void assertFails(String place, String message) throws IOException {
    write(
        "openapi.yaml",
        """
        openapi: 3.0.3
        info: {title: Test}
        x-sdk: {package: example, root: Services}
        servers: [{url: 'https://api.example'}]
        security: []
        """
            + root);
    assertThatThrownBy(() -> Generator.generate(spec, spec.resolve("out"), List.of("api")))
        .isInstanceOf(SpecException.class)
        .hasMessageStartingWith(place)
        .hasMessageContaining(message);
  }
}
