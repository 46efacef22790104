/**
 * The {@code xsdk} command. It uses only the SDK's public API. It is a program and not a library:
 * its few public classes serve the examples, and may change.
 */
@NullMarked
package dev.xsdk.cli;

import org.jspecify.annotations.NullMarked;
