/** The accounts that an app acts for: signing them in, listing them, and signing them out. */
@NullMarked
package dev.xsdk.accounts;

import org.jspecify.annotations.NullMarked;
