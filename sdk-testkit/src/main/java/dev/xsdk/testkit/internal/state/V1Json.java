package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.keep;
import static dev.xsdk.testkit.internal.wire.ResponseJson.millis;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.internal.json.Dates;
import dev.xsdk.core.json.JsonObject;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Users, tweets and entities in the shapes of v1.1, which Account Activity also uses. */
public final class V1Json {
  private static final Set<String> LINK_KEYS = Set.of("url", "expanded_url", "display_url");

  private V1Json() {}

  public static JsonObject user(Account account) {
    return fields(profile(account))
        .put("id", number(account.id))
        .put("id_str", account.id)
        .put("created_at", Dates.english(joined(account)))
        .put("listed_count", 0)
        .put("favourites_count", account.likes.size())
        .put("geo_enabled", false)
        .put("profile_background_color", "F5F8FA")
        .put("profile_background_tile", false)
        .put("profile_use_background_image", true)
        .put("profile_link_color", "1DA1F2")
        .put("profile_text_color", "333333")
        .put("profile_sidebar_border_color", "C0DEED")
        .put("profile_sidebar_fill_color", "DDEEF6")
        .json();
  }

  /** A user as message and follow events hold it: the id is a string, and the time is in millis. */
  static JsonObject eventUser(Account account) {
    return extend(profile(account), "id", account.id, "created_timestamp", millis(joined(account)));
  }

  static JsonObject tweet(FakeState state, Post post) {
    return fields(bareTweet(state, post))
        .put("retweeted_status", referenced(state, post, "retweeted"))
        .put("quoted_status", referenced(state, post, "quoted"))
        .json();
  }

  /** The v1.1 form of the entities in a v2 object. */
  static JsonObject entities(FakeState state, JsonObject holder) {
    JsonObject all = holder.object("entities");
    return obj(
        "hashtags", convert(all, "hashtags", tag -> obj("text", tag.get("tag"))),
        "symbols", convert(all, "cashtags", tag -> obj("text", tag.get("tag"))),
        "user_mentions", convert(all, "mentions", mention -> mention(state, mention)),
        "urls", convert(all, "urls", url -> keep(url, LINK_KEYS::contains)));
  }

  static JsonObject media(JsonObject media) {
    String key = text(media, "media_key");
    String id = key.substring(key.indexOf('_') + 1);
    return obj(
        "id", number(id),
        "id_str", id,
        "type", media.get("type"),
        "media_url_https", media.getOrDefault("url", media.get("preview_image_url")));
  }

  public static @Nullable BigInteger number(@Nullable String id) {
    return id == null || !id.matches("\\d+") ? null : new BigInteger(id);
  }

  private static JsonObject bareTweet(FakeState state, Post post) {
    String parent = post.reference("replied_to").orElse(null);
    String quoted = post.reference("quoted").orElse(null);
    Account addressee = state.accounts.get(post.addresseeId());
    boolean isLong = post.content.containsKey("note_tweet");

    return fields()
        .put("created_at", Dates.english(post.createdAt))
        .put("id", number(post.id))
        .put("id_str", post.id)
        .put("text", post.content.get("text"))
        .put("truncated", isLong)
        .put("extended_tweet", isLong ? extended(state, post) : null)
        .put("in_reply_to_status_id", number(parent))
        .put("in_reply_to_status_id_str", parent)
        .put("in_reply_to_user_id", addressee == null ? null : number(addressee.id))
        .put("in_reply_to_user_id_str", addressee == null ? null : addressee.id)
        .put("in_reply_to_screen_name", addressee == null ? null : addressee.username)
        .put("user", state.posts.author(post).map(V1Json::user).orElse(null))
        .put("is_quote_status", quoted != null)
        .put("quoted_status_id", number(quoted))
        .put("quoted_status_id_str", quoted)
        .put("retweet_count", post.retweets)
        .put("favorite_count", post.likes)
        .put("entities", entities(state, post.content))
        .put("lang", SearchTokenizer.language(post.typed))
        .put("timestamp_ms", millis(post.createdAt))
        .json();
  }

  private static JsonObject extended(FakeState state, Post post) {
    JsonObject whole = new DeliveredTweetText(state, post.typed, true).json();
    return obj("full_text", whole.get("text"), "entities", entities(state, whole));
  }

  private static @Nullable JsonObject referenced(FakeState state, Post post, String type) {
    return state.posts.referenced(post, type).map(other -> bareTweet(state, other)).orElse(null);
  }

  private static JsonObject mention(FakeState state, JsonObject mention) {
    String id = text(mention, "id");
    Account account = state.accounts.get(id);
    return fields()
        .put("screen_name", mention.get("username"))
        .put("name", account == null ? null : account.json().get("name"))
        .put("id", number(id))
        .put("id_str", id)
        .json();
  }

  private static List<JsonObject> convert(
      JsonObject all, String kind, UnaryOperator<JsonObject> values) {
    Function<JsonObject, List<Long>> indices =
        it -> List.of(it.integer("start").orElse(0L), it.integer("end").orElse(0L));
    return all.objects(kind).stream()
        .map(it -> values.apply(it).with("indices", indices.apply(it)))
        .toList();
  }

  private static JsonObject profile(Account account) {
    JsonObject user = account.json();
    JsonObject metrics = user.object("public_metrics");
    return obj(
        "name", user.get("name"),
        "screen_name", account.username,
        "description", user.get("description"),
        "protected", user.get("protected"),
        "verified", user.get("verified"),
        "followers_count", metrics.get("followers_count"),
        "friends_count", metrics.get("following_count"),
        "statuses_count", metrics.get("tweet_count"),
        "profile_image_url", user.get("profile_image_url"),
        "profile_image_url_https", user.get("profile_image_url"));
  }

  private static Instant joined(Account account) {
    return account.json().string("created_at").map(Instant::parse).orElse(Instant.EPOCH);
  }
}
