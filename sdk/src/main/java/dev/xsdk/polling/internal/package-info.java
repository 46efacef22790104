/** What pollers share with the bots that poll. Not part of the API. */
@NullMarked
package dev.xsdk.polling.internal;

import org.jspecify.annotations.NullMarked;
