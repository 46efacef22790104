package dev.xsdk.compliance;

/**
 * What a scrub did. Each tweet or user counts once, however many copies the file had.
 *
 * @since 1.2.0
 */
public final class ScrubReport {
  private final long checkedIds;
  private final long removedTweets;
  private final long removedUsers;
  private final long removedPlaces;

  ScrubReport(long checkedIds, RecordScrubber scrubber) {
    this.checkedIds = checkedIds;
    this.removedTweets = scrubber.removedTweets.size();
    this.removedUsers = scrubber.removedUsers.size();
    this.removedPlaces = scrubber.removedPlaces.size();
  }

  /** The ids of tweets and users that were checked. */
  public long checkedIds() {
    return checkedIds;
  }

  /** The tweets that were removed, with retweets and those in includes. */
  public long removedTweets() {
    return removedTweets;
  }

  /** The users whose profiles were removed. */
  public long removedUsers() {
    return removedUsers;
  }

  /** The tweets that were kept, but lost their place or coordinates. */
  public long removedPlaces() {
    return removedPlaces;
  }

  @Override
  public String toString() {
    return "Checked %d ids; removed %d tweets, %d users and %d places"
        .formatted(checkedIds, removedTweets, removedUsers, removedPlaces);
  }
}
