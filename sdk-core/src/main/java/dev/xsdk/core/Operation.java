package dev.xsdk.core;

import dev.xsdk.core.auth.AuthScheme;
import java.util.List;
import java.util.Set;

/** One endpoint of an API, as the spec describes it. Only the SDK implements this interface. */
public interface Operation {
  /** The service and method that call it, such as {@code tweets.search}. */
  String name();

  /** The HTTP method. */
  String method();

  /** The path with its placeholders, such as {@code /2/tweets/{id}}. */
  String path();

  /** The kinds of credentials that it accepts. */
  Set<AuthScheme> authSchemes();

  /** The scopes that an OAuth 2 user token needs for it. */
  List<String> scopes();

  /** Whether sending it twice has the same effect as sending it once. */
  boolean isSafeToRepeat();

  /** Whether its response is a stream of lines. */
  boolean isStreaming();

  /**
   * Reads a saved response, or one line of a stream, into its model. JSON of another shape than the
   * operation's response, such as an error where a list was due, comes back as plain JSON values.
   *
   * @throws dev.xsdk.core.error.DecodeException if the bytes are not JSON or pass a limit
   */
  Object decode(byte[] body);
}
