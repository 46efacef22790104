/** A stand-in for X on loopback, for tests. Start at {@link dev.xsdk.testkit.FakeX}. */
@NullMarked
package dev.xsdk.testkit;

import org.jspecify.annotations.NullMarked;
