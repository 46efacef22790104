package dev.xsdk.testkit;

import dev.xsdk.XJson;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ActivitySubscription;
import java.util.List;
import java.util.Objects;

/**
 * The X Activity subscriptions of a {@link FakeX}. Subscribe through the client. What a {@link
 * FakeUser} does then reaches the activity stream, and each subscription's webhook.
 *
 * <pre>{@code
 * x.client().events().ensure(x.me().id(), EventFamily.MENTIONS).execute();
 * x.user("ann").post("Hello @sample_app");
 * }</pre>
 *
 * @since 1.1.0
 */
public final class FakeActivity {
  private final FakeState state;

  FakeActivity(FakeState state) {
    this.state = state;
  }

  /** The subscriptions that have not expired, oldest first. */
  public List<ActivitySubscription> subscriptions() {
    return state.get(
        () ->
            state.activity.subscriptions().stream()
                .map(one -> XJson.read(one.json().toJson(), ActivitySubscription.class))
                .toList());
  }

  /** Refuses subscriptions past this many. The limit is self-serve's 1,500 at first. */
  public void limitSubscriptions(int count) {
    state.run(() -> state.activity.limit = FakeX.positive(count, "count"));
  }

  /**
   * Sends an event of any type, such as a profile change, to a user's subscriptions of that type.
   *
   * @return how many subscriptions took it
   */
  public int emit(FakeUser user, ActivityKind kind, JsonObject payload) {
    Objects.requireNonNull(payload, "payload");
    return state.get(() -> state.activity.emit(kind.value(), user.in(state).id, payload));
  }

  /**
   * Reports that a user has withdrawn the app's access, with an {@code oauth.revoke} event on the
   * stream and to every webhook. As at X, the user's tokens end, and so do the subscriptions made
   * with them.
   */
  public void revoke(FakeUser user) {
    state.run(() -> state.activity.revoked(user.in(state)));
  }
}
