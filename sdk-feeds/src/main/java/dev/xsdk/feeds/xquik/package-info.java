/**
 * Receives the webhook deliveries of Xquik, starting from {@link
 * dev.xsdk.feeds.xquik.XquikReceiver}.
 */
@NullMarked
package dev.xsdk.feeds.xquik;

import org.jspecify.annotations.NullMarked;
