package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.keep;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.strings;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Message;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.UserList;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import dev.xsdk.testkit.internal.wire.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds one v2 response: only the fields that were asked for, and the expansions beside them. */
final class ResponseBuilder {
  private static final List<String> TWEET =
      List.of("id", "text", "edit_history_tweet_ids", "withheld");
  private static final List<String> USER = List.of("id", "name", "username", "withheld");
  private static final List<String> MEDIA = List.of("media_key", "type");
  private static final List<String> MESSAGE = List.of("id", "text", "event_type");

  /** The expansions whose field has another name than the start of their own. */
  private static final Map<String, String> IMPLIED =
      Map.of("entities.note.mentions.username", "note_tweet");

  private final FakeState state;
  private final RoutedRequest request;
  private final List<String> expansions;
  private final boolean wantsPrivateMetrics;
  private final Map<String, Map<String, JsonObject>> includes = new LinkedHashMap<>();
  private final Set<JsonObject> errors = new LinkedHashSet<>();

  ResponseBuilder(FakeState state, RoutedRequest request) {
    this.state = state;
    this.request = request;
    this.expansions = request.list("expansions");
    this.wantsPrivateMetrics =
        request.list("tweet.fields").stream().anyMatch(PrivateMetrics.FIELDS::contains);
  }

  /** A tweet for {@code data}. It is empty if X would send only an error in its place. */
  JsonObject tweet(Post post) {
    if (isHidden(post, "ids")) {
      return JsonObject.empty();
    }
    JsonObject tweet = withPrivateMetrics(post, "data");
    if (tweet == null && !request.endpoint().isStreaming()) {
      return JsonObject.empty();
    }
    state.tweetsRead++;
    return expand(post, tweet == null ? publicPart(post) : tweet);
  }

  /** Whether the caller may not see a tweet, in which case this adds X's error. */
  private boolean isHidden(Post post, String parameter) {
    boolean hidden = !state.posts.isVisible(post, request.viewer());
    if (hidden) {
      errors.add(Refusal.notAuthorizedError("tweet", parameter, post.id));
    }
    return hidden;
  }

  private JsonObject expand(Post post, JsonObject tweet) {
    if (expansions.contains("attachments.media_keys")
        && tweet.object("attachments").containsKey("media_keys")) {
      errors.addAll(PrivateMetrics.refusals(request, post, state.time.now(), "media", "includes"));
    }
    expandUser("author_id", tweet);
    expandUser("in_reply_to_user_id", tweet);
    expandMedia("attachments.media_keys", tweet);
    if (expansions.contains("attachments.poll_ids")) {
      for (String id : strings(tweet.object("attachments"), "poll_ids")) {
        include("polls", id, state.polls.get(id), "poll.fields", List.of("id", "options"));
      }
    }
    if (expansions.contains("geo.place_id")) {
      String id = text(tweet.object("geo"), "place_id");
      include("places", id, state.places.get(id), "place.fields", List.of("id", "full_name"));
    }
    expandMentions("entities.mentions.username", tweet);
    expandMentions("entities.note.mentions.username", tweet.object("note_tweet"));
    if (expansions.contains("edit_history_tweet_ids")) {
      strings(tweet, "edit_history_tweet_ids")
          .forEach(id -> includeTweet("edit_history_tweet_ids", id));
    }
    if (expansions.stream().anyMatch(name -> name.startsWith("referenced_tweets.id"))) {
      tweet.objects("referenced_tweets").forEach(this::expandReference);
    }
    JsonObject picked = pick(tweet, "tweet.fields", TWEET, true);
    return Vocabulary.asked(request.in(), "expansions", "username")
        ? extend(
            picked, "username", state.posts.author(post).map(user -> user.username).orElse(null))
        : picked;
  }

  /** The tweet with any private metrics that were asked for; null if they are refused. */
  private @Nullable JsonObject withPrivateMetrics(Post post, String section) {
    if (!wantsPrivateMetrics) {
      return post.json();
    }
    List<JsonObject> refusals =
        PrivateMetrics.refusals(request, post, state.time.now(), "tweet", section);
    errors.addAll(refusals);
    return refusals.isEmpty() ? PrivateMetrics.addTo(post.json()) : null;
  }

  private static JsonObject publicPart(Post post) {
    return keep(post.json(), key -> !PrivateMetrics.FIELDS.contains(key));
  }

  JsonObject list(UserList list) {
    JsonObject full = list.json();
    expandUser("owner_id", full);
    return pick(full, "list.fields", List.of("id", "name"), true);
  }

  JsonObject media(JsonObject full) {
    return pick(full, "media.fields", MEDIA, false);
  }

  /** The {@code connection_status} of another user; null for the app, and if there is none. */
  private @Nullable Object connections(Account other) {
    Account user = request.viewer();
    if (user == null) {
      return null;
    }
    return unlessEmpty(
        Stream.of(
                Map.entry("following", user.following),
                Map.entry("followed_by", user.followers),
                Map.entry("muting", user.muted),
                Map.entry("blocking", user.blocked))
            .filter(kind -> kind.getValue().contains(other.id))
            .map(Map.Entry::getKey)
            .toList());
  }

