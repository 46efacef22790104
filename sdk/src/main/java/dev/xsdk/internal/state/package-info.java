/** What jobs that survive a restart share: stored records and their locks. */
@NullMarked
package dev.xsdk.internal.state;

import org.jspecify.annotations.NullMarked;
