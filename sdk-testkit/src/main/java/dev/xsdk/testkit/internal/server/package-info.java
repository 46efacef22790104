/**
 * The path of a request through the fake: socket, record, fault, credentials, limits, checks,
 * route.
 */
@NullMarked
package dev.xsdk.testkit.internal.server;

import org.jspecify.annotations.NullMarked;
