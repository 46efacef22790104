/** Runnable programs. Each talks to an embedded FakeX, and to X itself only with {@code --live}. */
@NullMarked
package dev.xsdk.examples;

import org.jspecify.annotations.NullMarked;
