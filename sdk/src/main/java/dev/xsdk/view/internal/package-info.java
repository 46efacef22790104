/** What views and archives both need to know about saved tweets. Not public API. */
@NullMarked
package dev.xsdk.view.internal;

import org.jspecify.annotations.NullMarked;