  JsonObject user(Account account) {
    if (account.suspended) {
      boolean byName = request.endpoint().name().startsWith("users.byUsername");
      errors.add(
          byName
              ? Refusal.suspendedError("usernames", account.username)
              : Refusal.suspendedError("ids", account.id));
      return JsonObject.empty();
    }
    String tier = account.hasPremium() ? "Premium" : "None";
    JsonObject user =
        fields(account.json())
            .put("receives_your_chat", account.hasNoChatKeys ? "unencrypted" : "encrypted")
            .put("subscription_type", account.equals(request.viewer()) ? tier : null)
            .put("most_recent_tweet_id", account.newestTweetId().orElse(null))
            .put("connection_status", connections(account))
            .json();
    for (String key : List.of("pinned_tweet_id", "most_recent_tweet_id")) {
      if (expansions.contains(key)) {
        user.string(key).ifPresent(id -> includeTweet(key, id));
      }
    }
    return pick(user, "user.fields", USER, true);
  }

  JsonObject message(Message message) {
    JsonObject event = message.v2();
    expandUser("sender_id", event);
    expandMedia("attachments.media_keys", event);
    return pick(event, "dm_event.fields", MESSAGE, true);
  }

  void missing(String resourceType, String parameter, String id) {
    errors.add(Refusal.notFoundError(resourceType, parameter, id));
  }

  /** The response around {@code data}, with more keys as for {@code obj}. */
  JsonObject envelope(@Nullable Object data, @Nullable Object... more) {
    Map<String, Object> included = new LinkedHashMap<>();
    includes.forEach((kind, byId) -> included.put(kind, byId.values()));
    JsonObject includesJson = JsonObject.of(included);
    JsonObject body =
        obj("data", data, "includes", unlessEmpty(includesJson), "errors", unlessEmpty(errors));
    return Vocabulary.answer(request.in(), extend(body, more));
  }

  Response response(@Nullable Object data, @Nullable Object... more) {
    return Response.json(200, envelope(data, more));
  }

  <T> Response page(
      ListingPage<T> page, BiFunction<ResponseBuilder, T, JsonObject> item, JsonObject meta) {
    List<JsonObject> data = new ArrayList<>(page.map(one -> item.apply(this, one)));
    data.removeIf(JsonObject::isEmpty);
    return response(unlessEmpty(data), "meta", meta.with("result_count", data.size()));
  }

  private void expandReference(JsonObject reference) {
    Post other = includeTweet("referenced_tweets.id", text(reference, "id"));
    if (other != null) {
      if (expansions.contains("referenced_tweets.id.author_id")) {
        includeUser("author_id", state.accounts.get(other.authorId));
      }
      expandMedia("referenced_tweets.id.attachments.media_keys", other.content);
    }
  }

  private void expandUser(String key, JsonObject holder) {
    if (expansions.contains(key)) {
      includeUser(key, state.accounts.get(text(holder, key)));
    }
  }

  private void expandMentions(String expansion, JsonObject holder) {
    if (expansions.contains(expansion)) {
      for (JsonObject mention : holder.object("entities").objects("mentions")) {
        includeUser(expansion, state.named(text(mention, "username")));
      }
    }
  }

  private void expandMedia(String expansion, JsonObject holder) {
    if (expansions.contains(expansion)) {
      for (String key : strings(holder.object("attachments"), "media_keys")) {
        include("media", key, state.media.get(key), "media.fields", MEDIA);
      }
    }
  }

  private @Nullable Post includeTweet(String parameter, String id) {
    Post post = state.posts.find(id);
    if (post == null) {
      missing("tweet", parameter, id);
    } else if (isHidden(post, parameter)) {
      return null;
    } else {
      boolean referenced = parameter.equals("referenced_tweets.id");
      JsonObject full =
          Objects.requireNonNullElseGet(
              withPrivateMetrics(post, "includes"), () -> publicPart(post));
      included("tweets").put(id, pick(full, "tweet.fields", TWEET, referenced));
    }
    return post;
  }

  private void includeUser(String parameter, @Nullable Account account) {
    if (account != null && account.suspended) {
      String value = parameter.endsWith("username") ? account.username : account.id;
      errors.add(Refusal.suspendedError(parameter, value));
    } else if (account != null) {
      include("users", account.id, account.json(), "user.fields", USER);
    }
  }

  private void include(
      String kind, String id, @Nullable JsonObject full, String fields, List<String> always) {
    if (full != null) {
      included(kind).put(id, pick(full, fields, always, false));
    }
  }

  private Map<String, JsonObject> included(String kind) {
    return includes.computeIfAbsent(kind, unused -> new LinkedHashMap<>());
  }

  /** With {@code expanded}, an expansion also brings the field that it follows. */
  private JsonObject pick(JsonObject full, String fields, List<String> always, boolean expanded) {
    Set<String> wanted = new HashSet<>(always);
    wanted.addAll(request.list(fields));
    if (expanded) {
      expansions.forEach(name -> wanted.add(IMPLIED.getOrDefault(name, name.split("\\.", 2)[0])));
    }
    return keep(full, wanted::contains);
  }
}
