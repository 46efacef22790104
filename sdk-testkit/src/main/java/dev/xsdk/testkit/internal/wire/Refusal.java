package dev.xsdk.testkit.internal.wire;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a request with one of X's error responses. */
public final class Refusal extends RuntimeException {
  public static final String PROBLEMS = "https://api.twitter.com/2/problems/";

  private static final String INVALID = "One or more parameters to your request was invalid.";
  private static final long serialVersionUID = 1L;

  private final transient Response response;

  private Refusal(String message, Response response) {
    super(message, null, false, false);
    this.response = response;
  }

  public Response response() {
    return response;
  }

  /** A v2 problem; {@code type} is the last part of its URI, or null for {@code about:blank}. */
  public static Refusal problem(
      int status, @Nullable String type, String title, String detail, @Nullable Object... more) {
    String uri = type == null ? "about:blank" : PROBLEMS + type;
    JsonObject body =
        extend(obj("title", title, "detail", detail, "type", uri, "status", status), more);
    return new Refusal(detail, Response.of(status, "application/problem+json", body.toJson()));
  }

  public static Refusal invalid(String parameter, String value, String message) {
    JsonObject error = obj("parameters", obj(parameter, List.of(value)), "message", message);
    JsonObject body =
        fields()
            .put("errors", List.of(error))
            .put("title", "Invalid Request")
            .put("detail", INVALID)
            .put("type", PROBLEMS + "invalid-request")
            .json();
    return new Refusal(message, Response.json(400, body));
  }

  /** As {@link #invalid}, in the words that X has for a query parameter. */
  public static Refusal badValue(String parameter, String value, String complaint) {
    String message = "The `%s` query parameter value [%s] %s";
    return invalid(parameter, value, message.formatted(parameter, value, complaint));
  }

  /** How the calls for webhooks and subscriptions refuse: a named reason inside the message. */
  public static Refusal named(String reason, String detail) {
    List<JsonObject> errors = List.of(obj("message", reason + ": " + detail));
    return problem(400, "invalid-request", "Invalid Request", INVALID, "errors", errors);
  }

  public static Refusal forbidden(String detail) {
    return problem(403, null, "Forbidden", detail);
  }

  public static Refusal notFound(String detail) {
    return problem(404, "resource-not-found", "Not Found Error", detail);
  }

  public static Refusal tooManyRequests() {
    return problem(429, null, "Too Many Requests", "Too Many Requests");
  }

  public static Refusal tooManyConnections() {
    String detail = "This stream is currently at the maximum allowed connection limit.";
    Object[] issue = {"connection_issue", "TooManyConnections"};
    return problem(429, "streaming-connection", "ConnectionException", detail, issue);
  }

  /** A v1.1 error. */
  public static Refusal coded(int status, int code, String message) {
    return new Refusal(
        message,
        Response.json(status, obj("errors", List.of(obj("code", code, "message", message)))));
  }

  /** This refusal in the shape of v1.1, where a bad parameter has code 44. */
  public Refusal asLegacy() {
    return response.status() == 400 ? coded(400, 44, String.valueOf(getMessage())) : this;
  }

  /** An OAuth 2 error. */
  public static Refusal oauth(int status, String error, String description) {
    return new Refusal(
        description, Response.json(status, obj("error", error, "error_description", description)));
  }

  /** Something that X can do and the fake cannot. It is a 400, so that no client retries it. */
  public static Refusal unsupported(String detail) {
    return problem(400, null, "Not supported by FakeX", detail);
  }

  /** An entry of {@code errors} in a response with status 200. */
  public static JsonObject notFoundError(String resourceType, String parameter, String id) {
    return obj(
        "value", id,
        "detail", "Could not find " + resourceType + " with " + parameter + ": [" + id + "].",
        "title", "Not Found Error",
        "resource_type", resourceType,
        "parameter", parameter,
        "resource_id", id,
        "type", PROBLEMS + "resource-not-found");
  }

  /** As {@link #notFoundError}, for a tweet or timeline of a protected or suspended account. */
  public static JsonObject notAuthorizedError(String resourceType, String parameter, String id) {
    String what = resourceType.equals("tweet") ? "Tweet" : resourceType;
    String detail = "Sorry, you are not authorized to see the %s with %s: [%s].";
    return notFoundError(resourceType, parameter, id)
        .with("detail", detail.formatted(what, parameter, id))
        .with("title", "Authorization Error")
        .with("type", PROBLEMS + "not-authorized-for-resource");
  }

  /** As {@link #notFoundError}, for a suspended user. X gives it the same type. */
  public static JsonObject suspendedError(String parameter, String id) {
    return notFoundError("user", parameter, id)
        .with("detail", "User has been suspended: [" + id + "].")
        .with("title", "Forbidden");
  }

  /** X answers a read of what does not exist with status 200 and only {@code errors}. */
  public static Refusal missing(String resourceType, String parameter, String id) {
    return withoutData(notFoundError(resourceType, parameter, id));
  }

  /** A response with status 200 that holds only this error. */
  public static Refusal withoutData(JsonObject error) {
    return new Refusal(error.string("detail").orElse(""), Response.ok("errors", List.of(error)));
  }
}
