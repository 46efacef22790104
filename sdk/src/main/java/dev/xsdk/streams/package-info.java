/** The rules of the filtered stream, and the recovery of its gaps by search. */
@NullMarked
package dev.xsdk.streams;

import org.jspecify.annotations.NullMarked;
