package dev.xsdk.core.text;

import dev.xsdk.core.internal.text.Escapes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import okhttp3.HttpUrl;

/**
 * Reads and makes the URLs of X's site and photos. Nothing here uses the network.
 *
 * <pre>{@code
 * XUrls.tweetId("https://twitter.com/XDevelopers/status/20?s=46"); // "20"
 * XUrls.username("x.com/XDevelopers"); // "XDevelopers"
 * XUrls.photo("https://pbs.twimg.com/media/abc.jpg", PhotoSize.LARGE);
 * }</pre>
 */
public final class XUrls {
  static final String SITE = "https://x.com/";

  private static final int ID_DIGITS = 19;
  private static final Set<String> SITE_PAGES =
      Set.of(
          """
          about account compose download explore hashtag home i intent jobs login logout messages
          notifications oauth privacy search settings share signup status statuses tos
          """
              .split("\\s"));

  private XUrls() {}

  /**
   * The id in a pasted link to a tweet on x.com or twitter.com. The scheme may be missing, and the
   * link may stand among quotes, brackets, punctuation, invisible characters or other words.
   *
   * @return empty if there is no such link, if an ellipsis shows that its id was cut, or if there
   *     are links to several tweets
   */
  public static Optional<String> tweetId(String url) {
    return only(url, XUrls::tweetIdIn);
  }

  /**
   * The user name in a link to a profile or a tweet, pasted as for {@link #tweetId}. Pages such as
   * /home give none.
   */
  public static Optional<String> username(String url) {
    return only(url, XUrls::usernameIn);
  }

  /** The address of an account's page. */
  public static String profile(String username) {
    return SITE + Escapes.urlPart(username);
  }

  /** The address of a tweet whose author is not known. X redirects it. */
  public static String tweet(String id) {
    return tweet("i", id);
  }

  /** The address of a tweet. */
  public static String tweet(String username, String id) {
    return profile(username) + "/status/" + Escapes.urlPart(id);
  }

  /** A photo or a video's preview in another size. Any other URL is returned as it is. */
  public static String photo(String url, PhotoSize size) {
    HttpUrl parsed = HttpUrl.parse(url);
    if (parsed == null
        || !parsed.host().equals("pbs.twimg.com")
        || parsed.encodedPath().startsWith("/profile_")) {
      return url;
    }
    String path = parsed.encodedPath();
    String format = parsed.queryParameter("format");
    int dot = path.lastIndexOf('.');
    if (dot > path.lastIndexOf('/')) {
      int oldSize = path.indexOf(':', dot);
      format = path.substring(dot + 1, oldSize < 0 ? path.length() : oldSize);
      path = path.substring(0, dot);
    }
    if (format == null) {
      return url;
    }
    return "https://pbs.twimg.com"
        + path
        + "?format="
        + Escapes.urlPart(format)
        + "&name="
        + size.name().toLowerCase(Locale.ROOT);
  }

  private static Optional<String> only(
      String pasted, Function<List<String>, Optional<String>> part) {
    List<String> found =
        PastedLinks.paths(pasted).stream()
            .flatMap(path -> part.apply(path).stream())
            .distinct()
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static Optional<String> tweetIdIn(List<String> path) {
    boolean web = path.size() > 2 && path.get(0).equals("i") && path.get(1).equals("web");
    for (int at = web ? 2 : 1; at >= 0; at--) {
      String kind = at + 1 < path.size() ? path.get(at).toLowerCase(Locale.ROOT) : "";
      // Under an account, an Article has its tweet's id. Under /i/ it has an id of its own.
      boolean article = kind.equals("article") && at == 1 && !path.get(0).equals("i");
      if (article || kind.equals("status") || kind.equals("statuses")) {
        return leadingId(path.get(at + 1));
      }
    }
    return Optional.empty();
  }

  /** Scripts such as Japanese put no space between a link and the next word. */
  private static Optional<String> leadingId(String segment) {
    int digits = 0;
    while (CharacterClasses.isAsciiDigit(CharacterClasses.at(segment, digits))) {
      digits++;
    }
    char next = CharacterClasses.at(segment, digits);
    boolean whole =
        digits == segment.length()
            || (next > 0x7F && Character.isLetter(next))
            || (digits == ID_DIGITS && !CharacterClasses.isAlnum(next));
    return whole && digits > 0 && digits <= ID_DIGITS
        ? Optional.of(segment.substring(0, digits))
        : Optional.empty();
  }

  private static Optional<String> usernameIn(List<String> path) {
    return path.stream()
        .findFirst()
        .map(name -> name.startsWith("@") ? name.substring(1) : name)
        .filter(
            name ->
                !name.isEmpty()
                    && name.length() <= 20
                    && name.chars().allMatch(CharacterClasses::isInUsername))
        .filter(name -> !SITE_PAGES.contains(name.toLowerCase(Locale.ROOT)));
  }
}
