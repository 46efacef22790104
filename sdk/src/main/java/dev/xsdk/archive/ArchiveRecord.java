package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.view.TweetView;
import java.util.List;

/** One JSON object of an archive: a tweet, a response that holds tweets, or a notice. */
public final class ArchiveRecord {
  private final long line;
  private final byte[] json;
  private final DecodedRecord decoded;

  ArchiveRecord(long line, byte[] json, DecodedRecord decoded) {
    this.line = line;
    this.json = json;
    this.decoded = decoded;
  }

  /** The line of its file on which it starts, counted from 1. */
  public long line() {
    return line;
  }

  /** The format that its keys show. */
  public ArchiveFormat format() {
    return decoded.format();
  }

  /**
   * The record as a model.
   *
   * <ul>
   *   <li>v2: a {@code TweetPage}, a {@code TweetReply}, a {@code StreamedTweet} if it has matching
   *       rules, or a bare {@code Tweet}.
   *   <li>v1.1: a {@code V1Tweet}, a {@code V1SearchPage} or a {@code V1TweetMap}.
   *   <li>Activity Streams: a {@code GnipActivity}.
   *   <li>A notice: a {@code V1StreamMessage}.
   *   <li>Anything that has no model, such as GraphQL or a program's own wrapper around tweets: a
   *       {@code JsonObject}.
   * </ul>
   */
  public Object value() {
    return decoded.value().get();
  }

  /**
   * Its tweets, each joined with what the record says about it. Notices, deletions and empty pages
   * have none. Tweets that a v2 response only includes are reached through those that refer to
   * them.
   */
  public List<TweetView> tweets() {
    return decoded.tweets();
  }

  /** Its text, exactly as the archive has it. */
  public String toJson() {
    return new String(json, UTF_8);
  }

  @Override
  public String toString() {
    return "ArchiveRecord{line=" + line + ", format=" + format() + "}";
  }
}
