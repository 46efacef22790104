package dev.xsdk.testkit;

import dev.xsdk.testkit.internal.state.Feed;
import dev.xsdk.testkit.internal.state.World;
import java.util.Objects;

/**
 * Controls the filtered and sampled streams of a {@link FakeX}. A fault reaches the connections
 * that are open when it is called, after every tweet that was posted before it.
 *
 * <pre>{@code
 * x.streams().awaitConnections(1);
 * x.streams().disconnect();
 * x.user("ann").post("Missed, unless the client is back or asks for backfill: java");
 * }</pre>
 */
public final class FakeStreams {
  private final World world;

  FakeStreams(World world) {
    this.world = world;
  }

  /**
   * Adds a rule with no request, and gives its id.
   *
   * @throws IllegalArgumentException if the rule is malformed or has an operator that the fake
   *     lacks
   */
  public String addRule(String value) {
    return FakeUser.act(
        world,
        () -> {
          for (Feed.Rule rule : world.feed.rules.values()) {
            if (rule.value().equals(value)) {
              world.feed.add(rule);
              return rule.id();
            }
          }
          Feed.Rule rule = world.feed.rule(value, null);
          world.feed.add(rule);
          return rule.id();
        });
  }

  /**
   * How many connections a tweet posted now would reach. One that was given a fault is not counted.
   */
  public int openConnections() {
    return world.get(() -> world.feed.live().size());
  }

  /**
   * Waits until {@link #openConnections()} is exactly {@code count}.
   *
   * @throws IllegalStateException after 60 seconds of real time
   */
  public void awaitConnections(int count) {
    world.expect(() -> world.feed.live().size() == count, count + " open stream connections");
  }

  /**
   * Refuses connections to a stream past this many with TooManyConnections. There is no limit at
   * first.
   */
  public void limitConnections(int count) {
    world.run(() -> world.feed.connectionLimit = FakeX.positive(count, "count"));
  }

  /** Closes the connections with no warning. */
  public void disconnect() {
    append(Feed.Ending.DROP);
  }

  /** Sends half a line, then closes the connections. */
  public void disconnectMidLine() {
    append(Feed.Ending.MID_LINE);
  }

  /** Sends X's operational-disconnect notice, then ends the replies. */
  public void disconnectWithNotice() {
    append(Feed.Ending.NOTICE);
  }

  /** Leaves the connections open, and never sends them another byte. */
  public void stall() {
    append(Feed.Ending.STALL);
  }

  /** Sends a line as it is, such as malformed JSON. An empty one is a keep-alive. */
  public void sendLine(String line) {
    append(new Feed.Raw(Objects.requireNonNull(line, "line")));
  }

  private void append(Feed.Entry entry) {
    world.run(() -> world.feed.append(entry));
  }
}
