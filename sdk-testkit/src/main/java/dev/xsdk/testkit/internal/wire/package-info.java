/**
 * Requests and responses as the fake sees them: plain HTTP and plain JSON, with no generated model.
 */
@NullMarked
package dev.xsdk.testkit.internal.wire;

import org.jspecify.annotations.NullMarked;
