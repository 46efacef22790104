package dev.xsdk.view;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextEntity;
import dev.xsdk.v1.model.V1Url;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys that x.com, its embeds and its account export add to a v1.1 tweet: a card, an
 * Article, a Community Note, X's warnings and the edit history.
 */
final class WebsiteFieldReader {
  private WebsiteFieldReader() {}

  /** Fills in {@code values} from a tweet's undeclared keys and the links of its text. */
  static void read(JsonObject keys, List<V1Url> links, TweetValues values) {
    JsonObject card = inner(keys.object("card"), "legacy");
    if (!card.isEmpty()) {
      WebsiteCardReader.read(card, links, values);
    }
    JsonObject article = inner(inner(keys.object("article"), "article_results"), "result");
    JsonObject cover = article.object("cover_media").object("media_info");
    values.article =
        LinkPreviews.ofArticle(article, values.id, WebsiteCardReader.image(cover, "original_img_"));
    values.communityNote = linkedText(keys.object("birdwatch_pivot").object("subtitle"));
    String notice =
        keys.containsKey("tweetInterstitial") ? "tweetInterstitial" : "softInterventionPivot";
    values.notice = linkedText(keys.object(notice).object("text"));
    values.possiblySensitive |= !keys.object("mediaVisibilityResults").isEmpty();
    if (values.editHistoryIds.isEmpty()) {
      values.editHistoryIds = editHistory(keys);
    }
  }

  /** GraphQL wraps what an embed holds directly. */
  private static JsonObject inner(JsonObject json, String wrapper) {
    return json.containsKey(wrapper) ? json.object(wrapper) : json;
  }

  /** A note or a notice shows each link shortened, and its entities say where that leads. */
  private static @Nullable RichText linkedText(JsonObject note) {
    String text = note.string("text").orElse("");
    if (text.isBlank()) {
      return null;
    }
    RichText.Builder content = RichText.builder(text);
    for (JsonObject entity : note.objects("entities")) {
      long from = entity.integer("fromIndex").or(() -> entity.integer("from_index")).orElse(-1L);
      long to = entity.integer("toIndex").or(() -> entity.integer("to_index")).orElse(-1L);
      JsonObject target = entity.object("ref");
      String url = target.string("url").or(() -> target.object("url").string("url")).orElse(null);
      if (url != null && 0 <= from && from < to && to <= text.length()) {
        String shown = text.substring((int) from, (int) to);
        content.add(TextEntity.link(shown, url, shown));
      }
    }
    return content.build();
  }

  private static List<String> editHistory(JsonObject keys) {
    JsonObject export = keys.object("edit_info");
    return Stream.of(
            inner(keys.object("edit_control"), "edit_control_initial").list("edit_tweet_ids"),
            export.object("initial").list("editTweetIds"),
            export.object("edit").object("editControlInitial").list("editTweetIds"))
        .flatMap(List::stream)
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .toList();
  }
}
