package dev.xsdk.tweets;

import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.v2.model.Entities;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.UrlEntity;
import java.net.IDN;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells whether a tweet is what X made of a post. X shortens links, escapes {@code & < >}, adds a
 * link for media or a quote, puts mentions before a reply, and tidies white space.
 */
final class PostMatcher {
  enum Verdict {
    SAME,
    DIFFERENT,
    /** So alike that X may have changed it in a way that we do not know. */
    UNSURE
  }

  private static final char LINK = '\uFFFC';
  private static final Pattern SHORT_LINK = Pattern.compile("https?://t\\.co/[A-Za-z0-9]+");
  private static final Pattern MENTION = Pattern.compile("@\\w{1,15}(?: |$)");

  /**
   * A text with each link taken out.
   *
   * @param words has {@link #LINK} where each link stood
   * @param links for each, the forms that it is known by
   */
  private record Text(String words, List<List<String>> links) {
    boolean endsInLink() {
      return !links.isEmpty() && words.endsWith(String.valueOf(LINK));
    }

    Text withoutLastLink() {
      return new Text(
          words.substring(0, words.length() - 1).strip(), links.subList(0, links.size() - 1));
    }
  }

  private final PostContent post;
  private final Text typed;

  PostMatcher(PostContent post) {
    this.post = post;
    StringBuilder words = new StringBuilder();
    List<List<String>> links = new ArrayList<>();
    String text = post.text().replace(LINK, ' ');
    int at = 0;
    for (TextSegment segment : TweetText.entities(text)) {
      if (segment.kind() == TextSegment.Kind.LINK) {
        words.append(text, at, segment.start()).append(LINK);
        links.add(List.of(canonical(segment.text())));
        at = segment.end();
      }
    }
    this.typed = new Text(tidy(words.append(text, at, text.length()).toString()), links);
  }

  Verdict compare(Tweet tweet) {
    if (!reference(tweet, "retweeted").isEmpty()) {
      return Verdict.DIFFERENT;
    }
    List<String> versions = tweet.editHistoryTweetIds();
    if (post.edits().isEmpty()
        ? !reference(tweet, "replied_to").equals(post.repliesTo())
        : tweet.id().equals(post.edits())) {
      return Verdict.DIFFERENT;
    }
    String quoted = reference(tweet, "quoted");
    if (!quoted.isEmpty() && !quoted.equals(post.quotes()) && !post.text().contains(quoted)) {
      return Verdict.DIFFERENT;
    }
    Verdict verdict = compareText(tweet);
    if (verdict == Verdict.SAME) {
      boolean agrees =
          mediaAgree(tweet)
              && (post.quotes().isEmpty() || post.quotes().equals(quoted))
              && (post.edits().isEmpty() || versions.contains(post.edits()));
      return agrees ? Verdict.SAME : Verdict.UNSURE;
    }
    return verdict;
  }

  /** As {@link #compare}, but by what the tweet replies to alone. */
  Verdict compareParent(Tweet tweet) {
    return reference(tweet, "replied_to").equals(post.repliesTo())
        ? Verdict.SAME
        : Verdict.DIFFERENT;
  }

  private Verdict compareText(Tweet tweet) {
    Text stored = stored(tweet, true);
    boolean isReply = !reference(tweet, "replied_to").isEmpty();
    int added =
        (post.mediaIds().isEmpty() ? 0 : 1)
            + (post.quotes().isEmpty() ? 0 : 1)
            + (post.addsLink() ? 1 : 0);
    boolean alike = false;
    for (int removed = 0; ; removed++) {
      if (sameWords(stored.words(), isReply) && sameLinks(stored)) {
        return Verdict.SAME;
      }
      alike |= isAlike(stored, isReply);
      if (removed == added || !stored.endsInLink()) {
        return alike ? Verdict.UNSURE : Verdict.DIFFERENT;
      }
      stored = stored.withoutLastLink();
    }
  }

  /** X may repeat, reorder or respell the mentions that open a reply. */
  private boolean sameWords(String stored, boolean isReply) {
    if (!isReply) {
      return stored.equals(typed.words());
    }
    List<String> storedNames = new ArrayList<>();
    List<String> typedNames = new ArrayList<>();
    return afterMentions(stored, storedNames).equals(afterMentions(typed.words(), typedNames))
        && storedNames.containsAll(typedNames);
  }

  /** A short link whose target X does not give could be any link. */
  private boolean sameLinks(Text stored) {
    for (int i = 0; i < stored.links().size(); i++) {
      List<String> forms = stored.links().get(i);
      if (forms.size() > 1 && !forms.contains(typed.links().get(i).get(0))) {
        return false;
      }
    }
    return true;
  }

