package dev.xsdk.archive.internal.formats;

import dev.xsdk.core.json.JsonObject;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Notices the keys in which other tools keep a part of a tweet. No view reads them, so a view of
 * such a tweet would lack that part silently.
 */
public final class MisplacedKeys {
  /** A part of a tweet, and the names that it goes by, in lower case without punctuation. */
  public enum Part {
    ID("id", "tweetid tweetidstr statusid postid"),
    AUTHOR(
        "author",
        "author user users account owner handle username screenname fromuser authorname userinfo"),
    AUTHOR_ID("author's id", "authorid userid useridstr fromuserid accountid"),
    MEDIA(
        "media",
        "media medias photo photos image images video videos gifs mediaurl mediaurls imageurl"
            + " imageurls photourls videourl videourls mediadetails extendedentities attachments"
            + " entitiesmedia extendedentitiesmedia"),
    WHOLE_TEXT("whole text", "fulltext rawcontent extendedtweet extendedtweetfulltext notetweet"),
    REPLY(
        "parent", "inreplytoid inreplytotweetid inreplytostatusid inreplytostatusidstr replytoid"),
    QUOTE("quoted tweet", "quotedtweet quotedstatus quotedtweetid quotedstatusid quotedpost"),
    RETWEET("original", "retweetedtweet retweetedstatus retweetedtweetid retweetedstatusid"),
    TIME("time", "createdat date datetime time timestamp postedat"),
    LIKES("count of likes", "likes likecount likescount favorites favoritecount publicmetrics");

    private final String words;
    private final String names;

    Part(String words, String names) {
      this.words = words;
      this.names = names;
    }
  }

  private static final Map<String, Part> PARTS = partsByName();
  private static final int MAX_KEY_SHOWN = 40;

  private MisplacedKeys() {}

  /** Whether any of the keys could hold a part of a tweet. */
  public static boolean areAmong(Collection<String> keys) {
    for (String key : keys) {
      if (part(key) != null) {
        return true;
      }
    }
    return false;
  }

  /** Whether any of a wrapper's keys could hold the author or the media of its tweets. */
  public static boolean couldHoldAuthorOrMedia(Collection<String> keys) {
    return keys.stream()
        .map(MisplacedKeys::part)
        .anyMatch(it -> it == Part.AUTHOR || it == Part.MEDIA);
  }

  /**
   * Names the first part that is in {@code unread} and missing from the view, as in {@code its
   * author is under "handle"}; null if there is none.
   */
  public static @Nullable String find(JsonObject unread, BiPredicate<Part, Object> isMissing) {
    for (Part part : Part.values()) {
      for (Map.Entry<String, @Nullable Object> member : unread.entrySet()) {
        Object value = member.getValue();
        if (value != null
            && part(member.getKey()) == part
            && hasContent(value)
            && isMissing.test(part, value)) {
          return "its " + part.words + " is under " + quoted(member.getKey());
        }
      }
    }
    return null;
  }

  /** Whether an account's object has a user name, under any spelling. */
  static boolean namesAnAccount(JsonObject account) {
    return account.entrySet().stream()
        .anyMatch(member -> isHandle(plain(member.getKey())) && hasContent(member.getValue()));
  }

  /** A key from a file, made fit for a message. */
  public static String quoted(String key) {
    String shown = key.length() > MAX_KEY_SHOWN ? key.substring(0, MAX_KEY_SHOWN) + "…" : key;
    return '"' + shown.replaceAll("\\p{C}", "?") + '"';
  }

  /** A key in lower case without punctuation, so that its spellings compare equal. */
  public static String plain(String key) {
    StringBuilder out = new StringBuilder(key.length());
    for (int i = 0; i < key.length(); i++) {
      if (Character.isLetterOrDigit(key.charAt(i))) {
        out.append(Character.toLowerCase(key.charAt(i)));
      }
    }
    return out.toString();
  }

  private static @Nullable Part part(String key) {
    String name = plain(key);
    Part part = PARTS.get(name);
    boolean ofAnother =
        name.contains("reply") || name.contains("quote") || name.contains("retweet");
    return part == null && isHandle(name) && !ofAnother ? Part.AUTHOR : part;
  }

  private static boolean isHandle(String name) {
    return name.endsWith("screenname") || name.endsWith("username") || name.endsWith("handle");
  }

  private static boolean hasContent(@Nullable Object value) {
    if (value instanceof JsonObject object) {
      return object.values().stream().anyMatch(MisplacedKeys::hasContent);
    }
    if (value instanceof List<?> list) {
      return list.stream().anyMatch(MisplacedKeys::hasContent);
    }
    return value instanceof String text
        ? !text.isBlank() && !text.equals("[]")
        : value instanceof Number number && number.doubleValue() != 0;
  }

  private static Map<String, Part> partsByName() {
    Map<String, Part> parts = new HashMap<>();
    for (Part part : Part.values()) {
      List.of(part.names.split(" ")).forEach(name -> parts.put(name, part));
    }
    return Map.copyOf(parts);
  }
}
