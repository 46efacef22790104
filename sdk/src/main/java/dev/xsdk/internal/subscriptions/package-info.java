/** Creates, lists and ends subscriptions, and checks the URL of a webhook. */
@NullMarked
package dev.xsdk.internal.subscriptions;

import org.jspecify.annotations.NullMarked;
