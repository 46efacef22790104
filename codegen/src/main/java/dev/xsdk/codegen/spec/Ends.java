package dev.xsdk.codegen.spec;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ends that the roots declare, and the rules for what is deprecated. */
public final class Ends {
  private final Map<String, End> byName = new LinkedHashMap<>();

  Ends(List<Api> apis) {
    for (Api api : apis) {
      for (Node end : api.document().get("x-ends").members()) {
        End other = byName.put(end.key(), read(end));
        end.require(other == null, "name clash: another root also declares this end");
      }
    }
  }

  private static End read(Node node) {
    node.allowing("what", "date", "note", "paths");
    Node date = node.get("date");
    try {
      return new End(
          node.get("what").text(),
          date.present() ? LocalDate.parse(date.value() instanceof String text ? text : "") : null,
          node.get("note").textOr(""),
          node.get("paths").texts());
    } catch (DateTimeParseException e) {
      throw date.fail("must be a date in quotes, such as '2027-01-31'");
    }
  }

  /** The ends that an API's root declares. */
  public List<End> declaredBy(Api api) {
    return api.document().get("x-ends").keys().stream().map(byName::get).toList();
  }

  /** The end that an {@code x-ends} names; null if that is absent. */
  @Nullable End named(Node name) {
    if (name.present() && !byName.containsKey(name.text())) {
      throw name.fail("no root's x-ends declares '" + name.text() + "'; see " + byName.keySet());
    }
    return name.present() ? byName.get(name.text()) : null;
  }

  /** The end of each of an API's security schemes that has one, by the scheme's name. */
  public Map<String, End> ofSchemes(Api api) {
    Map<String, End> ends = new LinkedHashMap<>();
    for (Node scheme : api.securitySchemes().members()) {
      End end = named(scheme.get("x-ends"));
      if (end != null) {
        ends.put(scheme.key(), end);
      }
    }
    return ends;
  }

  static void check(List<Operation> operations, List<Definition> definitions) {
    for (Operation operation : operations) {
      check(operation, operations);
      List<String> names = operation.parameters().stream().map(Parameter::name).toList();
      operation.parameters().forEach(parameter -> checkValue(parameter.node(), names));
    }
    for (Definition definition : definitions) {
      List<String> names = definition.properties.stream().map(Property::name).toList();
      definition.properties.forEach(property -> checkValue(property.node(), names));
    }
  }

  private static void check(Operation operation, List<Operation> all) {
    Node node = operation.node();
    String replacement = operation.replacement();
    if (replacement == null) {
      node.require(operation.end() == null, "x-ends needs deprecated and x-replacement");
      node.require(
          operation.auth().isEmpty() || operation.schemeEnds().size() != operation.auth().size(),
          "takes only credentials that end: give it deprecated, x-ends and x-replacement");
    } else if (!replacement.equals("none")) {
      Operation next =
          all.stream()
              .filter(other -> other.name().equals(replacement))
              .findFirst()
              .orElseThrow(() -> node.fail("x-replacement names no operation: " + replacement));
      node.require(
          next.replacement() == null, "x-replacement names a deprecated operation: " + replacement);
    }
  }

  private static void checkValue(Node value, List<String> siblings) {
    Node replacement = value.get("x-replacement");
    if (replacement.present()) {
      value.require(value.get("deprecated").flag(), "x-replacement needs deprecated");
      replacement.require(
          replacement.text().equals("none") || siblings.contains(replacement.text()),
          "must be none, or one of the Java names " + siblings);
    }
  }
}
