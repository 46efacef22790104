/**
 * Xquik's feed: {@link dev.xsdk.feeds.xquik.XquikClient} sets up monitors and webhooks, and {@link
 * dev.xsdk.feeds.xquik.XquikReceiver} receives their events.
 */
@NullMarked
package dev.xsdk.feeds.xquik;

import org.jspecify.annotations.NullMarked;
