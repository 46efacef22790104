/** Runs requests of several calls and waits, and holds their files. */
@NullMarked
package dev.xsdk.core.internal.steps;

import org.jspecify.annotations.NullMarked;
