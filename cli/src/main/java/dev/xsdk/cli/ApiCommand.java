package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.xsdk.Operations;
import dev.xsdk.XJson;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.Operation;
import dev.xsdk.core.RawRequest;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.stream.StreamRequest;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists X's operations, describes one, or calls one. */
final class ApiCommand extends PaidCommands {
  @Parameters(index = "0", arity = "0..1", paramLabel = "PATH")
  String target = "";

  @Parameters(index = "1..*", paramLabel = "NAME=VALUE")
  List<String> values = new ArrayList<>();

  @Option(
      names = {"-X", "--method"},
      paramLabel = "METHOD")
  @Nullable String method;

  @Option(
      names = {"-d", "--data"},
      paramLabel = "JSON")
  @Nullable String body;

  @Option(
      names = {"-F", "--file"},
      paramLabel = "NAME=FILE")
  Map<String, Path> files = new LinkedHashMap<>();

  @Command(name = "api")
  void api() throws IOException {
    String path =
        target
            .replaceFirst("^https://api\\.(x|twitter)\\.com", "")
            .replaceFirst("^(2|1\\.1)/", "/$0");
    boolean hasBody = body != null || !files.isEmpty();
    Optional<Operation> named =
        Operations.all().stream().filter(one -> one.name().equals(target)).findFirst();
    if (path.startsWith("/")) {
      String verb = method != null ? method.toUpperCase(Locale.ROOT) : hasBody ? "POST" : "GET";
      send(verb, path, Operations.find(verb, path));
    } else if (!hasBody && method == null && values.isEmpty()) {
      OpenApi spec = new OpenApi();
      terminal.print(named.isPresent() ? spec.describe(named.get()) : spec.list(target));
    } else if (named.isEmpty()) {
      throw new IllegalArgumentException(
          "A call needs a path or an operation's name, not " + target);
    } else if (method != null && !method.equalsIgnoreCase(named.get().method())) {
      throw new IllegalArgumentException(
          target + " is a " + named.get().method() + ", not a " + method);
    } else {
      send(named.get().method(), named.get().path(), named);
    }
  }

  /** A value fills the placeholder of its name, or else goes into the query. */
  private void send(String verb, String template, Optional<Operation> known) throws IOException {
    String[] parts = template.split("\\?", 2);
    String path = parts[0];
    Map<String, String> query = new LinkedHashMap<>();
    for (String pair : values) {
      String[] value = split(pair);
      String placeholder = "{" + value[0] + "}";
      if (path.contains(placeholder)) {
        path = path.replace(placeholder, URLEncoder.encode(value[1], UTF_8).replace("+", "%20"));
      } else {
        query.merge(value[0], value[1], (first, second) -> first + "," + second);
      }
    }
    if (path.contains("{")) {
      throw new IllegalArgumentException("Give NAME=VALUE for each {NAME} in " + path);
    }
    if (known.filter(Operation::isStreaming).isEmpty()) {
      call(client().raw(verb, parts.length == 1 ? path : path + "?" + parts[1]), query);
      return;
    }
    for (String pair : parts.length == 1 ? new String[0] : parts[1].split("&", -1)) {
      query.put(split(pair)[0], URLDecoder.decode(split(pair)[1], UTF_8));
    }
    stream(known.get(), query);
  }

  private void call(RawRequest<JsonObject> bare, Map<String, String> query) throws IOException {
    RawRequest<JsonObject> request = bare;
    for (Map.Entry<String, String> value : query.entrySet()) {
      request = request.queryParam(value.getKey(), value.getValue());
    }
    if (body != null) {
      request = request.body(readBody(body));
    }
    for (Map.Entry<String, Path> file : files.entrySet()) {
      request = request.bodyParam(file.getKey(), FileContent.of(file.getValue()));
    }
    byte[] response;
    try {
      response = request.bytes().execute();
    } catch (ApiException refusal) {
      print(refusal.body().getBytes(UTF_8));
      throw refusal;
    }
    if (print(response) && response[0] == '{') {
      JsonObject json = JsonObject.parse(new String(response, UTF_8));
      Failures.requireNone(json.containsKey("data") ? List.of() : json.objects("errors"));
    }
  }

  /** A raw call cannot be a stream, so this follows the operation's name to its own method. */
  private void stream(Operation operation, Map<String, String> query) {
    Object next = client();
    try {
      for (String name : operation.name().split("\\.", -1)) {
        next = next.getClass().getMethod(name).invoke(next);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(operation.name() + " can only be opened from Java", e);
    }
    StreamRequest<?, ?> request = (StreamRequest<?, ?>) next;
    for (Map.Entry<String, String> value : query.entrySet()) {
      request = (StreamRequest<?, ?>) request.queryParam(value.getKey(), value.getValue());
    }
    try (var events = request.open()) {
      for (Object event : events) {
        terminal.print(XJson.write(event));
      }
    }
  }

  private static String[] split(String pair) {
    if (pair.indexOf('=') < 1) {
      throw new IllegalArgumentException("A parameter is NAME=VALUE, not " + pair);
    }
    return pair.split("=", 2);
  }

  private JsonObject readBody(String given) throws IOException {
    String text = given.startsWith("@") ? Inputs.text(given.substring(1), terminal) : given;
    try {
      return JsonObject.parse(text);
    } catch (DecodeException e) {
      throw new IllegalArgumentException("-d needs a JSON object. " + e.getMessage(), e);
    }
  }

  /** Prints JSON indented, and anything else as it came. Says whether it was JSON. */
  private boolean print(byte[] response) throws IOException {
    JsonFactory json = new JsonFactory();
    StringWriter text = new StringWriter();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators colons =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonParser in = json.createParser(response);
        JsonGenerator out = json.createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(colons).withObjectIndenter(lines).withArrayIndenter(lines));
      while (in.nextToken() != null) {
        out.copyCurrentEventExact(in);
      }
    } catch (IOException notJson) {
      terminal.exactOut().write(response);
      terminal.exactOut().flush();
      return false;
    }
    terminal.print(text.toString());
    return response.length > 0;
  }
}
