/** Credentials, sign-in flows and token storage. */
@NullMarked
package dev.xsdk.core.auth;

import org.jspecify.annotations.NullMarked;
