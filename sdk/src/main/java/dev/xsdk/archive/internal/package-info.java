/** What other packages and modules share with archives. Not public API. */
@NullMarked
package dev.xsdk.archive.internal;

import org.jspecify.annotations.NullMarked;
