/** What every call has in common: the request, its response and the operation behind it. */
@NullMarked
package dev.xsdk.core;

import org.jspecify.annotations.NullMarked;
