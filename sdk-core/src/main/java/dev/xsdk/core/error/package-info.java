/**
 * What the SDK throws. Every failure is unchecked and extends {@link
 * dev.xsdk.core.error.XException}.
 */
@NullMarked
package dev.xsdk.core.error;

import org.jspecify.annotations.NullMarked;
