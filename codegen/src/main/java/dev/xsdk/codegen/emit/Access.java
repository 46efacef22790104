package dev.xsdk.codegen.emit;

import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Node;
import dev.xsdk.codegen.spec.Property;
import dev.xsdk.codegen.spec.Type;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A Java expression that follows a path of JSON keys through models, and may be an Optional. */
record Access(String code, Type type, boolean optional) {
  /** Follows a dotted path, where "." is the value itself; null if the type has no such path. */
  static @Nullable Access find(String variable, Type type, String path) {
    Access access = new Access(variable, type, false);
    for (String key : path.equals(".") ? new String[0] : path.split("\\.", -1)) {
      Property property = access.type instanceof Definition model ? model.property(key) : null;
      if (property == null) {
        return null;
      }
      String unwrap = property.isOptional() ? "flatMap" : "map";
      String step =
          access.optional
              ? ".%s(%s::%s)".formatted(unwrap, access.type.java(), property.name())
              : "." + property.name() + "()";
      access =
          new Access(access.code + step, property.type(), access.optional || property.isOptional());
    }
    return access;
  }

  /** A string at the path, or a failure that names the node. */
  static Access string(String variable, Type type, String path, Node where) {
    Access access = find(variable, type, path);
    if (access == null || access.type != Type.Scalar.STRING) {
      throw where.fail(type.java() + " has no string at '" + path + "'");
    }
    return access;
  }

  /** An expression for an id joined with the values, at some paths, that tell its uses apart. */
  static String qualifiedId(String id, String variable, Type type, List<String> paths, Node where) {
    StringJoiner call = new StringJoiner(", ", "Models.qualifiedId(", ")").add(id);
    paths.forEach(path -> call.add(any(variable, type, path, where)));
    return paths.isEmpty() ? id : call.toString();
  }

  /** An expression for whatever is at the path, which gives null where that is absent. */
  static String any(String variable, Type type, String path, Node where) {
    Access access = find(variable, type, path);
    if (access == null) {
      throw where.fail(type.java() + " has nothing at '" + path + "'");
    }
    return access.orElse("null");
  }

  String orElse(String fallback) {
    return optional ? code + ".orElse(" + fallback + ")" : code;
  }
}
