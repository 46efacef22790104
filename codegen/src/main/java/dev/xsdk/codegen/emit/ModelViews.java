package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.html;
import static dev.xsdk.codegen.emit.JavaText.javadoc;

import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Names;
import dev.xsdk.codegen.spec.Node;
import dev.xsdk.codegen.spec.Property;
import dev.xsdk.codegen.spec.Spec;
import dev.xsdk.codegen.spec.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the templates of the public model classes need. */
final class ModelViews {
  private final PropertyDocs docs;

  ModelViews(Spec spec) {
    this.docs = new PropertyDocs(spec.selectors());
  }

  View model(ObjectModel model) {
    String supertypes = model.supertypes.stream().map(Type::java).collect(Collectors.joining(", "));
    List<View> lookups = new ArrayList<>();
    model.properties.forEach(p -> p.lookups().forEach(lookup -> lookups.add(lookup(p, lookup))));
    return named(model, "")
        .and("supertypes", supertypes.isEmpty() ? "Model" : supertypes)
        .each("properties", model.properties, p -> property(model, p))
        .and("fullText", fullText(model))
        .and("lookups", lookups);
  }

  /** The body of {@code fullText()}; null for a model that has none. */
  private static @Nullable String fullText(ObjectModel model) {
    Node paths = model.node.get("x-full-text").allowing("long", "escaped");
    if (!paths.present()) {
      return null;
    }
    return "Models.fullText("
        + Access.string("this", model, paths.get("long").text(), paths).orElse("null")
        + ", "
        + Access.string("this", model, paths.get("escaped").text(), paths).orElse("\"\"")
        + ")";
  }

  /** A union or an interface. */
  View shared(Definition definition) {
    String cases = "";
    if (definition instanceof UnionModel union) {
      cases =
          union.cases().stream()
                  .map(ModelViews::link)
                  .collect(Collectors.joining(", ", "One of ", ", or else " + link(union.unknown)))
              + ". Tell them apart with {@code instanceof}, and expect more in later versions.";
    }
    return named(definition, cases)
        .and("union", definition instanceof UnionModel)
        .each("properties", definition.properties, p -> property(definition, p));
  }

  View openEnum(EnumModel model) {
    return named(model, "")
        .each(
            "constants",
            model.constants.entrySet(),
            c -> constant(model, c.getKey(), c.getValue()));
  }

  private View constant(EnumModel model, String name, String value) {
    return View.of("constant", name)
        .and("value", JavaText.literal(value))
        .and("doc", docs.constant(model, name, value));
  }

  /** What a plain accessor gives where X left the key out. */
  static String standIn(Property property) {
    Type type = property.type() instanceof UnionModel union ? union.unknown : property.type();
    return type == Type.Scalar.STRING ? "\"\"" : type.java() + ".builder().build()";
  }

  private static View named(Definition definition, String more) {
    String description =
        definition.description.isEmpty()
            ? "The `" + definition.name + "` of " + definition.api.title() + "."
            : definition.description;
    return View.of("name", definition.name)
        .and("doc", javadoc(0, html(description), more, JavaText.since(definition.node)));
  }

  private View property(Definition owner, Property property) {
    boolean overrides =
        owner instanceof ObjectModel model
            && model.supertypes.stream().anyMatch(type -> type.property(property.key()) != null);
    return View.of("accessor", property.name())
        .and("override", overrides)
        .and("type", property.accessorType())
        .and("standIn", property.required() ? standIn(property) : null)
        .and("added", property.node().has("x-since"))
        .and("secret", property.secret())
        .and("deprecated", property.deprecated())
        .and("doc", docs.accessor(owner, property));
  }

  private static View lookup(Property list, Node lookup) {
    Type element = list.type().innermost();
    String key = Names.camel(lookup.text());
    String doc = "The one of {@link #%s()} that has this {@code %s}, or empty if X sent none.";
    return View.of("method", lookup.key())
        .and("doc", javadoc(2, doc.formatted(list.name(), key), JavaText.since(list.node())))
        .and("element", element.java())
        .and("list", list.name())
        .and("key", key)
        .and("keyOf", Access.string("item", element, lookup.text(), lookup).orElse("\"\""));
  }

  private static String link(Definition definition) {
    return "{@link " + definition.api.modelPackage() + "." + definition.name + "}";
  }
}
