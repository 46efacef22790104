package dev.xsdk.archive.internal;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.view.TweetView;
import java.util.List;

/** Reads x.com's GraphQL. {@code x-sdk-feeds}, which has its models, provides this service. */
public interface GraphQlReader {
  /**
   * The tweets of a response or of any part of one; none only for a timeline that has no more.
   *
   * @throws dev.xsdk.core.error.DecodeException if it holds something else
   */
  List<TweetView> tweets(JsonObject json);
}
