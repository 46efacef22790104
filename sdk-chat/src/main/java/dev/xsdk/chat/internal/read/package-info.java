/** Reads and verifies messages: from the history, from live events, and from the inbox. */
@NullMarked
package dev.xsdk.chat.internal.read;

import org.jspecify.annotations.NullMarked;
