/** An estimate of what calls cost, the prices behind it, and a budget that stops them. */
@NullMarked
package dev.xsdk.core.spend;

import org.jspecify.annotations.NullMarked;
