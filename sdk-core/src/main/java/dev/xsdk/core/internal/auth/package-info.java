/** How each kind of credentials is obtained, renewed and put on a request. Not part of the API. */
@NullMarked
package dev.xsdk.core.internal.auth;

import org.jspecify.annotations.NullMarked;
