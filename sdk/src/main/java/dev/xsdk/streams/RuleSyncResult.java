package dev.xsdk.streams;

import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.StreamRule;
import java.util.List;

/** What a sync did or, in a dry run, would do. A rule whose tag changed is deleted and added. */
public final class RuleSyncResult {
  private final List<StreamRule> added;
  private final List<StreamRule> deleted;
  private final List<StreamRule> unchanged;
  private final List<Problem> problems;

  RuleSyncResult(
      List<StreamRule> added,
      List<StreamRule> deleted,
      List<StreamRule> unchanged,
      List<Problem> problems) {
    this.added = List.copyOf(added);
    this.deleted = List.copyOf(deleted);
    this.unchanged = List.copyOf(unchanged);
    this.problems = List.copyOf(problems);
  }

  /** The new rules, with their ids unless this was a dry run. */
  public List<StreamRule> added() {
    return added;
  }

  /** The rules that were not wanted. */
  public List<StreamRule> deleted() {
    return deleted;
  }

  /** The wanted rules that were there already. */
  public List<StreamRule> unchanged() {
    return unchanged;
  }

  /** What X refused. For an invalid rule, {@code value()} is the rule and {@code details()} why. */
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String toString() {
    return (added.size() + " added, " + deleted.size() + " deleted, ")
        + (unchanged.size() + " unchanged, " + problems.size() + " refused");
  }
}
