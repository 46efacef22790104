package dev.xsdk.core.json;

/**
 * An immutable value read from, or sent to, X.
 *
 * <p>Reading never refuses and never loses: whatever a model has no accessor for stays in {@link
 * #unknownFields()} and is written back by {@link #toJson()}. Only the SDK implements this
 * interface.
 */
public interface Model {
  /** The keys that this version of the SDK does not know, and values of an unexpected type. */
  JsonObject unknownFields();

  /** This value as X would send it, unknown keys included. */
  JsonObject toJsonObject();

  /** This value as JSON text, which reads back to an equal value. */
  default String toJson() {
    return toJsonObject().toJson();
  }
}
