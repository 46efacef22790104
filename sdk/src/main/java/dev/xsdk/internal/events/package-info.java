/** Tells which event is which, which are copies of one another, and what a delivery costs. */
@NullMarked
package dev.xsdk.internal.events;

import org.jspecify.annotations.NullMarked;
