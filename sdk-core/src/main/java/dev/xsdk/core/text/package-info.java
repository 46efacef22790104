/**
 * The text of tweets, with no model and no network: entities, length, threads, ids and URLs. Start
 * at {@link dev.xsdk.core.text.TweetText}.
 */
@NullMarked
package dev.xsdk.core.text;

import org.jspecify.annotations.NullMarked;
