/**
 * A web app in which customers connect their X accounts, schedule posts and see their mentions.
 * Start at {@link dev.xsdk.examples.planner.PlannerApp}.
 */
@NullMarked
package dev.xsdk.examples.planner;

import org.jspecify.annotations.NullMarked;
