/** What the fake remembers: accounts, tweets, messages, uploads, tokens, rules and webhooks. */
@NullMarked
package dev.xsdk.testkit.internal.state;

import org.jspecify.annotations.NullMarked;
