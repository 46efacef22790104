/**
 * The engine behind every stream: connections, back-off, the queue, gaps and leases. It knows no
 * protocol beyond what a {@code Source} and a {@code Decoder} tell it.
 */
@NullMarked
package dev.xsdk.core.internal.stream;

import org.jspecify.annotations.NullMarked;
