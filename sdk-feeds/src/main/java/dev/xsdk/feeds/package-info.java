/**
 * Tweets from sources other than the X API. Each source has a package of its own, and {@link
 * dev.xsdk.feeds.FeedViews} turns a tweet of any of them into a view.
 */
@NullMarked
package dev.xsdk.feeds;

import org.jspecify.annotations.NullMarked;
