package dev.xsdk.testkit.internal.server;

import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;

import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.testkit.internal.routes.AccessRules;
import dev.xsdk.testkit.internal.routes.Caller;
import dev.xsdk.testkit.internal.routes.ComplianceRoutes;
import dev.xsdk.testkit.internal.routes.RoutedRequest;
import dev.xsdk.testkit.internal.routes.Router;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.wire.ErrorReplyException;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Reply;
import dev.xsdk.testkit.internal.wire.Vocabulary;
import dev.xsdk.testkit.internal.wire.WireRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes a request through the record, faults, credentials, rate limits and checks to its route. */
public final class RequestDispatcher {
  private static final System.Logger LOG = System.getLogger(RequestDispatcher.class.getName());

  /** A route that the catalogue does not have, and that checks credentials for itself. */
  private record Own(String name, Function<ParsedRequest, Reply> handler) {}

  public final FakeState state;
  public final ScriptedBehavior script = new ScriptedBehavior();
  public final RateLimiter windows;
  public final OAuth1Routes oauth1;
  public final OAuth2Routes oauth2;

  private final Authenticator authenticator;
  private final AccessRules rules;
  private final Router router;
  private final Map<String, Own> own;

  public RequestDispatcher(FakeState state, Duration keepAlive, boolean rateLimited) {
    this.state = state;
    this.windows = new RateLimiter(state.time, rateLimited);
    this.authenticator = new Authenticator(state);
    this.oauth1 = new OAuth1Routes(state, authenticator);
    this.oauth2 = new OAuth2Routes(state);
    this.rules = new AccessRules(state);
    this.router = new Router(state, keepAlive);
    this.own =
        new HashMap<>(
            Map.of(
                "POST /oauth/request_token",
                new Own("oauth1.requestToken", oauth1::requestToken),
                "POST /oauth/access_token",
                new Own("oauth1.accessToken", oauth1::accessToken),
                "POST /1.1/oauth/invalidate_token.json",
                new Own("oauth1.revoke", oauth1::revoke),
                "POST /oauth2/token",
                new Own("oauth2.appToken", oauth1::appToken),
                "POST /oauth2/invalidate_token",
                new Own("oauth2.revokeAppToken", oauth1::revokeAppToken),
                "POST /2/oauth2/token",
                new Own("oauth2.token", oauth2::token),
                "POST /2/oauth2/revoke",
                new Own("oauth2.revoke", oauth2::revoke),
                "PUT " + ComplianceRoutes.STORAGE,
                new Own("compliance.upload", router.compliance()::upload),
                "GET " + ComplianceRoutes.STORAGE,
                new Own("compliance.download", router.compliance()::download)));
    own.put(
        "GET /i/oauth2/authorize",
        new Own("oauth2.authorize", in -> ConsentPages.open(state, in, oauth2::consent)));
    for (String page :
        List.of("/oauth/authorize", "/oauth/authenticate", "/i/oauth/authenticate")) {
      own.put(
          "GET " + page,
          new Own("oauth1.authorize", in -> ConsentPages.open(state, in, oauth1::consent)));
    }
  }

  /** Refuses a name that no request could have, so that a typing mistake does not pass unseen. */
  public String known(String operation) {
    if (operation.equals("v1.directMessages.sendText")) {
      return "v1.directMessages.send"; // Nothing in a request tells the two apart.
    }
    if (operation.equals(ScriptedBehavior.ANY)
        || operation.matches("[A-Z]+ /\\S*")
        || own.values().stream().anyMatch(route -> route.name.equals(operation))
        || OperationMatcher.exists(operation)) {
      return operation;
    }
    throw new IllegalArgumentException(
        "There is no operation \""
            + operation
            + "\". Name it as the client does, such as \"tweets.search\" or \"v1.statuses.show\".");
  }

  Reply answer(WireRequest request) {
    Reply reply = orRefusal(() -> route(ParsedRequest.read(request)));
    return reply.withHeaders(
        Map.of("Date", RFC_1123_DATE_TIME.format(state.time.now().atOffset(ZoneOffset.UTC))));
  }

  private Reply route(ParsedRequest in) {
    Own special = own.get(in.toString());
    Endpoint<?> endpoint = special == null ? OperationMatcher.find(in) : null;
    String name =
        special != null ? special.name : endpoint != null ? endpoint.name() : in.toString();
    Supplier<Reply> answer =
        () ->
            orRefusal(
                () ->
                    endpoint != null ? catalogued(in, endpoint) : uncatalogued(in, name, special));
    Instant now = state.time.now();
    return script
        .receive(new ScriptedBehavior.Seen(name, in, now))
        .map(fault -> fault.apply(answer, now))
        .orElseGet(answer);
  }

  private Reply uncatalogued(ParsedRequest in, String name, @Nullable Own special) {
    Reply stub = script.stubFor(name);
    if (stub != null) {
      return stub;
    }
    if (special == null) {
      throw ErrorReplyException.unsupported(
          "FakeX knows no " + name + ". Give it a reply: FakeX.stub(\"" + name + "\", 200, json).");
    }
    return state.get(() -> special.handler.apply(in));
  }

  private Reply catalogued(ParsedRequest in, Endpoint<?> endpoint) {
    Caller caller = state.get(() -> authenticator.admit(in, endpoint));
    Map<String, String> headers = new HashMap<>();
    if (!windows.admit(endpoint.name(), caller, headers)) {
      ErrorReplyException refusal =
          in.isLegacy()
              ? ErrorReplyException.coded(429, 88, "Rate limit exceeded")
              : ErrorReplyException.tooManyRequests();
      return refusal.reply().withHeaders(headers);
    }
    Reply stub = script.stubFor(endpoint.name());
    try {
      ParsedRequest translated = Vocabulary.translate(in);
      ParameterValidator.check(translated, endpoint);
      RoutedRequest routed = new RoutedRequest(translated, endpoint, caller);
      state.run(() -> rules.check(routed));
      return (stub != null ? stub : router.answer(routed)).withHeaders(headers);
    } catch (ErrorReplyException refusal) {
      return (in.isLegacy() ? refusal.asLegacy() : refusal).reply().withHeaders(headers);
    }
  }

  private static Reply orRefusal(Supplier<Reply> action) {
    try {
      return action.get();
    } catch (ErrorReplyException refusal) {
      return refusal.reply();
    } catch (RuntimeException | AssertionError e) {
      LOG.log(System.Logger.Level.ERROR, "FakeX failed on a request", e);
      return ErrorReplyException.unsupported("FakeX failed on this request: " + e).reply();
    }
  }
}
