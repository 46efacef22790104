/** WebSockets as sources for the stream engine. Not part of the public API. */
@NullMarked
package dev.xsdk.feeds.internal;

import org.jspecify.annotations.NullMarked;
