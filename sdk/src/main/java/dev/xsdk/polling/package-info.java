/** Delivers each new tweet of a listing once, and keeps its position through restarts. */
@NullMarked
package dev.xsdk.polling;

import org.jspecify.annotations.NullMarked;
