package dev.xsdk.core;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.json.OpenEnum;
import java.util.ArrayList;
import java.util.List;

/**
 * Fields and expansions to ask for on many requests. A request's {@code select} takes those that
 * its operation offers and ignores the others.
 *
 * <pre>{@code
 * FieldSelection authors = FieldSelection.of(TweetExpansion.AUTHOR_ID, UserField.VERIFIED);
 * client.tweets().search("java").select(authors);
 * }</pre>
 */
public final class FieldSelection {
  private final List<OpenEnum> values;

  private FieldSelection(List<OpenEnum> values) {
    this.values = values;
  }

  /** A selection of constants from any of the field and expansion enums. */
  public static FieldSelection of(OpenEnum... values) {
    return new FieldSelection(Arguments.list("values", values));
  }

  /** A selection with these constants too. */
  public FieldSelection and(OpenEnum... more) {
    List<OpenEnum> all = new ArrayList<>(values);
    all.addAll(Arguments.list("more", more));
    return new FieldSelection(List.copyOf(all));
  }

  /** The constants, in the order given. */
  public List<OpenEnum> values() {
    return values;
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
