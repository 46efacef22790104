package dev.xsdk.testkit.internal.routes;

import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The handler of each operation that the fake simulates. */
public final class Router {
  final FakeState state;
  private final ComplianceRoutes compliance;
  private final Map<String, Function<RoutedRequest, Response>> handlers = new HashMap<>();

  public Router(FakeState state, Duration keepAlive) {
    this.state = state;
    this.compliance = new ComplianceRoutes(this);
    new TweetRoutes(this);
    new SearchRoutes(this);
    new UserRoutes(this);
    new ListRoutes(this);
    new BookmarkRoutes(this);
    new MediaRoutes(this);
    new MessageRoutes(this);
    new WelcomeRoutes(this);
    new RuleRoutes(this);
    new StreamRoutes(this, keepAlive);
    new WebhookRoutes(this);
    new ActivityRoutes(this);
    if (FakeState.HAS_CHAT) {
      new ChatRoutes(this);
    }
  }

  public Response answer(RoutedRequest request) {
    String name = request.endpoint().name();
    Function<RoutedRequest, Response> handler = handlers.get(name);
    if (handler == null) {
      String advice =
          "FakeX has no behaviour for %1$s. Give it a response: FakeX.stub(\"%1$s\", model).";
      boolean lacksChat = name.startsWith("chat.") && !FakeState.HAS_CHAT;
      throw Refusal.unsupported(
          advice.formatted(name) + (lacksChat ? " " + FakeState.NEEDS_CHAT : ""));
    }
    return handler.apply(request);
  }

  public ComplianceRoutes compliance() {
    return compliance;
  }

  public Set<String> operations() {
    return Set.copyOf(handlers.keySet());
  }

  /** Adds a handler that runs under the state's lock. */
  void on(String operation, Function<RoutedRequest, Response> handler) {
    unlocked(operation, request -> state.get(() -> handler.apply(request)));
  }

  /** Adds a handler that uses the network, and so takes the lock for itself. */
  void unlocked(String operation, Function<RoutedRequest, Response> handler) {
    handlers.put(operation, handler);
  }
}
