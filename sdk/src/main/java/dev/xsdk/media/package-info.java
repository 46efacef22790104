/** Uploads images and videos. */
@NullMarked
package dev.xsdk.media;

import org.jspecify.annotations.NullMarked;
