/** Requests and replies on the wire. Not part of the API. */
@NullMarked
package internal.http;

import org.jspecify.annotations.NullMarked;
