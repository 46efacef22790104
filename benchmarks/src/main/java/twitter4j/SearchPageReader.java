package twitter4j;

import java.util.ArrayList;
import java.util.List;
import twitter4j.v1.Status;

/** Reads a search page with the classes that Twitter4J's own search uses. */
public final class SearchPageReader {
  private SearchPageReader() {}

  public static List<Status> read(String page) throws TwitterException {
    JSONArray statuses = new JSONObject(page).getJSONArray("statuses");
    List<Status> tweets = new ArrayList<>(statuses.length());
    for (int i = 0; i < statuses.length(); i++) {
      tweets.add(new StatusJSONImpl(statuses.getJSONObject(i), false));
    }
    return tweets;
  }
}
