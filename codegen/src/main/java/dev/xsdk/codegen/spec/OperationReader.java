package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Operation.Service;
import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one operation, or one of its variants. */
final class OperationReader {
  private static final Set<String> KEYS =
      Names.words(
          """
          operationId tags summary description deprecated security servers parameters requestBody
          responses x-args x-prefer x-idempotent x-partial x-batch x-min-interval x-replacement
          x-ends x-since x-billing x-paging x-stream
          """);
  private static final Set<String> SCHEMES = Set.of("bearer", "oauth2", "oauth1");
  private static final Set<String> STYLES =
      Set.of("token", "cursor", "max_id", "next_results", "page");

  private final SpecFiles files;
  private final SchemaReader schemas;
  private final Node base;
  private final Node own;
  private final Api api;
  private List<Parameter> parameters = List.of();

  /** {@code own} is {@code base} itself, or a variant that replaces some of its keys. */
  OperationReader(SpecFiles files, SchemaReader schemas, Node base, Node own) {
    this.files = files;
    this.schemas = schemas;
    this.base = base.allowing(KEYS, "x-variants");
    this.own = own.equals(base) ? base : own.allowing(KEYS);
    this.api = files.apiOf(base);
  }

  Operation read(Node pathItem, List<Service> services) {
    String method = base.key();
    String path = pathItem.key();
    Node id = own.get("operationId");
    String[] parts = id.text().split("\\.", -1);
    id.require(parts.length == 2, "must be service.method");
    Service service =
        services.stream()
            .filter(s -> s.api().equals(api) && s.name().equals(parts[0]))
            .findFirst()
            .orElseThrow(() -> id.fail("no tag declares the service '" + parts[0] + "'"));
    List<Node> declared = new ArrayList<>(pathItem.get("parameters").elements());
    declared.addAll(get("parameters").elements());
    ParameterReader inputs = new ParameterReader(files, schemas);
    parameters = inputs.read(own, path, declared, get("requestBody"));
    if (method.equals("get") && get("requestBody").present()) {
      throw own.fail("GET cannot have a body");
    }
    if (get("deprecated").flag() != get("x-replacement").present()) {
      throw own.fail("deprecated and x-replacement go together");
    }
    long kinds =
        Stream.of("x-paging", "x-batch", "x-stream").map(this::get).filter(Node::present).count();
    own.require(kinds <= 1, "x-paging, x-batch and x-stream exclude each other");
    List<String> auth = new ArrayList<>();
    List<String> scopes = new ArrayList<>();
    readSecurity(auth, scopes);
    Map<String, End> schemeEnds = files.ends.ofSchemes(api);
    schemeEnds.keySet().retainAll(auth);
    List<List<Parameter>> overloads = overloads();
    return new Operation(
        service,
        Names.member(parts[1], id, Set.of()),
        method.toUpperCase(Locale.ROOT),
        host(),
        path,
        get("summary").text(),
        get("description").textOr(""),
        auth,
        get("x-prefer").texts(),
        scopes,
        ParameterReader.bodyKind(get("requestBody")),
        parameters,
        overloads,
        RuleReader.read(parameters, overloads, inputs.schemasOf(get("requestBody"))),
        response(),
        get("x-idempotent").flag(),
        get("x-partial").flag(),
        get("x-replacement").textOrNull(),
        files.ends.named(get("x-ends")),
        schemeEnds,
        !own.equals(base),
        billing(),
        paging(),
        batch(),
        streaming(),
        minInterval(),
        own);
  }

  private Node get(String key) {
    return own.has(key) ? own.get(key) : base.get(key);
  }

  private Node orApi(String key) {
    return get(key).present() ? get(key) : api.document().get(key);
  }

  private String host() {
    List<Node> servers = orApi("servers").elements();
    if (servers.size() != 1 || !servers.get(0).get("url").text().matches("https://[a-z0-9.-]+")) {
      throw own.fail("needs one server, as https://host with no path");
    }
    return servers.get(0).get("url").text();
  }

  private void readSecurity(List<String> auth, List<String> scopes) {
    own.require(
        orApi("security").present(), "needs security; [] says that it takes no credentials");
    for (Node choice : orApi("security").elements()) {
      for (Node scheme : choice.allowing(SCHEMES).members()) {
        auth.add(scheme.key());
        scopes.addAll(scheme.texts());
      }
    }
    for (Node name : get("x-prefer").elements()) {
      name.require(auth.contains(name.text()), "is not one of the operation's security schemes");
    }
  }

