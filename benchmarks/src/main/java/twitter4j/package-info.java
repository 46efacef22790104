/** Reaches Twitter4J's reader, which is not public. */
@NullMarked
package twitter4j;

import org.jspecify.annotations.NullMarked;
