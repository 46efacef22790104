/** What the SDK's own code needs to know about accounts. It is not API. */
@NullMarked
package dev.xsdk.accounts.internal;

import org.jspecify.annotations.NullMarked;
