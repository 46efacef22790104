package dev.xsdk.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.Operations;
import dev.xsdk.XClient;
import dev.xsdk.core.AbstractRequest;
import dev.xsdk.core.Request;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.query.Query;
import dev.xsdk.core.stream.StreamRequest;
import dev.xsdk.core.testing.MockServers;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.it.operations.SpecOperation.Input;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.MultipartReader;
import okio.Buffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Calls each operation of the spec through its public method, with every input set. */
class EveryOperationTest {
  private XClient client;
  private MockWebServer server;

  @BeforeEach
  void start() {
    // The one answer that ends a call and a stream alike.
    server = MockServers.answering(request -> new MockResponse.Builder().code(403).build());
    client =
        XClient.builder()
            .baseUrl(server.url("/").toString())
            .time(VirtualTime.startingAt(Sample.TIME.plusSeconds(3600)))
            .credentials(
                Credentials.bearer("app"),
                Credentials.oauth2("user"),
                Credentials.oauth1("key", "secret", "token", "secret"))
            .build();
  }

  @AfterEach
  void stop() {
    client.close();
    server.close();
  }

  @TestFactory
  Stream<DynamicTest> eachSendsItsMethodPathQueryAndBody() throws IOException {
    List<SpecOperation> operations = new ArrayList<>(SpecOperation.all("v2"));
    operations.addAll(SpecOperation.all("v1.1"));
    assertThat(operations).hasSameSizeAs(Operations.all()).hasSizeGreaterThan(265 + 132);
    return operations.stream()
        .map(o -> DynamicTest.dynamicTest(o.api() + " " + o.id(), () -> check(o)));
  }

  private void check(SpecOperation operation) throws Exception {
    Map<Input, Object> expected = new LinkedHashMap<>();
    AbstractRequest<?, ?> request = build(operation, expected);

    assertThatThrownBy(() -> send(request))
        .isInstanceOf(XException.class)
        .hasMessageContaining("403");

    RecordedRequest sent = server.takeRequest(30, TimeUnit.SECONDS);
    assertThat(sent.getMethod()).isEqualTo(operation.method());
    assertThat(sent.getUrl().pathSegments()).isEqualTo(segments(operation, expected));
    assertThat(pairs(sent.getUrl().encodedQuery())).isEqualTo(texts(expected, "query"));
    assertThat(Operations.find(sent.getMethod(), sent.getUrl().encodedPath()))
        .get()
        .extracting(found -> found.path())
        .isEqualTo(operation.path());
    String body = sent.getBody() == null ? "" : sent.getBody().utf8();
    String type = String.valueOf(sent.getHeaders().get("Content-Type"));
    assertThat(type).startsWith(operation.bodyType());
    switch (operation.bodyType()) {
      case "application/json" -> assertThat(JsonObject.parse(body)).isEqualTo(json(expected));
      case "application/octet-stream" ->
          assertThat(texts(expected, "body").values()).containsExactly(body);
      case "multipart/form-data" ->
          assertThat(parts(body, type)).isEqualTo(texts(expected, "body"));
      default -> assertThat(pairs(body)).isEqualTo(texts(expected, "body"));
    }
  }

  private AbstractRequest<?, ?> build(SpecOperation operation, Map<Input, Object> expected)
      throws ReflectiveOperationException {
    String[] name = operation.id().split("\\.", -1);
    Object root = operation.api().equals("v2") ? client : client.v1();
    Object service = method(root, name[0], 0).invoke(root);
    List<Input> arguments = operation.arguments();
    Object request = call(service, name[1], arguments, expected);
    for (Input input : operation.inputs()) {
      if (input.keys().containsKey("x-fixed")) {
        expected.put(input, input.keys().get("x-fixed"));
      } else if (!arguments.contains(input)) {
        request = call(request, input.javaName(), List.of(input), expected);
        if (input.keys().get("x-send") instanceof List<?> always) {
          expected.put(
              input,
              Stream.concat(always.stream(), ((List<?>) expected.get(input)).stream())
                  .distinct()
                  .toList());
        }
      }
    }
    for (Input input : operation.inputs()) {
      List<?> excluded = SpecOperation.list(input.keys().get("x-excludes"));
      expected.keySet().removeIf(other -> excluded.contains(other.wire().get(0)));
    }
    return (AbstractRequest<?, ?>) request;
  }

  private static Object call(
      Object target, String name, List<Input> inputs, Map<Input, Object> expected)
      throws ReflectiveOperationException {
    Method method = method(target, name, inputs.size());
    Object[] values = new Object[inputs.size()];
    for (int i = 0; i < values.length; i++) {
      Sample sample =
          Sample.of(method.getGenericParameterTypes()[i], inputs.get(i), expected.size() + 1);
      values[i] = sample.java();
      expected.put(inputs.get(i), sample.wire());
    }
    return method.invoke(target, values);
  }

  private static Method method(Object target, String name, int arguments) {
    return Arrays.stream(target.getClass().getMethods())
        .filter(method -> !List.of(method.getParameterTypes()).contains(Query.class))
        .filter(
            m -> m.getName().equals(name) && m.getParameterCount() == arguments && !m.isVarArgs())
        .filter(m -> arguments == 0 || AbstractRequest.class.isAssignableFrom(m.getReturnType()))
        .findFirst()
        .orElseThrow(() -> new AssertionError(target.getClass() + " lacks " + name));
  }

  private static void send(AbstractRequest<?, ?> request) {
    if (request instanceof StreamRequest<?, ?> source) {
      try (var stream = source.open()) {
        stream.iterator().next();
      }
    } else {
      ((Request<?, ?>) request).execute();
    }
  }

  private static List<String> segments(SpecOperation operation, Map<Input, Object> expected) {
    List<String> segments = new ArrayList<>(List.of(operation.path().substring(1).split("/", -1)));
    texts(expected, "path")
        .forEach(
            (name, value) ->
                segments.replaceAll(segment -> segment.replace("{" + name + "}", value)));
    return segments;
  }

  private static Map<String, String> texts(Map<Input, Object> expected, String in) {
    Map<String, String> texts = new HashMap<>();
    expected.forEach(
        (input, value) -> {
          if (input.in().equals(in)) {
            texts.put(input.wire().get(0), Sample.text(value));
          }
        });
    return texts;
  }

  private static JsonObject json(Map<Input, Object> expected) {
    Map<String, Object> root = new HashMap<>();
    expected.forEach(
        (input, value) -> {
          if (input.in().equals("body")) {
            Map<String, Object> object = root;
            for (String key : input.wire().subList(0, input.wire().size() - 1)) {
              object = SpecOperation.map(object.computeIfAbsent(key, k -> new HashMap<>()));
            }
            object.put(input.wire().get(input.wire().size() - 1), value);
          }
        });
    return JsonObject.of(root);
  }

  private static Map<String, String> pairs(String encoded) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair :
        encoded == null || encoded.isEmpty() ? new String[0] : encoded.split("&", -1)) {
      String[] parts = pair.split("=", -1);
      assertThat(parts).hasSize(2);
      assertThat(pairs.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8))).isNull();
    }
    return pairs;
  }

  private static Map<String, String> parts(String body, String type) throws IOException {
    Map<String, String> parts = new HashMap<>();
    try (MultipartReader reader =
        new MultipartReader(new Buffer().writeUtf8(body), type.replaceAll(".*boundary=", ""))) {
      for (MultipartReader.Part part = reader.nextPart(); part != null; part = reader.nextPart()) {
        parts.put(
            part.headers().get("Content-Disposition").split("\"", -1)[1], part.body().readUtf8());
      }
    }
    return parts;
  }
}
