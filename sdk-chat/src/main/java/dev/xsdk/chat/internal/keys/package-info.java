/** The account's keys, other users' public keys, and each conversation's keys. */
@NullMarked
package dev.xsdk.chat.internal.keys;

import org.jspecify.annotations.NullMarked;
