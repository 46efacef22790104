/** How often, and after what pauses, a failed call is tried again. */
@NullMarked
package dev.xsdk.core.retry;

import org.jspecify.annotations.NullMarked;
