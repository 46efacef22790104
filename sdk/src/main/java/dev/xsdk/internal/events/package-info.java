/** Creating, listing and ending subscriptions, and counting what their deliveries cost. */
@NullMarked
package dev.xsdk.internal.events;

import org.jspecify.annotations.NullMarked;
