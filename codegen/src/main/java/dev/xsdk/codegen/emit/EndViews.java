package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.html;
import static dev.xsdk.codegen.emit.JavaText.literal;

import dev.xsdk.codegen.spec.Api;
import dev.xsdk.codegen.spec.End;
import dev.xsdk.codegen.spec.Ends;
import dev.xsdk.codegen.spec.Node;
import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Parameter;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spec's ends as Javadoc, as notes in the endpoint table, and as the core's retirements. */
final class EndViews {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
  private static final Map<String, String> SCHEME_NAMES =
      Map.of("bearer", "app bearer", "oauth2", "OAuth 2", "oauth1", "OAuth 1.0a");

  private EndViews() {}

  /** The {@code @deprecated} tag of the overload with these arguments, or "". */
  static String tag(Operation operation, List<Parameter> arguments) {
    if (operation.replacement() == null) {
      return arguments.stream()
          .filter(Parameter::deprecated)
          .map(p -> "@deprecated Use the overload without {@code " + p.name() + "}.")
          .findFirst()
          .orElse("");
    }
    String instead = replacement(operation);
    return deprecated(operation.end(), instead, "X has retired it. " + instead);
  }

  /**
   * The {@code @deprecated} tag of a parameter or a property. Where only one use of it ends, that
   * as a plain paragraph; else "".
   *
   * @param otherwise the tag's text if the spec gives neither an end nor a replacement
   */
  static String paragraph(Node value, @Nullable End end, String otherwise) {
    if (!value.get("deprecated").flag()) {
      return end == null ? "" : html(sentence(end) + " " + end.note());
    }
    return deprecated(
        end, replacement(value), value.has("x-replacement") ? replacement(value) : otherwise);
  }

  private static String deprecated(@Nullable End end, String replacement, String withoutEnd) {
    return "@deprecated "
        + html(end == null ? withoutEnd : sentence(end) + " " + advice(replacement, end));
  }

  /** The kinds of credentials that an operation takes, each with its end date if it has one. */
  static String credentials(Operation operation) {
    List<String> kinds = new ArrayList<>();
    for (String scheme : operation.auth()) {
      End end = operation.schemeEnds().get(scheme);
      String until = end == null || end.date() == null ? "" : " (until " + day(end.date()) + ")";
      kinds.add(SCHEME_NAMES.get(scheme) + until);
    }
    return String.join(" or ", kinds);
  }

  /** The endpoint table's note on a deprecated operation, or null. */
  static @Nullable String note(Operation operation) {
    String replacement = operation.replacement();
    if (replacement == null) {
      return null;
    }
    End end = operation.end();
    return (end == null ? "retired" : end.date() == null ? "ending" : "end date " + day(end.date()))
        + (replacement.equals("none") ? "" : ": use `" + ServiceViews.call(replacement) + "`");
  }

  /** Expressions for the core's {@code Retirement}s of an operation. */
  static List<String> retirements(Operation operation) {
    List<String> all = new ArrayList<>();
    Map<String, End> schemes = operation.schemeEnds();
    End own = operation.end();
    if (operation.replacement() != null && own == null) {
      all.add("Retirement.past(" + plain(replacement(operation)) + ")");
    } else if (own != null && !schemes.containsValue(own)) {
      all.add(retirement(own, replacement(operation)));
    }
    schemes.forEach(
        (scheme, end) ->
            all.add(ofScheme(scheme, end, end.equals(own) ? replacement(operation) : "")));
    for (Parameter parameter : operation.parameters()) {
      End end = parameter.end();
      if (end != null) {
        all.add(
            retirement(end, replacement(parameter.node()))
                + (parameter.deprecated() ? ".whenSet(" : ".perhapsWhenSet(")
                + literal(parameter.name())
                + ")");
      }
    }
    return all;
  }

  /** Expressions for the retirements that can apply to a path that no operation has. */
  static List<String> retirements(Api api, Ends ends) {
    List<String> all = new ArrayList<>();
    for (End end : ends.declaredBy(api)) {
      end.paths().forEach(path -> all.add(retirement(end, "") + ".below(" + literal(path) + ")"));
    }
    ends.ofSchemes(api).forEach((scheme, end) -> all.add(ofScheme(scheme, end, "")));
    return all;
  }

  private static String ofScheme(String scheme, End end, String replacement) {
    String constant = EndpointViews.schemes(List.of(scheme));
    return retirement(end, replacement) + ".whenSignedWith(" + constant + ")";
  }

  private static String retirement(End end, String replacement) {
    LocalDate date = end.date();
    String day =
        date == null
            ? "null"
            : "LocalDate.of(%s, %s, %s)"
                .formatted(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    return "Retirement.of(%s, %s, %s)"
        .formatted(plain(end.what()), day, plain(advice(replacement, end)));
  }

  /** Javadoc outlives the date, so this is true on either side of it. */
  private static String sentence(End end) {
    return end.date() == null
        ? "X is ending " + end.what() + ", and has named no date."
        : "X's end date for " + end.what() + " is " + day(end.date()) + ".";
  }

  private static String advice(String replacement, End end) {
    return (replacement + " " + end.note()).strip();
  }

  private static String replacement(Operation operation) {
    String name = operation.replacement();
    return name == null || name.equals("none")
        ? "Nothing replaces this call."
        : "Use `client." + ServiceViews.call(name) + "(...)`.";
  }

  private static String replacement(Node value) {
    String name = value.get("x-replacement").textOr("");
    return name.isEmpty()
        ? ""
        : name.equals("none") ? "Nothing replaces it." : "Use `" + name + "`.";
  }

  private static String plain(String markdown) {
    return literal(markdown.replace("`", ""));
  }

  private static String day(LocalDate date) {
    return DAY.format(date);
  }
}
