/**
 * Files of tweets, of any size. {@link dev.xsdk.archive.ArchiveWriter} saves them, {@link
 * dev.xsdk.archive.Archive} reads them in any of X's formats, and {@link
 * dev.xsdk.archive.TweetTable} exports them.
 */
@NullMarked
package dev.xsdk.archive;

import org.jspecify.annotations.NullMarked;
