package dev.xsdk.codegen.emit;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.xsdk.codegen.spec.ClassNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills a template and makes a source file of it. Simple names are unique, so imports follow from
 * the text.
 */
final class Templates {
  private static final String NOTICE =
      "// Generated from spec/. Change the spec or a template, not this file.\n";
  private static final String MARK = "@Generated(\"dev.xsdk.codegen.Generator\")";
  private static final Pattern COMMENT_STRING_OR_CLASS =
      Pattern.compile(
          "/\\*.*?\\*/|\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<![\\w.])([A-Z]\\w*)", Pattern.DOTALL);

  private final Map<String, Template> compiled = new HashMap<>();
  private final ClassNames classNames;

  Templates(ClassNames classNames) {
    this.classNames = classNames;
  }

  String source(String javaPackage, String template, View view) {
    String body = LineWrapper.wrap(fill(template, view.and("generated", MARK)));
    Set<String> imports = new TreeSet<>();
    for (Matcher found = COMMENT_STRING_OR_CLASS.matcher(body); found.find(); ) {
      String home = found.group(1) == null ? null : classNames.packageOf(found.group(1));
      if (home != null && !home.equals(javaPackage)) {
        imports.add("import " + home + "." + found.group(1) + ";\n");
      }
    }
    String header = NOTICE + "package " + javaPackage + ";\n\n" + String.join("", imports);
    return header + (imports.isEmpty() ? "" : "\n") + body;
  }

  String packageInfo(String javaPackage, String description) {
    View view = View.of("package", javaPackage).and("doc", JavaText.javadoc(0, description));
    return NOTICE + fill("package-info", view);
  }

  private String fill(String template, View view) {
    return compiled
        .computeIfAbsent(template, Templates::compile)
        .execute(view)
        .replaceAll("\n{3,}", "\n\n")
        .replaceAll("\\{\n\n", "{\n")
        .replaceAll("\n\n( *})", "\n$1");
  }

  private static Template compile(String name) {
    try (InputStream in =
        Objects.requireNonNull(Templates.class.getResourceAsStream(name + ".mustache"), name)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
      return Mustache.compiler().escapeHTML(false).strictSections(true).compile(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
