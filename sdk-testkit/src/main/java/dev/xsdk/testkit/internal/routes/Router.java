package dev.xsdk.testkit.internal.routes;

import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The handler of each operation that the fake plays. */
public final class Router {
  private final World world;
  private final ComplianceRoutes compliance;
  private final Map<String, Function<Visit, Reply>> handlers = new HashMap<>();

  public Router(World world, Duration keepAlive) {
    this.world = world;
    this.compliance = new ComplianceRoutes(world);
    compliance.register(this);
    new TweetRoutes(world).register(this);
    new SearchRoutes(world).register(this);
    new UserRoutes(world).register(this);
    new MediaRoutes(world).register(this);
    new MessageRoutes(world).register(this);
    new WelcomeRoutes(world).register(this);
    new RuleRoutes(world).register(this);
    new StreamRoutes(world, keepAlive).register(this);
    new WebhookRoutes(world).register(this);
  }

  public Reply answer(Visit visit) {
    String name = visit.endpoint().name();
    Function<Visit, Reply> handler = handlers.get(name);
    if (handler == null) {
      throw Refusal.unsupported(
          "FakeX has no behaviour for "
              + name
              + ". Give it a reply: FakeX.stub(\""
              + name
              + "\", model).");
    }
    return handler.apply(visit);
  }

  public ComplianceRoutes compliance() {
    return compliance;
  }

  public Set<String> operations() {
    return Set.copyOf(handlers.keySet());
  }

  /** Adds a handler that runs under the world's lock. */
  void on(String operation, Function<Visit, Reply> handler) {
    unlocked(operation, visit -> world.get(() -> handler.apply(visit)));
  }

  /** Adds a handler that uses the network, and so takes the lock for itself. */
  void unlocked(String operation, Function<Visit, Reply> handler) {
    handlers.put(operation, handler);
  }
}
