package dev.xsdk.benchmarks;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Describes a benchmark of an {@link Interleaved} class. Its side 0 is x-sdk, and its other sides
 * follow in the order of {@link #with()}.
 */
@Retention(RetentionPolicy.RUNTIME)
@interface Compares {
  String work();

  /** What the rate counts, such as "pages". */
  String unit();

  Side[] with();

  /** Something that x-sdk is compared with. */
  @interface Side {
    String name();

    /** The lowest speed, relative to this side's, that x-sdk should have. */
    double target();
  }
}
