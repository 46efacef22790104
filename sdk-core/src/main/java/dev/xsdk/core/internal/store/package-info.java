/**
 * What the stores on a server or a file have in common: limits on waiting, buffers for an outage,
 * and the stored form of names and times.
 */
@NullMarked
package dev.xsdk.core.internal.store;

import org.jspecify.annotations.NullMarked;