  private Type response() {
    Node success =
        get("responses").members().stream()
            .filter(status -> status.key().startsWith("2"))
            .map(status -> files.resolve(status, "responses"))
            .findFirst()
            .orElseThrow(() -> own.fail("needs a 2xx response"));
    Node content = success.get("content").allowing("application/json", "application/octet-stream");
    if (content.has("application/json")) {
      return schemas.valueType(content.get("application/json").get("schema"), Set.of());
    }
    return content.present() ? Scalar.BYTES : Scalar.OBJECT;
  }

  private List<List<Parameter>> overloads() {
    if (!get("x-args").present()) {
      return List.of(parameters.stream().filter(Parameter::required).toList());
    }
    List<List<Parameter>> overloads = new ArrayList<>();
    for (Node names : get("x-args").elements()) {
      List<Parameter> arguments =
          new ArrayList<>(parameters.stream().filter(p -> p.location().equals("path")).toList());
      for (Node name : names.elements()) {
        String problem = "'" + name.text() + "' is not the Java name of a query or body parameter";
        arguments.add(
            parameters.stream()
                .filter(p -> p.name().equals(name.text()) && !p.fixed() && !arguments.contains(p))
                .findFirst()
                .orElseThrow(() -> name.fail(problem)));
      }
      if (overloads.stream().anyMatch(other -> erased(other).equals(erased(arguments)))) {
        throw names.fail("name clash: two overloads take the same types");
      }
      overloads.add(arguments);
    }
    return overloads;
  }

  private static List<String> erased(List<Parameter> arguments) {
    return arguments.stream().map(p -> p.type().java().replaceAll("<.*", "")).toList();
  }

  private Operation.@Nullable Billing billing() {
    Node node = get("x-billing").allowing("perItem", "perRequest", "withUrl", "text", "size");
    node.require(node.has("withUrl") == node.has("text"), "withUrl and text go together");
    return node.present()
        ? new Operation.Billing(
            node.get("perItem").textOrNull(),
            node.get("perRequest").textOrNull(),
            node.get("withUrl").textOrNull(),
            optional(node.get("text")),
            optional(node.get("size")))
        : null;
  }

  private Operation.@Nullable Paging paging() {
    Node node =
        get("x-paging").allowing("style", "items", "param", "next", "more", "size", "reach");
    if (!node.present()) {
      return null;
    }
    String style = node.get("style").text();
    node.require(STYLES.contains(style), "unknown paging style '" + style + "'");
    String next = style.equals("page") ? null : node.get("next").text();
    Node reach = node.get("reach").allowing("items", "days");
    return new Operation.Paging(
        style,
        node.get("items").text(),
        next,
        node.get("more").textOrNull(),
        parameter(node.get("param")),
        optional(node.get("size")),
        Objects.requireNonNullElse(reach.get("items").number(), 0).intValue(),
        Objects.requireNonNullElse(reach.get("days").number(), 0).intValue());
  }

  private int minInterval() {
    Node node = get("x-min-interval");
    if (!node.present()) {
      return 0;
    }
    if (!(node.value() instanceof Integer seconds) || seconds < 1 || get("x-stream").present()) {
      throw node.fail("must be a whole number of seconds, and not on a stream");
    }
    return seconds;
  }

  private Operation.@Nullable Batch batch() {
    Node node = get("x-batch").allowing("param", "size");
    if (!node.present()) {
      return null;
    }
    Parameter parameter = parameter(node.get("param"));
    Number size = node.get("size").number();
    if (size == null
        || !(parameter.type() instanceof Type.ListOf)
        || parameter.bounds().max() != null) {
      throw node.fail("needs a size, and a list parameter with no maxItems");
    }
    return new Operation.Batch(parameter, size.intValue());
  }

  private Operation.@Nullable Streaming streaming() {
    Node node = get("x-stream").allowing("id", "with", "backfill", "partition", "from", "to");
    if (!node.present()) {
      return null;
    }
    Parameter partition = optional(node.get("partition"));
    if (partition != null
        && (partition.bounds().min() == null || partition.bounds().max() == null)) {
      throw node.fail("the partition needs a minimum and a maximum");
    }
    return new Operation.Streaming(
        node.get("id").textOrNull(),
        node.get("with").texts(),
        optional(node.get("backfill")),
        partition,
        optional(node.get("from")),
        optional(node.get("to")));
  }

  private @Nullable Parameter optional(Node wireName) {
    return wireName.present() ? parameter(wireName) : null;
  }

  private Parameter parameter(Node wireName) {
    return ParameterReader.named(parameters, wireName);
  }
}
