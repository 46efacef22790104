/** What a bot needs in order to lose no message: its positions, catching up, and the stream. */
@NullMarked
package dev.xsdk.chat.internal.bot;

import org.jspecify.annotations.NullMarked;
