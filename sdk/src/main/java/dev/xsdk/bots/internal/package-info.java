/** What the bots for mentions, Chat and legacy Direct Messages share. */
@NullMarked
package dev.xsdk.bots.internal;

import org.jspecify.annotations.NullMarked;
