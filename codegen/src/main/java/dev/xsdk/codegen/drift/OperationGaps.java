package dev.xsdk.codegen.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.xsdk.codegen.spec.Bounds;
import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Parameter;
import dev.xsdk.codegen.spec.Spec;
import dev.xsdk.codegen.spec.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pairs X's operations with ours by method and path, and compares their inputs and responses. */
final class OperationGaps {
  private static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}");

  private final Upstream upstream;
  private final Set<String> gaps = new TreeSet<>();
  private final SchemaGaps inputSchemas;
  private final SchemaGaps responseSchemas;
  private final ValueGaps values;

  private OperationGaps(Upstream upstream) {
    this.upstream = upstream;
    this.inputSchemas = new SchemaGaps(upstream, gaps, true);
    this.responseSchemas = new SchemaGaps(upstream, gaps, false);
    this.values = new ValueGaps(upstream, gaps);
  }

  /** One line for each difference, sorted, and so grouped by kind. */
  static List<String> between(Spec spec, Upstream upstream) {
    Map<String, List<Operation>> routes =
        spec.operations().stream()
            .collect(Collectors.groupingBy(ours -> route(ours.httpMethod(), ours.path())));
    OperationGaps check = new OperationGaps(upstream);
    for (Map.Entry<String, JsonNode> path : upstream.root().path("paths").properties()) {
      JsonNode item = upstream.resolve(path.getValue());
      for (String method : METHODS.stream().filter(item::has).toList()) {
        List<Operation> ours = routes.get(route(method, path.getKey()));
        if (ours == null) {
          check.gaps.add("operation " + method.toUpperCase(Locale.ROOT) + " " + path.getKey());
        } else {
          check.compare(path.getKey(), item, item.get(method), ours);
        }
      }
    }
    return List.copyOf(check.gaps);
  }

  private static String route(String method, String path) {
    return method.toUpperCase(Locale.ROOT) + " " + PLACEHOLDER.matcher(path).replaceAll("{}");
  }

  /** Ours are an operation and its variants, which between them must offer all of X's inputs. */
  private void compare(String path, JsonNode item, JsonNode theirs, List<Operation> ours) {
    Operation first = ours.get(0);
    List<Parameter> inputs = ours.stream().flatMap(each -> each.parameters().stream()).toList();
    ours.forEach(each -> AuthGaps.compare(upstream, theirs, each, gaps));
    List<JsonNode> declared = new ArrayList<>();
    for (JsonNode owner : List.of(item, theirs)) {
      owner.path("parameters").forEach(parameter -> declared.add(upstream.resolve(parameter)));
    }
    for (JsonNode parameter : declared) {
      String name = parameter.path("name").asText();
      String location = parameter.path("in").asText();
      String wire = location.equals("path") ? placeholder(path, name, first.path()) : name;
      List<Parameter> matches =
          inputs.stream()
              .filter(p -> p.location().equals(location))
              .filter(p -> Vocabulary.covers(List.of(p.wire()), wire))
              .toList();
      String where = first.name() + ": " + name;
      if (!matches.isEmpty()) {
        compareInput(parameter.path("schema"), matches, ours, where);
        boolean required = parameter.path("required").asBoolean() || location.equals("path");
        new RequiredInputs(ours, gaps).compare(required, matches, false, where);
      } else if (!isSecondPageToken(name, declared, first)) {
        gaps.add("parameter " + where);
      }
    }

    List<Parameter> body = inputs.stream().filter(p -> p.location().equals("body")).toList();
    for (JsonNode content : upstream.resolve(theirs.path("requestBody")).path("content")) {
      compareBody(content.path("schema"), body, ours, 0, first.name() + ": ");
    }

    List<Type> types = ours.stream().map(Operation::response).distinct().toList();
    for (Map.Entry<String, JsonNode> response : theirs.path("responses").properties()) {
      if (response.getKey().startsWith("2")) {
        for (JsonNode content : upstream.resolve(response.getValue()).path("content")) {
          responseSchemas.compare(content.path("schema"), types, first.name());
        }
      }
    }
  }

  /** Our name for the placeholder that stands where one of X's does. */
  private static String placeholder(String theirPath, String name, String ourPath) {
    int index = placeholders(theirPath).indexOf(name);
    return index < 0 ? name : placeholders(ourPath).get(index);
  }

  private static List<String> placeholders(String path) {
    return PLACEHOLDER.matcher(path).results().map(found -> found.group(1)).toList();
  }

  /** Searches take their token under either of two names, and the pager needs only one. */
  private static boolean isSecondPageToken(String name, List<JsonNode> declared, Operation ours) {
    Operation.Paging paging = ours.paging();
    return paging != null
        && (name.equals("pagination_token") || name.equals("next_token"))
        && declared.stream().anyMatch(p -> p.path("name").asText().equals(paging.param().wire()));
  }

  /** Follows X's nested objects down the paths of our flattened body properties. */
  private void compareBody(
      JsonNode theirs, List<Parameter> ours, List<Operation> variants, int depth, String prefix) {
    Set<String> required = upstream.requiredKeys(theirs);
    for (JsonNode schema : upstream.alternatives(theirs)) {
      for (Map.Entry<String, JsonNode> field : schema.path("properties").properties()) {
        String where = prefix + field.getKey();
        Map<Boolean, List<Parameter>> flattened =
            ours.stream()
                .filter(p -> p.path().get(depth).equals(field.getKey()))
                .collect(Collectors.partitioningBy(p -> p.path().size() > depth + 1));
        List<Parameter> here = flattened.getOrDefault(false, List.of());
        List<Parameter> below = flattened.getOrDefault(true, List.of());
        if (!here.isEmpty()) {
          compareInput(field.getValue(), here, variants, where);
        } else if (!below.isEmpty()) {
          compareBody(field.getValue(), below, variants, depth + 1, where + ".");
        } else {
          gaps.add("body field " + where);
          continue;
        }
        List<Parameter> key = here.isEmpty() ? below : here;
        // An inner object's only key is sent exactly when the object is.
        if (depth == 0 || key.size() < ours.size()) {
          new RequiredInputs(variants, gaps)
              .compare(required.contains(field.getKey()), key, depth > 0, where);
        }
      }
    }
  }

  /** A list that is split has no maximum of its own: each request has the batch's. */
  private static Bounds boundsOf(Parameter parameter, List<Operation> variants) {
    Bounds own = parameter.bounds();
    return variants.stream()
        .map(Operation::batch)
        .filter(batch -> batch != null && batch.param().equals(parameter))
        .map(batch -> new Bounds(own.min(), batch.size(), own.items(), own.format()))
        .findFirst()
        .orElse(own);
  }

  private void compareInput(
      JsonNode theirs, List<Parameter> ours, List<Operation> variants, String where) {
    if (!ours.stream().allMatch(Parameter::fixed)) {
      inputSchemas.compare(theirs, ours.stream().map(Parameter::type).distinct().toList(), where);
      ours.forEach(p -> values.compareBounds(theirs, boundsOf(p, variants), where));
      return;
    }
    List<String> sent = ours.stream().map(p -> String.valueOf(p.preset())).toList();
    for (JsonNode schema : upstream.alternatives(theirs)) {
      for (JsonNode value : schema.path("enum")) {
        if (!sent.contains(value.asText())) {
          gaps.add("enum value " + where + ": " + value.asText());
        }
      }
    }
  }
}
