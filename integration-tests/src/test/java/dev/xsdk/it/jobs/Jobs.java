package dev.xsdk.it.jobs;

import dev.xsdk.XClient;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A fake X, and stores that outlive each of the clients that a test starts on them. */
final class Jobs implements AutoCloseable {
  final FakeX x;
  final FakeUser ann;
  final Stores stores;
  private final List<XClient> clients = new ArrayList<>();
  private int mentions;

  Jobs(FakeX.Builder fake) {
    x = fake.withoutSamples().withoutRateLimits().start();
    ann = x.user("ann");
    stores = Stores.inMemory(x.time());
  }

  /** A client as a new process would build it. */
  XClient restart() {
    return restart(builder -> builder);
  }

  XClient restart(UnaryOperator<XClient.Builder> settings) {
    XClient.Builder builder =
        x.clientBuilder().stores(stores).rateLimitPolicy(RateLimitPolicy.failFast());
    clients.add(settings.apply(builder).build());
    return clients.get(clients.size() - 1);
  }

  /** The stores, with another state store. */
  Stores storesWith(StateStore state) {
    return (Stores)
        Proxy.newProxyInstance(
            Stores.class.getClassLoader(),
            new Class<?>[] {Stores.class},
            (proxy, method, args) ->
                method.getName().equals("stateStore") ? state : method.invoke(stores, args));
  }

  /** Has the app's account mentioned, a second apart, and gives the ids. */
  List<String> mention(int times) {
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      x.advance(Duration.ofSeconds(1));
      ids.add(ann.post("@sample_app question " + ++mentions));
    }
    return ids;
  }

  @Override
  public void close() {
    clients.forEach(XClient::close);
    x.close();
  }
}
