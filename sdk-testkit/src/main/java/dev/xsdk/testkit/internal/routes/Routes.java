package dev.xsdk.testkit.internal.routes;

import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.function.Function;

/** The handlers of one resource. A subclass registers them in its constructor. */
abstract class Routes {
  final FakeState state;
  final Lookups find;
  private final Router router;

  Routes(Router router) {
    this.state = router.state;
    this.find = new Lookups(state);
    this.router = router;
  }

  final void on(String operation, Function<RoutedRequest, Response> handler) {
    router.on(operation, handler);
  }
}
