/** Recognizes the formats of saved tweets, and repairs what tools did to them. Not public API. */
@NullMarked
package dev.xsdk.archive.internal.formats;

import org.jspecify.annotations.NullMarked;
