package dev.xsdk.core.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A person, place or thing that X inferred from some words. Annotations can overlap entities, so
 * they are not segments. The offsets are Java's, with an exclusive end.
 */
public final class TextAnnotation {
  private final String type;
  private final String text;
  private final int start;

  TextAnnotation(String type, String text, int start) {
    this.type = type;
    this.text = text;
    this.start = start;
  }

  /** Such as {@code Person}, {@code Place}, {@code Product} or {@code Organization}. */
  public String type() {
    return type;
  }

  /** The words as they stand in the text. */
  public String text() {
    return text;
  }

  /** The index of the first {@code char}. */
  public int start() {
    return start;
  }

  /** The index after the last {@code char}. */
  public int end() {
    return start + text.length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextAnnotation that
        && start == that.start
        && type.equals(that.type)
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, text, start);
  }

  @Override
  public String toString() {
    return type + "[" + start + "," + end() + ") " + text;
  }
}
