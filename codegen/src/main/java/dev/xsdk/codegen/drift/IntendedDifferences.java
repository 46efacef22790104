package dev.xsdk.codegen.drift;

import dev.xsdk.codegen.spec.Node;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of the drift check that we mean to have, each with its reason. */
final class IntendedDifferences {
  private static final String FILE = "intended-differences.yaml";

  /** The lines, in which a star stands for any text, that apply to the version being checked. */
  private final List<String> patterns = new ArrayList<>();

  /** Reads the file in the spec's folder, if there is one, for a version of X's file. */
  IntendedDifferences(Path specRoot, String version) {
    Path file = specRoot.resolve(FILE);
    for (Node entry : Files.exists(file) ? Node.read(file, FILE).elements() : List.<Node>of()) {
      entry.allowing("reason", "since", "until", "lines");
      if (entry.get("reason").text().isBlank() || entry.get("lines").texts().isEmpty()) {
        throw entry.fail("needs a reason and at least one line");
      }
      if ((!entry.has("since") || compare(version, entry.get("since")) >= 0)
          && (!entry.has("until") || compare(version, entry.get("until")) < 0)) {
        patterns.addAll(entry.get("lines").texts());
      }
    }
  }

  /** The gaps that are not intended, then a line for each intended one that is no longer there. */
  List<String> subtractFrom(List<String> gaps) {
    List<String> left = new ArrayList<>(gaps);
    for (String pattern : patterns) {
      Pattern line = Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
      if (gaps.stream().noneMatch(line.asMatchPredicate())) {
        left.add("stale entry in " + FILE + ": " + pattern);
      }
      left.removeIf(gap -> gaps.contains(gap) && line.matcher(gap).matches());
    }
    return left;
  }

  /** By each number in turn, so that 2.99 comes before 2.175. */
  private static int compare(String version, Node bound) {
    try {
      return Version.parse(version).compareTo(Version.parse(bound.text()));
    } catch (IllegalArgumentException e) {
      throw bound.fail("cannot be compared with X's version, " + version);
    }
  }
}
