/** The reading and writing that generated codecs build on. Not part of the API. */
@NullMarked
package dev.xsdk.core.internal.json;

import org.jspecify.annotations.NullMarked;
