/**
 * X's events, typed alike whichever product sent them; the receiver that runs handlers for them;
 * and the requests that register webhooks and subscribe to events.
 */
@NullMarked
package dev.xsdk.events;

import org.jspecify.annotations.NullMarked;
