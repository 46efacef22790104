package dev.xsdk.internal.state;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.TweetPage;

/** Tells a listing that is empty from a response that only lacks its tweets. */
public final class Listings {
  private Listings() {}

  /** X's empty page says that it is empty, so a body such as <code>{}</code> shows nothing. */
  public static boolean isWhole(TweetPage page) {
    if (!page.data().isEmpty()) {
      return true;
    }
    JsonObject json = page.toJsonObject();
    return (json.containsKey("data") || json.containsKey("meta"))
        && (page.meta().nextToken().isPresent()
            || page.meta().resultCount().filter(count -> count > 0).isEmpty());
  }
}
