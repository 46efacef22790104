package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.html;

import dev.xsdk.codegen.spec.Bounds;
import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Parameter;
import dev.xsdk.codegen.spec.Type;
import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** How a parameter appears in a method: its declaration, its Javadoc and the call that sets it. */
final class Signatures {
  private static final Map<Type, String> PRIMITIVES =
      Map.of(
          Scalar.INTEGER, "int",
          Scalar.LONG, "long",
          Scalar.DOUBLE, "double",
          Scalar.BOOLEAN, "boolean");

  private Signatures() {}

  static boolean takesVarargs(Parameter parameter) {
    return parameter.type() instanceof Type.ListOf list
        && list.element().equals(list.innermost())
        && list.element() != Scalar.ANY;
  }

  static String declaration(Parameter parameter, boolean varargs) {
    Type type = parameter.type();
    if (type instanceof Type.ListOf list) {
      String element = list.element().java();
      return (varargs ? element + "... " : "Collection<" + element + "> ") + parameter.name();
    }
    return PRIMITIVES.getOrDefault(type, type.java()) + " " + parameter.name();
  }

  /** A call on the core's {@code Call}. */
  static String setter(Parameter parameter, boolean varargs) {
    boolean optionalList = parameter.type() instanceof Type.ListOf && !parameter.required();
    return (addsUp(parameter) ? ".add(" : optionalList ? ".setOptional(" : ".set(")
        + JavaText.literal(parameter.name())
        + ", "
        + (varargs
            ? "Arrays.asList(Objects.requireNonNull(%1$s, \"%1$s\"))".formatted(parameter.name())
            : parameter.name())
        + ")";
  }

  /** Its description with its bounds and defaults, or "" if the spec gives none. */
  static String doc(Parameter parameter) {
    String format = parameter.bounds().format();
    String pasted = format == null ? "" : Bounds.ID_FORMATS.getOrDefault(format, "");
    String range = JavaText.range(parameter.bounds(), parameter.type());
    String notes = html(pasted + " " + defaultOf(parameter));
    return (html(parameter.description()) + range + " " + notes).strip();
  }

  private static String defaultOf(Parameter parameter) {
    if (parameter.preset() instanceof List<?> always) {
      List<String> values = always.stream().map(String::valueOf).toList();
      return "`" + String.join("`, `", values) + "` is always asked for.";
    }
    if (parameter.preset() != null) {
      return "The default is `" + parameter.preset() + "`.";
    }
    return parameter.assumed() == null ? "" : "X assumes `" + parameter.assumed() + "`.";
  }

  /** What a second call of a list's setter does, as a sentence; "" for any other setter. */
  static String repetition(Parameter parameter) {
    if (!(parameter.type() instanceof Type.ListOf)) {
      return "";
    }
    return addsUp(parameter)
        ? " Each call adds to the values that are already set."
        : " Each call replaces the whole list.";
  }

  /** The text of an argument's {@code @param}. Without a description, its name gives one. */
  static String argumentDoc(Parameter parameter) {
    if (!parameter.description().isEmpty()) {
      return doc(parameter);
    }
    String words = parameter.name().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
    return html("The " + words + ", sent as `" + parameter.wire() + "`.") + " " + doc(parameter);
  }

  private static boolean addsUp(Parameter parameter) {
    return parameter.type() instanceof Type.ListOf list && list.element() instanceof EnumModel;
  }
}
