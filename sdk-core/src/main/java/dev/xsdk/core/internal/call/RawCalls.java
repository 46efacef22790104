package dev.xsdk.core.internal.call;

import dev.xsdk.core.Operation;
import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.http.PercentEncoding;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.json.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the endpoint of a call that the caller spelled out. */
public final class RawCalls {
  private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");
  private static final Pattern PATH = Pattern.compile("/[A-Za-z0-9._~!$&'()*+,;=:@%/-]*");
  private static final Pattern DOT_SEGMENT = Pattern.compile("(?i)/(\\.|%2e){1,2}(/|$)");

  private RawCalls() {}

  /**
   * A call to a path, which may have a query.
   *
   * @param catalogue finds the operation at a method and a path, which lends the call its facts
   * @param ends those that can concern a path which no operation has
   */
  public static Call<JsonObject> of(
      Transport transport,
      String method,
      String target,
      BiFunction<String, String, Optional<Operation>> catalogue,
      List<Retirement> ends) {
    String verb = Objects.requireNonNull(method, "method").toUpperCase(Locale.ROOT);
    if (!METHODS.contains(verb)) {
      throw new IllegalArgumentException("method must be one of " + METHODS + ", not " + method);
    }
    String[] parts = Objects.requireNonNull(target, "path").split("\\?", 2);
    String path = parts[0];
    if (!PATH.matcher(path).matches() || DOT_SEGMENT.matcher(path).find()) {
      throw new IllegalArgumentException(
          "path must start with / and be percent-encoded, with no host and no . or .. segment: "
              + path);
    }
    CallOptions options = CallOptions.NONE;
    for (Map.Entry<String, String> pair :
        PercentEncoding.split(parts.length == 2 ? parts[1] : "")) {
      if (options.query().containsKey(pair.getKey())) {
        throw new IllegalArgumentException(
            "The query has "
                + pair.getKey()
                + " twice, which X refuses. Join the values with commas.");
      }
      options = options.withQuery(pair.getKey(), pair.getValue());
    }
    Endpoint<?> known = (Endpoint<?>) catalogue.apply(verb, path).orElse(null);
    if (known != null && known.isStreaming()) {
      throw new IllegalArgumentException(path + " is a stream: open it with " + known.name());
    }
    Endpoint.Builder<JsonObject> raw =
        Endpoint.builder(
            "raw", verb, known == null ? "https://api.x.com" : known.host(), path, Codecs.OBJECT);
    if (known == null) {
      ends.forEach(raw::ends);
      return Call.of(transport, raw.auth(AuthScheme.values()).build()).with(options);
    }
    Call<JsonObject> call = Call.of(transport, credentialsOf(known, raw).build());
    // A raw call has no way to give a bare file as its body.
    Endpoint.Body body = known.body() == Endpoint.Body.BINARY ? Endpoint.Body.NONE : known.body();
    return reshape(
        call.with(options.standingFor(known)), Codecs.OBJECT, body, known.isSafeToRepeat());
  }

  /** The same raw call, sent or read in another way. */
  public static <T> Call<T> reshape(
      Call<?> call, @Nullable Codec<T> codec, Endpoint.Body body, boolean safeToRepeat) {
    Endpoint<?> old = call.endpoint();
    Endpoint.Builder<T> raw =
        Endpoint.builder(old.name(), old.method(), old.host(), old.path(), codec);
    credentialsOf(old, raw).body(body);
    old.retirements().forEach(raw::ends);
    return Call.of(call.transport(), (safeToRepeat ? raw.idempotent() : raw).build())
        .with(call.options());
  }

  /** X may take more kinds of credentials than we know of, so ours are only a preference. */
  private static <T> Endpoint.Builder<T> credentialsOf(Endpoint<?> known, Endpoint.Builder<T> raw) {
    if (known.authSchemes().isEmpty()) {
      return raw;
    }
    Set<AuthScheme> preferred =
        known.preferredSchemes().isEmpty() ? known.authSchemes() : known.preferredSchemes();
    return raw.auth(AuthScheme.values())
        .prefer(preferred.toArray(AuthScheme[]::new))
        .scopes(known.scopes().toArray(String[]::new));
  }
}
