/**
 * What X delivers to a webhook, as typed events whichever product sent them; the receiver that runs
 * handlers for them; and the service that registers webhooks.
 */
@NullMarked
package dev.xsdk.events;

import org.jspecify.annotations.NullMarked;
