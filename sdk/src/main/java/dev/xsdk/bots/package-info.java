/**
 * A thin layer for Direct Message bots: routing by command or quick reply, replies checked against
 * X's limits, indicators, and the welcome message.
 */
@NullMarked
package dev.xsdk.bots;

import org.jspecify.annotations.NullMarked;
