/** Reads, searches and posts tweets, one at a time or as a thread. */
@NullMarked
package dev.xsdk.tweets;

import org.jspecify.annotations.NullMarked;
