package dev.xsdk.core.error;

import dev.xsdk.core.json.JsonObject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One error in a response, whether a v2 problem, a v1.1 code, an OAuth error or a bare string. */
public final class ErrorDetail {
  private final JsonObject json;

  private ErrorDetail(JsonObject json) {
    this.json = json;
  }

  /** The error that this object reports. */
  public static ErrorDetail of(JsonObject json) {
    return new ErrorDetail(json);
  }

  /**
   * The last segment of a v2 problem's type, such as {@code resource-not-found}, or an OAuth error
   * such as {@code invalid_request}.
   */
  public Optional<String> type() {
    return json.string("type")
        .filter(type -> !type.equals("about:blank"))
        .map(type -> type.substring(type.lastIndexOf('/') + 1))
        .or(() -> json.string("error").filter(error -> !error.contains(" ")));
  }

  /** The v1.1 error code, such as 187 for a repeated text. */
  public Optional<Integer> code() {
    return json.string("code").filter(code -> code.matches("[0-9]{1,9}")).map(Integer::valueOf);
  }

  /** A short name for the kind of error. */
  public Optional<String> title() {
    return json.string("title");
  }

  /** X's most specific words about it; empty if it gave none. */
  public String message() {
    return json.string("detail")
        .or(() -> json.string("message"))
        .or(() -> json.string("error_description"))
        .or(() -> json.string("error"))
        .or(this::title)
        .or(this::type)
        .orElse("");
  }

  /** The id of the resource that it is about. */
  public Optional<String> resourceId() {
    return json.string("resource_id");
  }

  /** The error as X sent it. A bare string is under {@code message}. */
  public JsonObject json() {
    return json;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ErrorDetail that && json.equals(that.json);
  }

  @Override
  public int hashCode() {
    return json.hashCode();
  }

  @Override
  public String toString() {
    return message() + code().map(code -> " (code " + code + ")").orElse("");
  }
}
