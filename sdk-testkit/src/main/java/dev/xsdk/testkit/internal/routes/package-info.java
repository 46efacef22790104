/** The answer to each operation that the fake simulates, one class for each resource. */
@NullMarked
package dev.xsdk.testkit.internal.routes;

import org.jspecify.annotations.NullMarked;
