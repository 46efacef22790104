package dev.xsdk.view;

import dev.xsdk.v2.model.UrlEntity;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the link that a tweet previews. */
final class LinkPreviews {
  /** A page of X has a title such as "X", except for a broadcast, a Space or an event. */
  private static final Pattern PAGE_OF_X =
      Pattern.compile(
          "(?i)https?://((www|mobile)\\.)?(x|twitter)\\.com(?!/i/(broadcasts|spaces|events)/)([/?#]|$)");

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
}
