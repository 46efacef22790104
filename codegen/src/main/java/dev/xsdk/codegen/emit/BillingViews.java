package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.literal;
import static dev.xsdk.codegen.emit.JavaText.literals;

import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Node;
import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Parameter;
import dev.xsdk.codegen.spec.Selectors;
import dev.xsdk.codegen.spec.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What the core needs to price a call, so that it need not guess from names. */
final class BillingViews {
  /** How many billed results a response can hold, leaving out its {@code includes}. */
  private enum Results {
    NONE,
    ONE,
    MANY
  }

  private BillingViews() {}

  /** The calls on {@code Endpoint.Builder} that say how an operation is billed. */
  static List<String> calls(Operation operation) {
    Operation.Billing billing = operation.billing();
    if (billing == null) {
      return List.of();
    }
    List<String> calls = new ArrayList<>();
    calls.add(
        "billing("
            + literals(Arrays.asList(billing.perItem(), billing.perRequest(), billing.withUrl()))
            + ")");
    if (billing.text() != null) {
      calls.add("billedText(" + literal(billing.text().name()) + ")");
    }
    if (billing.perItem() != null) {
      Results results = results(operation.response(), new HashSet<>());
      Parameter size = billing.size();
      if (size == null && operation.paging() != null) {
        size = operation.paging().size();
      }
      if (results == Results.NONE) {
        throw operation.node().fail("perItem needs a response that holds an x-resource");
      } else if (results == Results.ONE || operation.streaming() != null) {
        calls.add("billsOneItem()");
      } else if (size != null) {
        calls.add("billedSize(" + literal(size.name()) + ")");
      }
    }
    return calls;
  }

  private static Results results(Type type, Set<Definition> enclosing) {
    if (!(type.innermost() instanceof Definition model) || !enclosing.add(model)) {
      return Results.NONE;
    }
    List<Type> parts = new ArrayList<>();
    model.properties.stream()
        .filter(p -> !p.key().equals("includes"))
        .forEach(p -> parts.add(p.type()));
    if (model instanceof UnionModel union) {
      parts.addAll(union.cases());
    }
    Results most = model.resource != null ? Results.ONE : Results.NONE;
    for (Type part : model.resource != null ? List.<Type>of() : parts) {
      Results inPart = results(part, enclosing);
      most = inPart.compareTo(most) > 0 ? inPart : most;
    }
    enclosing.remove(model);
    return most == Results.NONE || type.equals(model) ? most : Results.MANY;
  }

  /** The kind and id that a codec reports for a model; null unless X bills it. */
  static @Nullable View resource(Definition model) {
    Definition.Resource resource = model.resource;
    if (resource == null) {
      return null;
    }
    String kind = literal(resource.kind());
    if (resource.subkindKey() != null) {
      String subkind = Access.any("value", model, resource.subkindKey(), model.node);
      kind = "Models.subkind(" + kind + ", " + subkind + ")";
    }
    String id = Access.string("value", model, resource.idKey(), model.node).orElse("\"\"");
    return View.of("kind", kind)
        .and("id", Access.qualifiedId(id, "value", model, resource.qualifiers(), model.node));
  }

  /** For each expansion, the most that it adds to one item: one, unless {@code x-most} says. */
  static List<View> expansions(EnumModel type, Selectors selectors) {
    Node declared = type.node.get("x-most");
    List<View> views = new ArrayList<>();
    type.constants.forEach(
        (constant, value) -> {
          Map<String, @Nullable Number> most = new LinkedHashMap<>();
          for (Selectors.Selector selector : selectors.of(type, constant)) {
            if (selector.expansion()
                && selector.property().type().innermost() instanceof Definition item
                && item.resource != null) {
              most.put(item.resource.kind(), 1);
            }
          }
          declared.get(value).members().forEach(count -> most.put(count.key(), count.number()));
          if (!most.isEmpty()) {
            StringJoiner pairs = new StringJoiner(", ");
            most.forEach((kind, count) -> pairs.add(literal(kind) + ", " + count));
            views.add(View.of("value", literal(value)).and("pairs", pairs.toString()));
          }
        });
    return views;
  }
}
