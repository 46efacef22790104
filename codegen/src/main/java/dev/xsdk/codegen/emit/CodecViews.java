package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.literal;

import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Property;
import dev.xsdk.codegen.spec.Selectors;
import dev.xsdk.codegen.spec.Spec;
import dev.xsdk.codegen.spec.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the codec templates need. A codec gets only the hooks that some operation will use. */
final class CodecViews {
  private final List<Operation> operations;
  private final Selectors selectors;
  private final Set<Type> merged = new HashSet<>();

  CodecViews(Spec spec) {
    this.operations = spec.operations();
    this.selectors = spec.selectors();
    operations.stream().filter(o -> o.batch() != null).forEach(o -> markMerged(o.response()));
  }

  View model(ObjectModel model) {
    List<String> keys = model.properties.stream().flatMap(p -> p.keys().stream()).toList();
    List<Property> metered =
        model.properties.stream()
            .filter(p -> model.resource == null && isBilled(p.type()))
            .toList();
    List<Property> checked =
        model.properties.stream()
            .filter(p -> !p.bounds().isEmpty() || isBounded(p.type()))
            .toList();
    return View.of("name", model.name)
        .each("keys", keys, JavaText::literal)
        .and("scalarKey", model.scalarKey == null ? null : literal(model.scalarKey))
        .each("fields", model.properties, p -> field(p, keys))
        .and("hasData", hasData(model))
        .and("merges", merged.contains(model))
        .and("resource", BillingViews.resource(model))
        .and("meters", !metered.isEmpty())
        .each("metered", metered, p -> field(p, keys))
        .and("checks", !checked.isEmpty())
        .each("checked", checked, p -> field(p, keys));
  }

  View openEnum(Definition.EnumModel model) {
    List<View> expansions = BillingViews.expansions(model, selectors);
    return View.of("name", model.name)
        .and("expands", !expansions.isEmpty())
        .and("expansions", expansions);
  }

  View union(UnionModel union) {
    List<View> selectors =
        union.selectors.entrySet().stream()
            .map(s -> View.of("selector", literal(s.getKey())).and("codec", s.getValue().codec()))
            .toList();
    List<View> metered =
        union.cases().stream()
            .filter(model -> union.resource == null && isBilled(model))
            .map(c -> View.of("type", c.name).and("codec", c.codec()))
            .toList();
    return View.of("name", union.name)
        .and("discriminator", union.discriminator == null ? null : literal(union.discriminator))
        .and("selectors", selectors)
        .and("unknown", union.unknown.codec())
        .and("resource", BillingViews.resource(union))
        .and("meters", !metered.isEmpty())
        .and("metered", metered);
  }

  private static View field(Property property, List<String> keys) {
    Type type = property.type();
    String wrapper = property.node().get("x-item-wrapper").textOrNull();
    String codec =
        wrapper == null
            ? type.codec()
            : type.innermost().codec() + ".list(" + literal(wrapper) + ")";
    String read = type == Type.Scalar.STRING ? "in.string()" : codec + ".read(in)";
    String local = property.name() + "Value";
    List<View> aliases = new ArrayList<>();
    for (String alias : property.aliases()) {
      aliases.add(
          View.of("alias", literal(alias))
              .and("aliasIndex", keys.indexOf(alias))
              .and("aliasLocal", property.name() + "Alias" + (aliases.size() + 1)));
    }
    String otherKeys =
        property.keys().stream()
            .skip(1)
            .map(key -> ", " + literal(key))
            .collect(Collectors.joining());
    return View.of("key", literal(property.key()))
        .and("index", keys.indexOf(property.key()))
        .and("twinIndex", property.twin() == null ? null : keys.indexOf(property.twin()))
        .and("otherKeys", otherKeys)
        .and("unwrapped", property.unwrapped())
        .and("summed", property.summed())
        .and("accessor", property.name())
        .and("type", type.java())
        .and("codec", codec)
        .and("read", read)
        .and("local", local)
        .and("aliases", aliases)
        .and("twin", property.twin() == null ? null : literal(property.twin()))
        .and("optional", property.isOptional())
        .and("standIn", property.required() ? ModelViews.standIn(property) : null)
        .and("get", "value." + property.name() + (property.isOptional() ? "().orElse(null)" : "()"))
        .and("included", property.key().equals("includes") ? "true" : "included")
        .and("bounds", JavaText.boundCalls(property.bounds()));
  }

  /** For a response, the test that it holds a result rather than only errors. */
  private @Nullable String hasData(ObjectModel model) {
    List<Operation> users =
        operations.stream()
            .filter(o -> o.response().equals(model) && o.streaming() == null)
            .toList();
    if (users.isEmpty()) {
      return null;
    }
    Property data = model.property("data");
    Property errors = model.property("errors");
    if ((data == null || errors == null) && hasPlainId(model)) {
      return "!value.id().isEmpty()";
    }
    if (users.stream().anyMatch(o -> !o.idempotent() && o.httpMethod().equals("POST"))) {
      // Only what it made shows that a write such as a message took effect.
      for (Property made : model.properties) {
        if (made.required()
            && made.type() instanceof ObjectModel inner
            && inner.properties.stream().anyMatch(Property::required)) {
          String test =
              hasPlainId(inner) ? "id().isEmpty()" : "equals(" + ModelViews.standIn(made) + ")";
          return "!value." + made.name() + "()." + test;
        }
      }
    }
    if (data == null || errors == null) {
      return "!value.unknownFields().containsKey(\"errors\")";
    }
    String get = "value." + data.name() + "()";
    if (data.required() && hasPlainId(data.type())) {
      return "!" + get + ".id().isEmpty()";
    }
    Set<String> signs = new LinkedHashSet<>();
    signs.add("value." + errors.name() + "().isEmpty()");
    signs.add(
        data.required()
            ? "!" + get + ".equals(" + ModelViews.standIn(data) + ")"
            : "!" + get + ".isEmpty()");
    for (Operation operation : users) {
      // A page whose items are all withheld still leads on to the next.
      Operation.Paging paging = operation.paging();
      if (paging != null && paging.next() != null && paging.style().equals("token")) {
        Access next = Access.string("value", model, paging.next(), operation.node());
        signs.add("!" + next.orElse("\"\"") + ".isEmpty()");
      }
    }
    return String.join("\n        || ", signs);
  }

  private static boolean hasPlainId(Type type) {
    return type instanceof ObjectModel model
        && model.properties.stream().anyMatch(p -> p.name().equals("id") && p.required());
  }

  private void markMerged(Type type) {
    if (type instanceof ObjectModel model && merged.add(model)) {
      model.properties.forEach(property -> markMerged(property.type()));
    }
  }

  private static boolean isBilled(Type type) {
    return reaches(type, d -> d.resource != null, new HashSet<>());
  }

  private static boolean isBounded(Type type) {
    return reaches(
        type, d -> d.properties.stream().anyMatch(p -> !p.bounds().isEmpty()), new HashSet<>());
  }

  private static boolean reaches(Type type, Predicate<Definition> wanted, Set<Definition> seen) {
    if (!(type.innermost() instanceof Definition definition) || !seen.add(definition)) {
      return false;
    }
    return wanted.test(definition)
        || definition.properties.stream().anyMatch(p -> reaches(p.type(), wanted, seen))
        || (definition instanceof UnionModel union
            && union.cases().stream().anyMatch(c -> reaches(c, wanted, seen)));
  }
}
