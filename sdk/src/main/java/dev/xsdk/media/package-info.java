/**
 * Uploads images, videos and subtitles: one call detects the type, sends the bytes and waits for
 * processing.
 */
@NullMarked
package dev.xsdk.media;

import org.jspecify.annotations.NullMarked;
