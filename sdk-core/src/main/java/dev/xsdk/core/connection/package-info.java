/** How to reach a server: the settings that clients and sign-in flows have in common. */
@NullMarked
package dev.xsdk.core.connection;

import org.jspecify.annotations.NullMarked;
