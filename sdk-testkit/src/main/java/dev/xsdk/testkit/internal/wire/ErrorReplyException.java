package dev.xsdk.testkit.internal.wire;

import static dev.xsdk.testkit.internal.wire.ReplyJson.extend;
import static dev.xsdk.testkit.internal.wire.ReplyJson.fields;
import static dev.xsdk.testkit.internal.wire.ReplyJson.obj;

import dev.xsdk.core.json.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a request with one of X's error replies. */
public final class ErrorReplyException extends RuntimeException {
  public static final String PROBLEMS = "https://api.twitter.com/2/problems/";

  private static final long serialVersionUID = 1L;

  private final transient Reply reply;

  private ErrorReplyException(String message, Reply reply) {
    super(message, null, false, false);
    this.reply = reply;
  }

  public Reply reply() {
    return reply;
  }

  /** A v2 problem; {@code type} is the last part of its URI, or null for {@code about:blank}. */
  public static ErrorReplyException problem(
      int status, @Nullable String type, String title, String detail, @Nullable Object... more) {
    String uri = type == null ? "about:blank" : PROBLEMS + type;
    JsonObject body =
        extend(obj("title", title, "detail", detail, "type", uri, "status", status), more);
    return new ErrorReplyException(
        detail, Reply.of(status, "application/problem+json", body.toJson()));
  }

  public static ErrorReplyException invalid(String parameter, String value, String message) {
    JsonObject error = obj("parameters", obj(parameter, List.of(value)), "message", message);
    JsonObject body =
        fields()
            .put("errors", List.of(error))
            .put("title", "Invalid Request")
            .put("detail", "One or more parameters to your request was invalid.")
            .put("type", PROBLEMS + "invalid-request")
            .json();
    return new ErrorReplyException(message, Reply.json(400, body));
  }

  public static ErrorReplyException forbidden(String detail) {
    return problem(403, null, "Forbidden", detail);
  }

  public static ErrorReplyException tooManyRequests() {
    return problem(429, null, "Too Many Requests", "Too Many Requests");
  }

  public static ErrorReplyException tooManyConnections() {
    return problem(
        429,
        "streaming-connection",
        "ConnectionException",
        "This stream is currently at the maximum allowed connection limit.",
        "connection_issue",
        "TooManyConnections");
  }

  /** A v1.1 error. */
  public static ErrorReplyException coded(int status, int code, String message) {
    return new ErrorReplyException(
        message, Reply.json(status, obj("errors", List.of(obj("code", code, "message", message)))));
  }

  /** This refusal in the shape of v1.1, where a bad parameter has code 44. */
  public ErrorReplyException asLegacy() {
    return reply.status() == 400 ? coded(400, 44, String.valueOf(getMessage())) : this;
  }

  /** An OAuth 2 error. */
  public static ErrorReplyException oauth(int status, String error, String description) {
    return new ErrorReplyException(
        description, Reply.json(status, obj("error", error, "error_description", description)));
  }

  /** Something that X can do and the fake cannot. It is a 400, so that no client retries it. */
  public static ErrorReplyException unsupported(String detail) {
    return problem(400, null, "Not supported by FakeX", detail);
  }

  /** An entry of {@code errors} in a reply with status 200. */
  public static JsonObject notFound(String resourceType, String parameter, String id) {
    return obj(
        "value", id,
        "detail", "Could not find " + resourceType + " with " + parameter + ": [" + id + "].",
        "title", "Not Found Error",
        "resource_type", resourceType,
        "parameter", parameter,
        "resource_id", id,
        "type", PROBLEMS + "resource-not-found");
  }

  /** As {@link #notFound}, for a tweet or timeline of a protected or suspended account. */
  public static JsonObject notAuthorized(String resourceType, String parameter, String id) {
    String what = resourceType.equals("tweet") ? "Tweet" : resourceType;
    return fields(notFound(resourceType, parameter, id))
        .put(
            "detail",
            "Sorry, you are not authorized to see the %s with %s: [%s]."
                .formatted(what, parameter, id))
        .put("title", "Authorization Error")
        .put("type", PROBLEMS + "not-authorized-for-resource")
        .json();
  }

  /** As {@link #notFound}, for a suspended user. X gives it the same type. */
  public static JsonObject suspended(String parameter, String id) {
    return extend(
        notFound("user", parameter, id),
        "detail",
        "User has been suspended: [" + id + "].",
        "title",
        "Forbidden");
  }

  /** X answers a read of what does not exist with status 200 and only {@code errors}. */
  public static ErrorReplyException missing(String resourceType, String parameter, String id) {
    return withoutData(notFound(resourceType, parameter, id));
  }

  /** A response with status 200 that holds only this error. */
  public static ErrorReplyException withoutData(JsonObject error) {
    return new ErrorReplyException(
        error.string("detail").orElse(""), Reply.ok("errors", List.of(error)));
  }
}
