package dev.xsdk.tweets;

import java.util.List;

/** A thread whose parts are all posted. */
public final class TweetThread {
  private final List<String> ids;
  private final List<String> parts;

  TweetThread(List<String> ids, List<String> parts) {
    this.ids = List.copyOf(ids);
    this.parts = List.copyOf(parts);
  }

  /** The id of the first part, which is the one to link to. */
  public String id() {
    return ids.get(0);
  }

  /** The id of every part in order, including those that an earlier execution posted. */
  public List<String> ids() {
    return ids;
  }

  /** The text of every part, as it was sent. */
  public List<String> parts() {
    return parts;
  }

  @Override
  public String toString() {
    return "TweetThread" + ids;
  }
}
