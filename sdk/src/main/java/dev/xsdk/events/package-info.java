/** Registers webhooks. */
@NullMarked
package dev.xsdk.events;

import org.jspecify.annotations.NullMarked;
