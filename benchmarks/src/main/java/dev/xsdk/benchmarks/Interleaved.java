package dev.xsdk.benchmarks;

import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A benchmark whose sides take turns in one JVM, one short JMH iteration each. A machine whose
 * speed drifts then slows every side alike, and their ratio holds.
 */
@State(Scope.Benchmark)
public abstract class Interleaved {
  /** How many sides the benchmark has. {@link Report} sets it. */
  @Param("1")
  public int sides;

  private int iteration = -1;

  @Setup(Level.Iteration)
  public void nextSide() {
    iteration++;
  }

  /** The side whose turn it is. */
  final int side() {
    return iteration % sides;
  }
}
