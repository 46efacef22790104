/** The SDK measured beside its peers and beside the least that the work could cost. */
@NullMarked
package dev.xsdk.benchmarks;

import org.jspecify.annotations.NullMarked;
