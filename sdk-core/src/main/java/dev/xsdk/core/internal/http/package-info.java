/** Requests and responses on the wire. Not part of the API. */
@NullMarked
package dev.xsdk.core.internal.http;

import org.jspecify.annotations.NullMarked;
