/** The clock and the waits that the SDK uses, replaceable so that tests need not wait. */
@NullMarked
package dev.xsdk.core.time;

import org.jspecify.annotations.NullMarked;
