package dev.xsdk.feeds.internal;

import dev.xsdk.core.error.DecodeException;
import java.util.regex.Pattern;

/** The one test of a feed's tweet id. A tweet that fails it is reported, and not delivered. */
public final class TweetIds {
  private static final Pattern ID = Pattern.compile("[0-9]{1,64}");

  private TweetIds() {}

  public static boolean isReadable(String id) {
    return ID.matcher(id).matches();
  }

  public static DecodeException unreadable(String source) {
    return new DecodeException(
        source + " sent a tweet with no readable id. Its format may have changed.", null);
  }
}
