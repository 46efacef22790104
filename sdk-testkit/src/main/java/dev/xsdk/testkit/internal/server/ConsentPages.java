package dev.xsdk.testkit.internal.server;

import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.SampleData;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.Map;
import java.util.function.BiFunction;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * X's consent pages over HTTP, for programs that cannot call {@code FakeAuth}. The user agrees at
 * once: the one in {@code screen_name}, or else the fake's own. With {@code deny=true} they refuse.
 */
final class ConsentPages {
  private static final String TEXT = "text/plain; charset=utf-8";

  private ConsentPages() {}

  /** A redirect to the callback, a PIN as text, or a 400 where X would show an error page. */
  static Response open(
      FakeState state, ParsedRequest in, BiFunction<HttpUrl, @Nullable Account, String> consent) {
    String name = in.query().getOrDefault("screen_name", SampleData.OWN_USERNAME);
    try {
      Account user = in.param("deny").equals("true") ? null : state.account(name, name, "");
      String next = consent.apply(in.url(), user);
      if (!next.contains(":")) {
        return Response.of(200, TEXT, next);
      }
      if (!next.matches("\\p{Graph}+")) {
        throw new IllegalArgumentException("The callback URL must be ASCII, with no spaces");
      }
      return Response.of(302, TEXT, next).withHeaders(Map.of("Location", next));
    } catch (IllegalArgumentException refusal) {
      return Response.of(400, TEXT, String.valueOf(refusal.getMessage()));
    }
  }
}
