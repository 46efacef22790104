/**
 * One view of a tweet whatever its format, and renderers for it. Start at {@link
 * dev.xsdk.view.TweetView} and {@link dev.xsdk.view.TweetHtml}.
 */
@NullMarked
package dev.xsdk.view;

import org.jspecify.annotations.NullMarked;
