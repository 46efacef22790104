/** Long-lived connections that reconnect by themselves and report what they may have missed. */
@NullMarked
package dev.xsdk.core.stream;

import org.jspecify.annotations.NullMarked;
