/** The types that models are made of: unknown keys, open enums and conversion to JSON. */
@NullMarked
package dev.xsdk.core.json;

import org.jspecify.annotations.NullMarked;
