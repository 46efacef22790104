/**
 * X's rate-limit windows: what a response says of them, how long a call waits for one, and where
 * they are tracked.
 */
@NullMarked
package dev.xsdk.core.ratelimit;

import org.jspecify.annotations.NullMarked;
