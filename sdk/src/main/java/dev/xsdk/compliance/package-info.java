/** Finds which stored tweets and users must be deleted. */
@NullMarked
package dev.xsdk.compliance;

import org.jspecify.annotations.NullMarked;
