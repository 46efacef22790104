/** The rules of the filtered stream. */
@NullMarked
package dev.xsdk.streams;

import org.jspecify.annotations.NullMarked;
