package dev.xsdk.compliance;

import java.util.List;

/**
 * What a scrub did. Each tweet or user counts once, however many copies the file had.
 *
 * @param checkedIds the ids of tweets and users that were checked
 * @param removedTweets the tweets that were removed, with retweets and those in includes
 * @param removedUsers the users whose profiles were removed
 * @param removedPlaces the tweets that were kept, but lost their place or coordinates
 * @param editedIds the tweets that batch compliance reports as edited. They are kept, and you
 *     should fetch them again.
 * @since 1.2.0
 */
public record ScrubReport(
    long checkedIds,
    long removedTweets,
    long removedUsers,
    long removedPlaces,
    List<String> editedIds) {
  @Override
  public String toString() {
    return "Checked %d ids; removed %d tweets, %d users and %d places"
            .formatted(checkedIds, removedTweets, removedUsers, removedPlaces)
        + (editedIds.isEmpty() ? "" : "; kept " + editedIds.size() + " edited tweets");
  }
}
