/**
 * Reads files of saved tweets, in any of X's formats and of any size, one record at a time. Start
 * at {@link dev.xsdk.archive.Archive}.
 */
@NullMarked
package dev.xsdk.archive;

import org.jspecify.annotations.NullMarked;
