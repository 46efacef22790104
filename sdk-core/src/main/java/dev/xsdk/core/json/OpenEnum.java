package dev.xsdk.core.json;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A set of strings that X may add to at any time. A value that the SDK does not know is kept, and
 * can be sent, through each type's {@code of(String)}. Compare with {@code equals}, or switch on
 * {@link #value()}.
 */
public abstract class OpenEnum {
  private final String value;
  private final boolean known;

  /** For the SDK's generated enums. */
  protected OpenEnum(String value, boolean known) {
    this.value = Objects.requireNonNull(value, "value");
    this.known = known;
  }

  /** The string that X uses. */
  @JsonValue
  public final String value() {
    return value;
  }

  /** Whether this is one of the type's constants. */
  @JsonIgnore // Else Jackson reaches for the field, which the module path forbids.
  public final boolean isKnown() {
    return known;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Two enum types may share a string.
  public final boolean equals(@Nullable Object other) {
    return other != null
        && other.getClass() == getClass()
        && ((OpenEnum) other).value.equals(value);
  }

  @Override
  public final int hashCode() {
    return value.hashCode();
  }

  @Override
  public final String toString() {
    return value;
  }
}
