/**
 * Chat's events as bytes: their Thrift layout, and the texts that their signatures cover. Every
 * field number is in {@code EventThrift} or {@code ProductThrift}. Nothing here does I/O or keeps
 * state, so the client and the test kit's fake share it.
 */
@NullMarked
package dev.xsdk.chat.internal.wire;

import org.jspecify.annotations.NullMarked;
