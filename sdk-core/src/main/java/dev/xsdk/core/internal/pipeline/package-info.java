/** The way of a call through budget, retries, rate limits, auth and HTTP. Not part of the API. */
@NullMarked
package dev.xsdk.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;
