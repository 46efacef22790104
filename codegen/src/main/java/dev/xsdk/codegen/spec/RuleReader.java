package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads what an operation demands of its inputs beyond each one's own type and bounds. */
final class RuleReader {

  private final List<Parameter> parameters;
  private final List<List<Parameter>> overloads;
  private final List<Rule> rules = new ArrayList<>();

  private RuleReader(List<Parameter> parameters, List<List<Parameter>> overloads) {
    this.parameters = parameters;
    this.overloads = overloads;
  }

  /** {@code bodies} holds the body's schema, if there is a body. */
  static List<Rule> read(
      List<Parameter> parameters, List<List<Parameter>> overloads, List<Node> bodies) {
    RuleReader reader = new RuleReader(parameters, overloads);
    parameters.forEach(reader::readExtensions);
    bodies.forEach(body -> reader.readRequired(body, List.of(), List.of()));
    return reader.rules;
  }

  private void readExtensions(Parameter parameter) {
    Node node = parameter.node();
    String name = parameter.name();
    if (node.has("x-excludes")) {
      List<Parameter> others = node.get("x-excludes").elements().stream().map(this::named).toList();
      rules.add(Rule.of("Exclude", name, names(others)));
    }
    if (node.has("x-cap")) {
      Node cap = node.get("x-cap").allowing("maximum", "when", "holds");
      Parameter list = named(cap.get("when"));
      Number maximum = cap.get("maximum").number();
      if (maximum == null) {
        throw cap.fail("needs a maximum");
      }
      rules.add(Rule.of("Cap", name, maximum, list.name(), constant(list, cap.get("holds"))));
    }
    if (node.has("x-omit")) {
      rules.add(Rule.of("Omit", name, constant(parameter, node.get("x-omit"))));
    }
    if (node.has("x-refuse")) {
      rules.add(Rule.of("Refuse", name, constant(parameter, node.get("x-refuse"))));
    }
    if (node.get("x-upper-case").flag()) {
      node.require(parameter.type() == Scalar.STRING, "x-upper-case needs a string");
      rules.add(Rule.of("UpperCase", name));
    }
  }

  /**
   * @param when the inputs that make the object part of the body; none if it always is
   */
  private void readRequired(Node object, List<String> path, List<Parameter> when) {
    List<String> required = object.get("required").texts();
    for (String key : required) {
      require(when, below(child(path, key)));
    }
    List<Parameter> choices = new ArrayList<>();
    for (Node choice : object.get("anyOf").elements()) {
      List<String> keys = choice.allowing("required").get("required").texts();
      if (keys.size() != 1 || !object.get("properties").has(keys.get(0))) {
        throw choice.fail("must require exactly one of the object's properties");
      }
      choices.addAll(below(child(path, keys.get(0))));
    }
    if (!choices.isEmpty()) {
      require(when, choices);
    }
    for (Node node : object.get("properties").members()) {
      if (node.get("x-flatten").flag()) {
        List<String> inner = child(path, node.key());
        readRequired(node, inner, required.contains(node.key()) ? when : below(inner));
      }
    }
  }

  /** Leaves out a rule that no call could break. */
  private void require(List<Parameter> when, List<Parameter> anyOf) {
    List<Parameter> causes = when.stream().filter(p -> !anyOf.contains(p)).toList();
    boolean alwaysMet =
        (causes.isEmpty() && !when.isEmpty())
            || anyOf.stream().anyMatch(p -> p.preset() != null)
            || overloads.stream().allMatch(taken -> taken.stream().anyMatch(anyOf::contains));
    if (!alwaysMet) {
      rules.add(Rule.of("Require", names(causes), names(anyOf)));
    }
  }

  /** The body's inputs at or below a path of keys. */
  private List<Parameter> below(List<String> path) {
    return parameters.stream()
        .filter(p -> p.location().equals("body") && p.path().size() >= path.size())
        .filter(p -> p.path().subList(0, path.size()).equals(path))
        .toList();
  }

  private Parameter named(Node wireName) {
    return ParameterReader.named(parameters, wireName);
  }

  private static String constant(Parameter parameter, Node value) {
    if (parameter.type().innermost() instanceof EnumModel model
        && model.node.get("enum").texts().contains(value.text())) {
      return value.text();
    }
    throw value.fail("is not a value of the enum that " + parameter.wire() + " takes");
  }

  private static List<String> child(List<String> path, String key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }

  private static List<String> names(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).toList();
  }
}
