/** Work of several calls and waits, written once and driven by a thread or by futures. */
@NullMarked
package dev.xsdk.core.internal.steps;

import org.jspecify.annotations.NullMarked;
