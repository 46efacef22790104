package dev.xsdk.view;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.XUrls;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.UrlImage;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the link that a tweet previews, and makes the preview of its Article. */
final class LinkPreviews {
  /** A page of X has a title such as "X", except for a broadcast, a Space or an event. */
  private static final Pattern PAGE_OF_X =
      Pattern.compile(
          "(?i)https?://((www|mobile)\\.)?(x|twitter)\\.com(?!/i/(broadcasts|spaces|events)/)([/?#]|$)");

  private static final int ARTICLE_OPENING = 200;

  private LinkPreviews() {}

  /** X previews the last link whose page has a title. */
  static @Nullable UrlEntity among(List<UrlEntity> links) {
    for (int i = links.size() - 1; i >= 0; i--) {
      UrlEntity link = links.get(i);
      if (!link.title().orElse("").isBlank() && link.mediaKey().isEmpty() && !isOfX(link)) {
        return link;
      }
    }
    return null;
  }

  static boolean isOfX(UrlEntity link) {
    return PAGE_OF_X
        .matcher(link.unwoundUrl().or(link::expandedUrl).orElse(link.url()))
        .lookingAt();
  }

  /** v2 and x.com use the same keys for an Article, except for its cover. Null without a title. */
  static @Nullable UrlEntity ofArticle(
      JsonObject article, String tweetId, Optional<UrlImage> cover) {
    if (article.string("title").orElse("").isBlank()) {
      return null;
    }
    Optional<String> opening = article.string("plain_text").map(LinkPreviews::opening);
    return UrlEntity.builder()
        .url(XUrls.tweet(tweetId))
        .title(article.string("title"))
        .description(article.string("preview_text").or(() -> opening))
        .images(cover.stream().toList())
        .build();
  }

  private static String opening(String body) {
    if (body.length() <= ARTICLE_OPENING) {
      return body;
    }
    boolean inPair = Character.isLowSurrogate(body.charAt(ARTICLE_OPENING));
    return body.substring(0, inPair ? ARTICLE_OPENING - 1 : ARTICLE_OPENING) + "…";
  }
}
