/**
 * An operation's metadata and one call's values, as generated code gives them. Not part of the API.
 */
@NullMarked
package dev.xsdk.core.internal.call;

import org.jspecify.annotations.NullMarked;
