package dev.xsdk.testkit;

import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.StreamLog;
import java.util.Objects;

/**
 * Controls the filtered, sampled and activity streams of a {@link FakeX}. A fault reaches the
 * connections that are open when it is called, after every tweet that was posted before it.
 *
 * <pre>{@code
 * x.streams().awaitConnections(1);
 * x.streams().disconnect();
 * x.user("ann").post("Missed, unless the client is back or asks for backfill: java");
 * }</pre>
 */
public final class FakeStreams {
  private final FakeState state;

  FakeStreams(FakeState state) {
    this.state = state;
  }

  /**
   * Adds a rule with no request, and gives its id.
   *
   * @throws IllegalArgumentException if the rule is malformed or has an operator that the fake
   *     lacks
   */
  public String addRule(String value) {
    return state.act(() -> state.streams.ensure(value).id());
  }

  /**
   * How many connections a tweet posted now would reach. One that was given a fault is not counted.
   */
  public int openConnections() {
    return state.get(() -> state.streams.live().size());
  }

  /**
   * Waits until {@link #openConnections()} is exactly {@code count}.
   *
   * @throws IllegalStateException after 60 seconds of real time
   */
  public void awaitConnections(int count) {
    state.expect(() -> state.streams.live().size() == count, count + " open stream connections");
  }

  /**
   * Refuses connections to a stream past this many with TooManyConnections. At first only the
   * activity stream has a limit, of two.
   */
  public void limitConnections(int count) {
    state.run(() -> state.streams.connectionLimit = FakeX.positive(count, "count"));
  }

  /** Closes the connections with no warning. */
  public void disconnect() {
    append(StreamLog.Ending.DROP);
  }

  /** Sends half a line, then closes the connections. */
  public void disconnectMidLine() {
    append(StreamLog.Ending.MID_LINE);
  }

  /** Sends X's operational-disconnect notice, then ends the responses. */
  public void disconnectWithNotice() {
    append(StreamLog.Ending.NOTICE);
  }

  /** Leaves the connections open, and never sends them another byte. */
  public void stall() {
    append(StreamLog.Ending.STALL);
  }

  /** Sends a line as it is, such as malformed JSON. An empty one is a keep-alive. */
  public void sendLine(String line) {
    append(new StreamLog.Raw(Objects.requireNonNull(line, "line")));
  }

  private void append(StreamLog.Entry entry) {
    state.run(() -> state.streams.append(entry));
  }
}
