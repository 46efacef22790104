package dev.xsdk.codegen.emit;

import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Parameter;
import dev.xsdk.codegen.spec.Type;
import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.Map;

/** How a parameter appears in a method: its declaration, its Javadoc and the call that sets it. */
final class Signatures {
  private static final Map<Type, String> PRIMITIVES =
      Map.of(
          Scalar.INTEGER,
          "int",
          Scalar.LONG,
          "long",
          Scalar.DOUBLE,
          "double",
          Scalar.BOOLEAN,
          "boolean");

  private Signatures() {}

  static boolean takesVarargs(Parameter parameter) {
    return parameter.type() instanceof Type.ListOf list
        && list.element().equals(list.innermost())
        && list.element() != Scalar.ANY;
  }

  static String declaration(Parameter parameter, boolean varargs) {
    Type type = parameter.type();
    if (type instanceof Type.ListOf list) {
      return (varargs
              ? list.element().java() + "... "
              : "Collection<" + list.element().java() + "> ")
          + parameter.name();
    }
    return PRIMITIVES.getOrDefault(type, type.java()) + " " + parameter.name();
  }

  /** A call on the core's {@code Call}. */
  static String setter(Parameter parameter, boolean varargs) {
    return (addsUp(parameter) ? ".add(" : ".set(")
        + JavaText.literal(parameter.name())
        + ", "
        + (varargs ? "Arrays.asList(" + parameter.name() + ")" : parameter.name())
        + ")";
  }

  /** Its description with its bounds and defaults, or "" if the spec gives none. */
  static String doc(Parameter parameter) {
    Object preset = parameter.preset();
    return (JavaText.html(parameter.description())
            + JavaText.range(parameter.bounds(), parameter.type())
            + (preset == null ? "" : " " + JavaText.html("The default is `" + preset + "`."))
            + (parameter.assumed() == null || preset != null
                ? ""
                : " " + JavaText.html("X assumes `" + parameter.assumed() + "`."))
            + (addsUp(parameter) ? " Calls add up." : ""))
        .strip();
  }

  private static boolean addsUp(Parameter parameter) {
    return parameter.type() instanceof Type.ListOf list && list.element() instanceof EnumModel;
  }
}
