/**
 * Puts a webhook receiver on an HTTP server: the JDK's own, or a Jakarta Servlet container. Nothing
 * else in the SDK loads either of those.
 */
@NullMarked
package dev.xsdk.events.http;

import org.jspecify.annotations.NullMarked;
