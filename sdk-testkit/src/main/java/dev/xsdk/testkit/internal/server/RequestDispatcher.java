package dev.xsdk.testkit.internal.server;

import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;

import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.testkit.internal.routes.AccessRules;
import dev.xsdk.testkit.internal.routes.Caller;
import dev.xsdk.testkit.internal.routes.ComplianceRoutes;
import dev.xsdk.testkit.internal.routes.RoutedRequest;
import dev.xsdk.testkit.internal.routes.Router;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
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

/** Records a request, applies any fault, checks it as X would, and passes it to its route. */
public final class RequestDispatcher {
  private static final System.Logger LOG = System.getLogger(RequestDispatcher.class.getName());

  /** A route that the catalogue does not have, and that checks credentials for itself. */
  private record OwnRoute(String name, Function<ParsedRequest, Response> handler) {}

  public final FakeState state;
  public final ScriptedBehavior script = new ScriptedBehavior();
  public final RateLimiter rateLimiter;
  public final OAuth1Routes oauth1;
  public final OAuth2Routes oauth2;

  private final Authenticator authenticator;
  private final AccessRules rules;
  private final Router router;
  private final Map<String, OwnRoute> ownRoutes = new HashMap<>();

  public RequestDispatcher(FakeState state, Duration keepAlive, boolean rateLimited) {
    this.state = state;
    this.rateLimiter = new RateLimiter(state.time, rateLimited);
    this.authenticator = new Authenticator(state);
    this.oauth1 = new OAuth1Routes(state, authenticator);
    this.oauth2 = new OAuth2Routes(state);
    this.rules = new AccessRules(state);
    this.router = new Router(state, keepAlive);
    on("POST /oauth/request_token", "oauth1.requestToken", oauth1::requestToken);
    on("POST /oauth/access_token", "oauth1.accessToken", oauth1::accessToken);
    on("POST /1.1/oauth/invalidate_token.json", "oauth1.revoke", oauth1::revoke);
    on("POST /oauth2/token", "oauth2.appToken", oauth1::appToken);
    on("POST /oauth2/invalidate_token", "oauth2.revokeAppToken", oauth1::revokeAppToken);
    on("POST /2/oauth2/token", "oauth2.token", oauth2::token);
    on("POST /2/oauth2/revoke", "oauth2.revoke", oauth2::revoke);
    on("PUT " + ComplianceRoutes.STORAGE, "compliance.upload", router.compliance()::upload);
    on("GET " + ComplianceRoutes.STORAGE, "compliance.download", router.compliance()::download);
    on(
        "GET /i/oauth2/authorize",
        "oauth2.authorize",
        in -> ConsentPages.open(state, in, oauth2::consent));
    for (String page :
        List.of("/oauth/authorize", "/oauth/authenticate", "/i/oauth/authenticate")) {
      on("GET " + page, "oauth1.authorize", in -> ConsentPages.open(state, in, oauth1::consent));
    }
  }

  private void on(String route, String name, Function<ParsedRequest, Response> handler) {
    ownRoutes.put(route, new OwnRoute(name, handler));
  }

  /** Refuses a name that no request could have, so that a typing mistake does not pass unseen. */
  public String checkName(String operation) {
    if (operation.equals("v1.directMessages.sendText")) {
      return "v1.directMessages.send"; // Nothing in a request tells the two apart.
    }
    if (operation.equals(ScriptedBehavior.ANY)
        || operation.matches("[A-Z]+ /\\S*")
        || ownRoutes.values().stream().anyMatch(route -> route.name.equals(operation))
        || OperationMatcher.exists(operation)) {
      return operation;
    }
    throw new IllegalArgumentException(
        "There is no operation \""
            + operation
            + "\". Name it as the client does, such as \"tweets.search\" or \"v1.statuses.show\".");
  }

  Response answer(WireRequest request) {
    Response response = orRefusal(() -> route(ParsedRequest.read(request)));
    return response.withHeaders(
        Map.of("Date", RFC_1123_DATE_TIME.format(state.time.now().atOffset(ZoneOffset.UTC))));
  }

  private Response route(ParsedRequest in) {
    OwnRoute own = ownRoutes.get(in.toString());
    Endpoint<?> endpoint = own == null ? OperationMatcher.find(in) : null;
    String name = own != null ? own.name : endpoint != null ? endpoint.name() : in.toString();
    Supplier<Response> handle =
        () -> endpoint != null ? answerOperation(in, endpoint) : answerOther(in, name, own);
    Supplier<Response> answer = () -> orRefusal(handle);
    Instant now = state.time.now();
    return script
        .receive(new ScriptedBehavior.Seen(name, in, now))
        .map(fault -> fault.apply(answer, now))
        .orElseGet(answer);
  }

  private Response answerOther(ParsedRequest in, String name, @Nullable OwnRoute own) {
    Response stub = script.stubFor(name);
    if (stub != null) {
      return stub;
    }
    if (own == null) {
      String advice = "FakeX knows no %1$s. Give it a response: FakeX.stub(\"%1$s\", 200, json).";
      throw Refusal.unsupported(advice.formatted(name));
    }
    return state.get(() -> own.handler.apply(in));
  }

  private Response answerOperation(ParsedRequest in, Endpoint<?> endpoint) {
    Caller caller = state.get(() -> authenticator.authenticate(in, endpoint));
    Map<String, String> headers = new HashMap<>();
    if (!rateLimiter.admit(endpoint.name(), caller, headers)) {
      Refusal refusal =
          in.isLegacy() ? Refusal.coded(429, 88, "Rate limit exceeded") : Refusal.tooManyRequests();
      return refusal.response().withHeaders(headers);
    }
    Response stub = script.stubFor(endpoint.name());
    try {
      ParsedRequest translated = Vocabulary.translate(in);
      ParameterValidator.check(translated, endpoint);
      RoutedRequest request = new RoutedRequest(translated, endpoint, caller);
      state.run(() -> rules.check(request));
      return (stub != null ? stub : router.answer(request)).withHeaders(headers);
    } catch (Refusal refusal) {
      return (in.isLegacy() ? refusal.asLegacy() : refusal).response().withHeaders(headers);
    }
  }

  private static Response orRefusal(Supplier<Response> action) {
    try {
      return action.get();
    } catch (Refusal refusal) {
      return refusal.response();
    } catch (RuntimeException | AssertionError e) {
      LOG.log(System.Logger.Level.ERROR, "FakeX failed on a request", e);
      return Refusal.unsupported("FakeX failed on this request: " + e).response();
    }
  }
}
