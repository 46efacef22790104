package dev.xsdk.view;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.Place;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.User;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A view as JSON and back. The keys hold what the accessors give. Where an accessor derives its
 * value, as from a retweet's original, the tweet's own value stands under {@code own}.
 */
final class ViewJson {
  static final String VERSION_KEY = "viewVersion";

  private static final long VERSION = 1;

  /** Views share the tweets that they refer to, and writing each path out could take 3^16. */
  private static final int MAX_VIEWS = 200;

  private int written;

  private ViewJson() {}

  static JsonObject write(TweetView view) {
    return new ViewJson().object(view).with(VERSION_KEY, VERSION);
  }

  static TweetView read(JsonObject json) {
    if (json.integer(VERSION_KEY).orElse(0L) != VERSION) {
      throw new DecodeException(
          "This JSON is not a TweetView of version "
              + VERSION
              + ". Read a tweet as X sent it with TweetView.parse.",
          null);
    }
    return view(json);
  }

  private JsonObject object(TweetView view) {
    written++;
    Map<String, @Nullable Object> json = shown(view);
    Map<String, @Nullable Object> own = own(view.values);
    JsonObject retweeted = reference(view.retweeted());
    json.put("retweeted", retweeted);
    json.put("quoted", reference(view.quoted()));
    json.put("repliedTo", reference(view.repliedTo()));
    if (retweeted != null) {
      own.put("quoted", reference(view.follow(view.values.quoted)));
    }
    own.entrySet().removeIf(each -> Objects.equals(each.getValue(), json.get(each.getKey())));
    json.put("own", own.isEmpty() ? null : own);
    json.values().removeIf(Objects::isNull);
    return JsonObject.of(json);
  }

  private @Nullable JsonObject reference(Optional<TweetView> view) {
    return written < MAX_VIEWS ? view.map(this::object).orElse(null) : null;
  }

  private static Map<String, @Nullable Object> shown(TweetView view) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("id", view.id());
    json.put("permalink", view.permalink());
    json.put("createdAt", view.createdAt().map(Instant::toString).orElse(null));
    json.putAll(RichTextJson.write(view.content()));
    json.put("truncated", view.isTruncated());
    json.put("lang", view.lang().orElse(null));
    json.put("authorId", view.authorId().orElse(null));
    json.put("author", view.author().orElse(null));
    json.put("media", view.media());
    json.put("poll", view.poll().orElse(null));
    json.put("linkPreview", view.linkPreview().orElse(null));
    json.put("article", view.article().orElse(null));
    json.put("communityNote", view.communityNote().map(RichTextJson::write).orElse(null));
    json.put("notice", view.notice().map(RichTextJson::write).orElse(null));
    json.put("editHistoryIds", view.editHistoryIds());
    json.put("conversationId", view.conversationId().orElse(null));
    json.put("place", view.place().orElse(null));
    json.put("withheldCountries", view.withheldCountries());
    json.put("metrics", view.metrics());
    json.put("possiblySensitive", view.isPossiblySensitive());
    json.put("retweet", view.isRetweet());
    json.put("reply", view.isReply());
    json.put("quote", view.isQuote());
    json.put("quotedUnavailable", view.isQuotedUnavailable());
    json.put("retweetedId", view.retweetedId().orElse(null));
    json.put("quotedId", view.quotedId().orElse(null));
    json.put("repliedToId", view.repliedToId().orElse(null));
    json.put("repliedToUsername", view.repliedToUsername().orElse(null));
    return json;
  }

  /** What a view would show without the tweets that it refers to. */
  static Map<String, @Nullable Object> own(TweetValues values) {
    return shown(new TweetView(values.withoutReferences(), null));
  }

  private static TweetView view(JsonObject saved) {
    Map<String, @Nullable Object> merged = new LinkedHashMap<>(saved);
    merged.putAll(saved.object("own"));
    JsonObject json = JsonObject.of(merged);
    return TweetView.builder()
        .id(json.string("id").orElse(null))
        .createdAt(json.string("createdAt").map(ViewJson::time).orElse(null))
        .content(RichTextJson.read(json))
        .truncated(json.bool("truncated").orElse(false))
        .lang(json.string("lang").orElse(null))
        .authorId(json.string("authorId").orElse(null))
        .author(at(json, "author", User::fromJsonObject))
        .media(json.objects("media").stream().map(Media::fromJsonObject).toList())
        .poll(at(json, "poll", Poll::fromJsonObject))
        .linkPreview(at(json, "linkPreview", UrlEntity::fromJsonObject))
        .article(at(json, "article", UrlEntity::fromJsonObject))
        .communityNote(at(json, "communityNote", RichTextJson::read))
        .notice(at(json, "notice", RichTextJson::read))
        .editHistoryIds(strings(json, "editHistoryIds"))
        .conversationId(json.string("conversationId").orElse(null))
        .place(at(json, "place", Place::fromJsonObject))
        .withheldCountries(strings(json, "withheldCountries"))
        .metrics(TweetMetrics.fromJsonObject(json.object("metrics")))
        .possiblySensitive(json.bool("possiblySensitive").orElse(false))
        .retweet(json.bool("retweet").orElse(false))
        .reply(json.bool("reply").orElse(false))
        .quote(json.bool("quote").orElse(false))
        .quotedUnavailable(json.bool("quotedUnavailable").orElse(false))
        .retweeted(at(json, "retweeted", ViewJson::view))
        .retweetedId(json.string("retweetedId").orElse(null))
        .quoted(at(json, "quoted", ViewJson::view))
        .quotedId(json.string("quotedId").orElse(null))
        .repliedTo(at(json, "repliedTo", ViewJson::view))
        .repliedToId(json.string("repliedToId").orElse(null))
        .repliedToUsername(json.string("repliedToUsername").orElse(null))
        .build();
  }

  private static <T> @Nullable T at(JsonObject json, String key, Function<JsonObject, T> reader) {
    return json.get(key) instanceof JsonObject object ? reader.apply(object) : null;
  }

  private static List<String> strings(JsonObject json, String key) {
    return json.list(key).stream().map(String::valueOf).toList();
  }

  private static Instant time(String text) {
    try {
      return Instant.parse(text);
    } catch (DateTimeParseException e) {
      throw new DecodeException("A TweetView's createdAt must be an ISO 8601 time.", e);
    }
  }
}
