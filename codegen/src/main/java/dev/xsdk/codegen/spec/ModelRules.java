package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.HashSet;
import java.util.Set;

/** Refuses models that would not compile, or would compile and be wrong. */
final class ModelRules {
  private static final Set<String> MODEL_METHODS =
      Set.of(
          "build",
          "builder",
          "fromJsonObject",
          "toBuilder",
          "toJson",
          "toJsonObject",
          "unknownFields");

  private ModelRules() {}

  static void check(Definition definition) {
    Set<String> names = new HashSet<>(MODEL_METHODS);
    Set<String> keys = new HashSet<>();
    for (Property property : definition.properties) {
      names.add(Names.member(property.name(), property.node(), names));
      checkKeys(property, keys);
      if (property.required()
          && property.type() != Scalar.STRING
          && !(property.type() instanceof ObjectModel
              || property.type() instanceof Definition.UnionModel)) {
        throw property
            .node()
            .fail(
                "only a string, a model or a union can be required: nothing else has an empty form");
      }
      if (property.twin() != null && property.type() != Scalar.STRING) {
        throw property.node().fail("x-number-twin needs a string");
      }
      if (property.unwrapped()
          && !(property.required() && property.type() instanceof ObjectModel)) {
        throw property.node().fail("x-unwrapped needs a required model");
      }
      if (property.summed() && property.type() != Scalar.INTEGER) {
        throw property.node().fail("x-sum needs an int32");
      }
    }
    for (Property property : definition.properties) {
      for (Property.Lookup lookup : property.lookups()) {
        names.add(Names.member(lookup.name(), property.node(), names));
        if (!(property.type() instanceof Type.ListOf list
            && list.element() instanceof ObjectModel element)) {
          throw property.node().fail("x-lookup needs a list of models");
        }
        requireString(element, lookup.by(), property.node());
      }
    }
    if (definition instanceof ObjectModel model) {
      checkModel(model);
    }
  }

  private static void checkKeys(Property property, Set<String> taken) {
    for (String key : property.keys()) {
      if (!taken.add(key)) {
        throw property.node().fail("name clash: another property also reads the key '" + key + "'");
      }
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
              "'"
                  + shared.key()
                  + "' must be "
                  + shared.accessorType()
                  + " "
                  + shared.name()
                  + "(), as in "
                  + supertype.name);
        }
      }
    }
    if (model.resource != null) {
      requireString(model, model.resource.idKey(), model.node);
    }
    if (model.scalarKey != null && model.property(model.scalarKey) == null) {
      throw model.node.fail("x-scalar names no property: " + model.scalarKey);
    }
    checkEmptyFormEnds(model, new HashSet<>());
  }

  private static void requireString(ObjectModel model, String key, Node where) {
    Property property = model.property(key);
    if (property == null || property.type() != Scalar.STRING) {
      throw where.fail(model.name + " has no string property '" + key + "'");
    }
  }

  private static void checkEmptyFormEnds(ObjectModel model, Set<ObjectModel> around) {
    if (!around.add(model)) {
      throw model.node.fail("a model cannot require itself");
    }
    for (Property property : model.properties) {
      Type type =
          property.type() instanceof Definition.UnionModel union ? union.unknown : property.type();
      if (property.required() && type instanceof ObjectModel inner) {
        checkEmptyFormEnds(inner, around);
      }
    }
    around.remove(model);
  }
}
