package dev.xsdk.polling;

import dev.xsdk.core.state.StateStore;
import dev.xsdk.polling.internal.PollSchedule;
import java.time.Duration;
import java.util.function.Consumer;

/** The settings of a {@link Poller}, which changes only a copy not yet shared. */
final class PollSettings {
  private static final System.Logger LOG = System.getLogger("dev.xsdk");

  final String name;
  final PolledRequest request;
  final StateStore store;
  boolean withHistory;
  Duration delay = Duration.ZERO;
  boolean skipsBacklog;
  PollSchedule schedule = PollSchedule.DEFAULT;
  Consumer<? super PollGap> onGap;
  Consumer<? super RuntimeException> onFailure;

  PollSettings(String name, PolledRequest request, StateStore store) {
    this.name = name;
    this.request = request;
    this.store = store;
    String poller = "The poller \"" + name + "\"";
    this.onGap = gap -> LOG.log(System.Logger.Level.WARNING, poller + " has a " + gap);
    this.onFailure =
        failure -> LOG.log(System.Logger.Level.WARNING, poller + " will try again", failure);
  }

  PollSettings copy() {
    PollSettings copy = new PollSettings(name, request, store);
    copy.withHistory = withHistory;
    copy.delay = delay;
    copy.skipsBacklog = skipsBacklog;
    copy.schedule = schedule;
    copy.onGap = onGap;
    copy.onFailure = onFailure;
    return copy;
  }
}
