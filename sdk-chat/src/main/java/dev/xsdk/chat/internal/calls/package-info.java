/** How Chat calls X: the settings of one read or send, its retries, and pages of events. */
@NullMarked
package dev.xsdk.chat.internal.calls;

import org.jspecify.annotations.NullMarked;
