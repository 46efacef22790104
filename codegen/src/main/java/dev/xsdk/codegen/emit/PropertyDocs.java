package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.html;
import static dev.xsdk.codegen.emit.JavaText.javadoc;

import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Property;
import dev.xsdk.codegen.spec.Selectors;
import dev.xsdk.codegen.spec.Selectors.Selector;
import dev.xsdk.codegen.spec.Type;
import java.util.List;
import java.util.stream.Collectors;

/** The Javadoc of accessors and enum constants: the spec's words, then what follows from it. */
final class PropertyDocs {
  private final Selectors selectors;

  PropertyDocs(Selectors selectors) {
    this.selectors = selectors;
  }

  String accessor(Definition owner, Property property) {
    String source =
        html(
            "%1$s's `%2$s`, or %3$s if %1$s left it out."
                .formatted(sender(owner), property.key(), absent(property)));
    String range = JavaText.range(property.bounds(), property.type());
    String asking = asking(owner, property);
    String end = EndViews.paragraph(property.node(), property.end(), "X no longer keeps this up.");
    String description = property.meaning();
    String since = JavaText.since(property.node());
    return description.isEmpty()
        ? javadoc(2, source + range + asking, end, since)
        : javadoc(2, html(description) + range, source + asking, end, since);
  }

  String constant(EnumModel type, String constant, String value) {
    String wire = html("`" + value + "`");
    String since = JavaText.since(type.since.get(value));
    List<Selector> asked = selectors.of(type, constant);
    if (asked.isEmpty()) {
      return javadoc(2, html(sender(type)) + "'s " + wire + ".", since);
    }
    String accessors =
        asked.stream()
            .map(s -> link(type, s.owner(), s.property().name() + "()"))
            .collect(Collectors.joining(" and "));
    return javadoc(
        2,
        asked.get(0).expansion()
            ? "Adds what " + wire + " refers to, to " + accessors + "."
            : "Asks for " + wire + ", which " + accessors + " gives.",
        since);
  }

  /** Who sends a value: the first word of its API's title, such as X or Xanguard. */
  private static String sender(Definition definition) {
    return definition.api.title().split(" ", 2)[0];
  }

  private static String absent(Property property) {
    if (property.isCollection()) {
      return property.type() instanceof Type.ListOf ? "an empty list" : "an empty map";
    }
    if (property.isOptional()) {
      return "empty";
    }
    return property.type() == Type.Scalar.STRING ? "`\"\"`" : "a model with nothing set";
  }

  private String asking(Definition owner, Property property) {
    List<Selector> asking = property.required() ? List.of() : selectors.of(owner, property);
    if (asking.isEmpty()) {
      return "";
    }
    String constants =
        asking.stream()
            .map(s -> link(owner, s.type(), s.constant()))
            .collect(Collectors.joining(", "));
    if (!asking.get(0).expansion()) {
      return " Ask for it with " + constants + ".";
    }
    return " Ask for it with "
        + (asking.size() == 1 ? "the expansion " : "one of the expansions ")
        + constants
        + ".";
  }

  private static String link(Definition from, Definition to, String member) {
    String prefix = from.api.equals(to.api) ? "" : to.api.modelPackage() + ".";
    return "{@link " + prefix + to.name + "#" + member + "}";
  }
}
