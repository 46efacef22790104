/**
 * The way in: {@link dev.xsdk.XClient} for calls, {@link dev.xsdk.XJson} and {@link
 * dev.xsdk.Operations} for saved JSON.
 */
@NullMarked
package dev.xsdk;

import org.jspecify.annotations.NullMarked;
