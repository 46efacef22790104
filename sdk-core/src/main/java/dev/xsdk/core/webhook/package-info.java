/**
 * Receives signed webhook deliveries, whatever the server and whoever the sender: signatures, the
 * receiver that verifies, de-duplicates and dispatches, and the store of seen events. Nothing here
 * knows a model.
 */
@NullMarked
package dev.xsdk.core.webhook;

import org.jspecify.annotations.NullMarked;
