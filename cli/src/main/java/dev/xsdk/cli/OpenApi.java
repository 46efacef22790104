package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.Operations;
import dev.xsdk.core.Operation;
import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.spend.PriceTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.Column.Overflow;
import picocli.CommandLine.Help.TextTable;

/** Describes operations from the OpenAPI documents that the SDK's jar holds. */
final class OpenApi {
  private static final Map<AuthScheme, String> CREDENTIALS =
      Map.of(
          AuthScheme.APP_BEARER, "the app's bearer token",
          AuthScheme.OAUTH2_USER, "a user's OAuth 2 token",
          AuthScheme.OAUTH1_USER, "OAuth 1.0a");

  private final JsonObject v2 = read("v2");
  private final JsonObject v1 = read("v1.1");

  private static JsonObject read(String api) {
    String name = "/META-INF/x-sdk/openapi/" + api + ".json";
    try (InputStream in = Objects.requireNonNull(OpenApi.class.getResourceAsStream(name), name)) {
      return JsonObject.parse(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line for each operation whose name, path or summary has the word. */
  String list(String word) {
    String row = "%-36s %-6s %s  %s";
    List<String> lines =
        Operations.all().stream()
            .map(one -> row.formatted(one.name(), one.method(), one.path(), summary(one)))
            .filter(line -> line.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)))
            .toList();
    if (lines.isEmpty()) {
      throw new IllegalArgumentException(
          "No operation matches " + word + ". A path starts with /, and \"xsdk api\" lists all.");
    }
    return String.join("\n", lines);
  }

  private String summary(Operation operation) {
    return entry(operation).string("summary").orElse("");
  }

  /** What the operation does, whose keys it takes, its price and its parameters. */
  String describe(Operation operation) {
    JsonObject entry = entry(operation);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("About", summary(operation) + " " + entry.string("description").orElse(""));
    if (entry.bool("deprecated").orElse(false)) {
      facts.put(
          "Retiring", "Yes." + entry.string("x-replacement").map(" Use %s."::formatted).orElse(""));
    }
    facts.put(
        "Credentials",
        operation.authSchemes().stream()
            .map(CREDENTIALS::get)
            .collect(Collectors.joining(", or ")));
    facts.put("Scopes", String.join(" ", operation.scopes()));
    facts.put("Price", price(entry.object("x-billing")));

    JsonObject root = root(operation);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (JsonObject reference : entry.objects("parameters")) {
      JsonObject one = resolve(root, reference);
      boolean required = one.bool("required").orElse(false);
      parameters.put(
          one.string("name").orElse(""),
          explain(root, one, one.object("schema"), one.string("in").orElse(""), required));
    }
    JsonObject content = entry.object("requestBody").object("content");
    for (String type : content.keySet()) {
      addMembers(root, "", resolve(root, content.object(type).object("schema")), parameters);
    }
    return "%s: %s %s\n\n".formatted(operation.name(), operation.method(), operation.path())
        + table(facts)
        + (parameters.isEmpty() ? "" : "\n\nParameters:\n" + table(parameters));
  }

  private JsonObject root(Operation operation) {
    return operation.name().startsWith("v1.") ? v1 : v2;
  }

  /** Operations that share a method and a path are variants, which replace some of its keys. */
  private JsonObject entry(Operation operation) {
    JsonObject shared =
        root(operation)
            .object("paths")
            .object(operation.path())
            .object(operation.method().toLowerCase(Locale.ROOT));
    Map<String, Object> entry = new HashMap<>(shared);
    shared.objects("x-variants").stream()
        .filter(variant -> operation.name().endsWith(variant.string("operationId").orElseThrow()))
        .forEach(entry::putAll);
    return JsonObject.of(entry);
  }

  private static JsonObject resolve(JsonObject root, JsonObject node) {
    String[] keys = node.string("$ref").orElse("").split("/", -1);
    return keys.length == 4
        ? resolve(root, root.object(keys[1]).object(keys[2]).object(keys[3]))
        : node;
  }

  private static void addMembers(
      JsonObject root, String prefix, JsonObject object, Map<String, String> rows) {
    JsonObject members = object.object("properties");
    for (String key : members.keySet()) {
      JsonObject member = members.object(key);
      if (member.containsKey("properties")) {
        addMembers(root, prefix + key + ".", member, rows);
      } else {
        boolean required = prefix.isEmpty() && object.list("required").contains(key);
        rows.put(prefix + key, explain(root, member, member, "body", required));
      }
    }
  }

  private static String explain(
      JsonObject root, JsonObject parameter, JsonObject reference, String where, boolean required) {
    JsonObject schema = resolve(root, reference);
    JsonObject item = resolve(root, schema.object("items"));
    List<String> notes = new ArrayList<>(List.of(where));
    notes.add(item.isEmpty() ? schema.string("type").orElse("object") : "list");
    if (required) {
      notes.add("required");
    }
    for (String key : List.of("minimum", "maximum", "default", "x-fixed")) {
      Object value = parameter.getOrDefault(key, schema.get(key));
      if (value != null) {
        notes.add(key.replace("x-fixed", "always") + " " + value);
      }
    }
    List<?> values = (item.isEmpty() ? schema : item).list("enum");
    String about =
        parameter.string("description").or(() -> schema.string("description")).orElse("");
    String choices = values.stream().map(String::valueOf).collect(Collectors.joining(" "));
    return "(%s) %s %s"
        .formatted(String.join(", ", notes), about, choices.isEmpty() ? "" : "Values: " + choices);
  }

  private static String price(JsonObject billing) {
    List<String> parts = new ArrayList<>();
    billing.string("perRequest").ifPresent(kind -> parts.add(amount(kind) + " a request"));
    billing.string("withUrl").ifPresent(kind -> parts.add(amount(kind) + " if the text has a URL"));
    billing
        .string("perItem")
        .ifPresent(kind -> parts.add(amount(kind) + " for each " + kind + ", plus expansions"));
    return parts.isEmpty() ? "X lists none" : String.join(", or ", parts);
  }

  private static String amount(String kind) {
    PriceTable table = PriceTable.standard();
    return PaidCommands.dollars(Objects.requireNonNull(table.prices().get(kind)))
        + (table.unconfirmed().contains(kind) ? " (unconfirmed)" : "");
  }

  /** Two columns, with the second wrapped at 100 characters. */
  private static String table(Map<String, String> rows) {
    int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 4;
    var plain = Help.defaultColorScheme(Help.Ansi.OFF);
    TextTable table =
        TextTable.forColumns(
            plain,
            new Column(width, 2, Overflow.SPAN),
            new Column(Math.max(40, 100 - width), 0, Overflow.WRAP));
    table.indentWrappedLines = 0;
    rows.forEach(
        (name, text) ->
            table.addRowValues(
                name, text.isEmpty() ? "None" : text.replaceAll("\\s+", " ").strip()));
    return table.toString().stripTrailing();
  }
}
