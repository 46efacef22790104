package dev.xsdk.testkit;

import dev.xsdk.testkit.internal.state.FakeState;
import java.util.Objects;

/**
 * Controls what a {@link FakeX} delivers to webhooks. Register and subscribe through the client,
 * with a URL on loopback. Deliveries are signed with both {@link FakeAuth#clientSecret()} and
 * {@link FakeAuth#consumerSecret()}, and go out one at a time. One that gets no 200 is retried
 * after 3, 27 and 242 seconds of the fake's clock, which a retry never moves by itself.
 *
 * <pre>{@code
 * x.user("ann").sendDirectMessage(x.me(), "help");
 * x.webhooks().awaitDeliveries();
 * }</pre>
 */
public final class FakeWebhooks {
  private final FakeState state;

  FakeWebhooks(FakeState state) {
    this.state = state;
  }

  /**
   * Waits until every delivery is accepted or given up, those that handlers cause included. A
   * virtual clock is moved to each retry. A receiver that acknowledges first may still be at work
   * afterwards.
   *
   * @throws IllegalStateException after 60 seconds of real time
   */
  public void awaitDeliveries() {
    state.expect(state.hooks.sender::finish, "webhook deliveries to finish");
  }

  /**
   * Signs any body and sends it to every valid webhook.
   *
   * @throws IllegalStateException if no webhook is registered
   */
  public void deliver(String json) {
    Objects.requireNonNull(json, "json");
    state.run(
        () -> {
          if (state.hooks.byId.isEmpty()) {
            throw new IllegalStateException("No webhook is registered with this FakeX");
          }
          state.hooks.byId.values().forEach(hook -> state.hooks.send(hook, json));
        });
  }

  /**
   * Sends the last delivery again, as X sometimes does.
   *
   * @throws IllegalStateException if there has been none
   */
  public void redeliverLast() {
    state.run(
        () -> {
          if (state.hooks.history.isEmpty()) {
            throw new IllegalStateException("This FakeX has delivered nothing yet");
          }
          state.hooks.sender.send(state.hooks.history.getLast());
        });
  }

  /** How many deliveries were given up after the last retry. */
  public long failedDeliveries() {
    return state.get(state.hooks.sender::failed);
  }
}
