package dev.xsdk.archive;

/** The format of one record. An archive may mix them, and later versions may add more. */
public enum ArchiveFormat {
  /** A v2 response, stream line or tweet. */
  V2,
  /**
   * A v1.1 tweet, native or enriched, or a response that lists them. X's exports and embeds too.
   */
  V1,
  /** A Gnip activity, or a response that lists them. */
  ACTIVITY_STREAMS,
  /** What a v1.1 or Gnip stream says between tweets, such as that one was deleted. */
  NOTICE,
  /**
   * A response of x.com's GraphQL, or a part of one. Reading it takes {@code x-sdk-feeds}.
   *
   * @since 1.1.0
   */
  GRAPHQL
}