  /** Equal in letters, digits and symbols, with links written out; or a long post cut short. */
  private boolean isAlike(Text stored, boolean isReply) {
    String ours = bare(typed, isReply);
    String theirs = bare(stored, isReply);
    int cut = stored.words().lastIndexOf('…');
    if (cut > 0 && TweetText.weightedLength(post.text()) > TweetText.MAX_LENGTH) {
      Text opening = new Text(stored.words().substring(0, cut), stored.links());
      return ours.startsWith(bare(opening, isReply));
    }
    return ours.equals(theirs);
  }

  /** A media key is a type, an underscore and the id. Without keys, look for the added link. */
  private boolean mediaAgree(Tweet tweet) {
    List<String> ids =
        tweet.attachments().stream()
            .flatMap(attachments -> attachments.mediaKeys().stream())
            .map(key -> key.substring(key.indexOf('_') + 1))
            .toList();
    return ids.isEmpty()
        ? post.mediaIds().isEmpty() || stored(tweet, false).links().size() > typed.links().size()
        : ids.size() == post.mediaIds().size() && ids.containsAll(post.mediaIds());
  }

  /** The link to a tweet's own media is not always last: X puts it before a quote's. */
  private Text stored(Tweet tweet, boolean withoutMediaLink) {
    String media = ".*/status/" + Pattern.quote(tweet.id()) + "/(photo|video)/\\d+";
    // Only the short form is known to be escaped, but either reads the same once it is unescaped.
    String text = tweet.noteTweet().map(note -> note.text()).orElse(tweet.text());
    List<UrlEntity> urls = new ArrayList<>();
    tweet.noteTweet().flatMap(note -> note.entities()).map(Entities::urls).ifPresent(urls::addAll);
    tweet.entities().map(Entities::urls).ifPresent(urls::addAll);
    List<List<String>> links = new ArrayList<>();
    String words =
        SHORT_LINK
            .matcher(text.replace(LINK, ' '))
            .replaceAll(
                link -> {
                  List<String> forms = new ArrayList<>(List.of(canonical(link.group())));
                  for (UrlEntity url : urls) {
                    String target = url.expandedUrl().orElse("");
                    if (target.isEmpty() || !url.url().equals(link.group())) {
                      continue;
                    } else if (typed.words().contains(target)) {
                      // X took for a link what we did not, such as one to a new top-level domain.
                      return Matcher.quoteReplacement(target);
                    }
                    forms.add(canonical(target));
                  }
                  if (withoutMediaLink && forms.stream().anyMatch(form -> form.matches(media))) {
                    return "";
                  }
                  links.add(forms);
                  return String.valueOf(LINK);
                });
    return new Text(tidy(words), links);
  }

  private static String reference(Tweet tweet, String type) {
    return tweet.referencedTweets().stream()
        .filter(reference -> reference.type().filter(t -> t.value().equals(type)).isPresent())
        .map(reference -> reference.id())
        .findFirst()
        .orElse("");
  }

  private static String afterMentions(String text, List<String> names) {
    Matcher mention = MENTION.matcher(text);
    int at = 0;
    while (mention.region(at, text.length()).lookingAt()) {
      names.add(mention.group().strip().toLowerCase(Locale.ROOT));
      at = mention.end();
    }
    return text.substring(at);
  }

  /** The letters, digits and symbols of a text, with its links written out. */
  private static String bare(Text text, boolean isReply) {
    StringBuilder whole = new StringBuilder();
    int link = 0;
    String words = isReply ? afterMentions(text.words(), new ArrayList<>()) : text.words();
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c == LINK) {
        List<String> forms = text.links().get(link++);
        whole.append(forms.get(forms.size() - 1));
      } else {
        whole.append(c);
      }
    }
    return Normalizer.normalize(whole, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("https?://|www\\.|[\\p{Z}\\p{C}\\p{P}\\uFE0E\\uFE0F]", "");
  }

  /** Both sides lose every layer of escapes, since a typed "&amp;" may be escaped again or not. */
  private static String tidy(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("&(?:amp;)++", "&")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replaceAll("(?U)\\s+", " ")
        .strip();
  }

  /** A link is the same link with its letters percent-encoded. */
  private static String unescaped(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException barePercentSign) {
      return path;
    }
  }

  /** X gives a bare domain a scheme, and knows its own site by two names. */
  private static String canonical(String url) {
    String address = url.replaceFirst("(?i)^(https?://)?(www\\.)?", "");
    String host = address.split("[/?#]", 2)[0];
    String rest = unescaped(address.substring(host.length())).replaceFirst("/(?=[?#]|$)", "");
    host = IDN.toUnicode(host).toLowerCase(Locale.ROOT);
    return host.matches("(mobile\\.)?(twitter|x)\\.com")
        ? "x.com" + rest.replaceFirst("\\?.*", "").toLowerCase(Locale.ROOT)
        : host + rest;
  }
}
