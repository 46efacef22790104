/** Lazy iteration over listings that X returns a page at a time. */
@NullMarked
package dev.xsdk.core.paging;

import org.jspecify.annotations.NullMarked;
