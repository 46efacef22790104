package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Definition.EnumModel;
import java.util.ArrayList;
import java.util.List;

/** Which constant of a field or expansion enum makes X send which property. */
public final class Selectors {
  /**
   * A constant that must be asked for before a property arrives.
   *
   * @param expansion whether it is an expansion, rather than a field
   */
  public record Selector(
      EnumModel type, String constant, Definition owner, Property property, boolean expansion) {}

  private final List<Definition> definitions;
  private final List<Selector> all = new ArrayList<>();

  Selectors(List<Definition> definitions) {
    this.definitions = definitions;
    for (Definition definition : definitions) {
      if (definition instanceof EnumModel type) {
        readFields(type, type.node.get("x-fields").allowing("of", "always"));
        type.node.get("x-expands").members().forEach(values -> readList(type, values));
      }
    }
  }

  /** What asks for a property of a model. */
  public List<Selector> of(Definition owner, Property property) {
    return all.stream()
        .filter(s -> s.owner().equals(owner) && s.property().key().equals(property.key()))
        .toList();
  }

  /** What a constant asks for. */
  public List<Selector> of(EnumModel type, String constant) {
    return all.stream()
        .filter(s -> s.type().equals(type) && s.constant().equals(constant))
        .toList();
  }

  private void readFields(EnumModel type, Node fields) {
    if (!fields.present()) {
      return;
    }
    Definition owner = model(fields.get("of").text(), fields);
    List<String> always = fields.get("always").texts();
    always.forEach(key -> property(owner, key, fields));
    type.constants.forEach(
        (constant, value) ->
            owner.properties.stream()
                .filter(p -> p.keys().contains(value) && !always.contains(p.key()))
                .forEach(p -> all.add(new Selector(type, constant, owner, p, false))));
  }

  private void readList(EnumModel type, Node values) {
    String target = values.key();
    int dot = target.indexOf('.');
    Definition owner = model(target.substring(0, Math.max(dot, 0)), values);
    Property list = property(owner, target.substring(dot + 1), values);
    List<String> wanted = values.texts();
    values.require(
        type.constants.values().containsAll(wanted), "names a value that " + type.name + " lacks");
    type.constants.forEach(
        (constant, value) -> {
          if (wanted.contains(value)) {
            all.add(new Selector(type, constant, owner, list, true));
          }
        });
  }

  private Definition model(String name, Node where) {
    return definitions.stream()
        .filter(definition -> definition.name.equals(name))
        .findFirst()
        .orElseThrow(() -> where.fail("no schema is named '" + name + "'"));
  }

  private static Property property(Definition owner, String key, Node where) {
    Property property = owner.property(key);
    if (property == null) {
      throw where.fail(owner.name + " has no property '" + key + "'");
    }
    return property;
  }
}
