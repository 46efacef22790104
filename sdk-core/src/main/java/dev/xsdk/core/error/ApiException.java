package dev.xsdk.core.error;

import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.error.ErrorBody;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * X responded with an error. Subclasses tell the common kinds apart; any other status, such as a
 * 409, is this class itself.
 *
 * <pre>{@code
 * try {
 *   client.tweets().post("Hello").execute();
 * } catch (ApiException e) {
 *   System.err.println(e.status() + " " + e.requestId() + " " + e.details());
 * }
 * }</pre>
 */
public class ApiException extends XException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final TreeMap<String, List<String>> headers =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final String body;

  /** A failure with the response that reported it, which decides its kind. */
  public ApiException(String message, int status, Map<String, List<String>> headers, String body) {
    this(new ErrorBody(status, headers, body).kind(), message, status, headers, body);
  }

  /**
   * A failure of the given kind.
   *
   * @since 1.2.0
   */
  public ApiException(
      FailureKind kind,
      String message,
      int status,
      Map<String, List<String>> headers,
      String body) {
    super(kind, message, null);
    this.status = status;
    headers.forEach((name, values) -> this.headers.put(name, List.copyOf(values)));
    this.body = body;
  }

  /** The HTTP status. It is 200 where X sent only errors in a successful response. */
  public final int status() {
    return status;
  }

  /** The response's headers. Names match in any case. */
  public final Map<String, List<String>> headers() {
    return Collections.unmodifiableMap(headers);
  }

  /** The last value of a header. */
  public final Optional<String> header(String name) {
    return headers.getOrDefault(name, List.of()).stream().reduce((first, last) -> last);
  }

  /** The response's text, up to 1 MiB, with any of the call's secrets that it echoes removed. */
  public final String body() {
    return body;
  }

  /** X's id for the request, which its support asks for. */
  public final Optional<String> requestId() {
    return header("x-transaction-id");
  }

  /** Each error that the body reports, the general one first. Empty if the body is not JSON. */
  public final List<ErrorDetail> details() {
    return ErrorBodies.details(body);
  }
}
