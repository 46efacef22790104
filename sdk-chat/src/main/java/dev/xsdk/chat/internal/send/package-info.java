/** Sends messages, files, receipts and deletions. */
@NullMarked
package dev.xsdk.chat.internal.send;

import org.jspecify.annotations.NullMarked;
