/** The position of a pager and its checkpoint format. Not part of the API. */
@NullMarked
package dev.xsdk.core.internal.paging;

import org.jspecify.annotations.NullMarked;
