/** Builds search queries and stream rules, in which a user's text stays text. */
@NullMarked
package dev.xsdk.core.query;

import org.jspecify.annotations.NullMarked;
