package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses models that would not compile, or would compile and be wrong. */
final class ModelRules {
  private static final Set<String> MODEL_METHODS =
      Names.words("build builder fromJsonObject toBuilder toJson toJsonObject unknownFields");

  private ModelRules() {}

  static void check(Definition definition) {
    Set<String> names = new HashSet<>(MODEL_METHODS);
    Set<String> keys = new HashSet<>();
    for (Property property : definition.properties) {
      names.add(Names.member(property.name(), property.node(), names));
      checkProperty(property, keys);
      Node since = property.node().get("x-since");
      since.require(
          !since.present() || definition instanceof ObjectModel || property.isOptional(),
          "a released interface can only gain an optional single value");
      for (Node lookup : property.lookups()) {
        names.add(Names.member(lookup.key(), lookup, names));
      }
    }
    if (definition instanceof ObjectModel model) {
      checkModel(model);
    }
  }

  private static void checkProperty(Property property, Set<String> takenKeys) {
    Node node = property.node();
    Type type = property.type();
    for (String key : property.keys()) {
      node.require(
          takenKeys.add(key), "name clash: another property also reads the key '" + key + "'");
    }
    boolean isModel = type instanceof ObjectModel;
    node.require(
        !property.required() || type == Scalar.STRING || isModel || type instanceof UnionModel,
        "only a string, a model or a union can be required: nothing else has an empty form");
    node.require(property.twin() == null || type == Scalar.STRING, "x-number-twin needs a string");
    node.require(
        !property.unwrapped() || (property.required() && isModel),
        "x-unwrapped needs a required model");
    node.require(!property.summed() || type == Scalar.INTEGER, "x-sum needs an int32");
    boolean holdsModels = type instanceof Type.ListOf list && list.element() instanceof ObjectModel;
    for (String key : List.of("x-lookup", "x-item-wrapper")) {
      node.require(holdsModels || !node.has(key), key + " needs a list of models");
    }
  }

  private static void checkModel(ObjectModel model) {
    for (Definition supertype : model.supertypes) {
      for (Property shared : supertype.properties) {
        Property own = model.property(shared.key());
        if (own == null
            || !own.name().equals(shared.name())
            || !own.accessorType().equals(shared.accessorType())) {
          throw model.node.fail(
              "'%s' must be %s %s(), as in %s"
                  .formatted(shared.key(), shared.accessorType(), shared.name(), supertype.name));
        }
      }
    }
    if (model.scalarKey != null && model.property(model.scalarKey) == null) {
      throw model.node.fail("x-scalar names no property: " + model.scalarKey);
    }
    checkEmptyFormEnds(model, new HashSet<>());
  }

  private static void checkEmptyFormEnds(ObjectModel model, Set<ObjectModel> around) {
    model.node.require(around.add(model), "a model cannot require itself");
    for (Property property : model.properties) {
      Type type = property.type() instanceof UnionModel union ? union.unknown : property.type();
      if (property.required() && type instanceof ObjectModel inner) {
        checkEmptyFormEnds(inner, around);
      }
    }
    around.remove(model);
  }
}
