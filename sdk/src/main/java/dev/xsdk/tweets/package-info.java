/** Reads, searches and posts tweets. */
@NullMarked
package dev.xsdk.tweets;

import org.jspecify.annotations.NullMarked;
