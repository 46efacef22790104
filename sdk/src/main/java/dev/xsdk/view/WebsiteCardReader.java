package dev.xsdk.view;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v1.model.V1Media;
import dev.xsdk.v1.model.V1Url;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.PollOption;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.UrlImage;
import dev.xsdk.v2.model.VotingStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads what x.com calls a tweet's card: a poll, a link preview or an advertisement. */
final class WebsiteCardReader {
  /** v2 has no key for the picture of a poll's option, so a view keeps it under this one. */
  static final String OPTION_IMAGE = "image_url";

  private static final List<String> TITLES = List.of("title", "broadcast_title", "event_title");
  private static final List<String> PICTURES =
      List.of(
          "summary_photo_image_large",
          "photo_image_full_size_large",
          "player_image_large",
          "broadcast_thumbnail_large",
          "thumbnail_image_large",
          "summary_photo_image",
          "player_image",
          "thumbnail_image");

  private WebsiteCardReader() {}

  /** Fills in {@code values} from a card. {@code links} are those of the tweet's text. */
  static void read(JsonObject card, List<V1Url> links, TweetValues values) {
    JsonObject bindings = bindings(card);
    values.poll = poll(bindings).orElse(values.poll);
    values.linkPreview = linkPreview(card, bindings, links).orElse(values.linkPreview);
    try {
      text(bindings, "unified_card").ifPresent(json -> readUnified(JsonObject.parse(json), values));
    } catch (DecodeException notJson) {
      // The rest of the tweet is whole, and making a view does not throw on odd data.
    }
  }

  /** An advertiser's card lists components, which refer to their media and links by key. */
  private static void readUnified(JsonObject card, TweetValues values) {
    List<V1Media> media = new ArrayList<>();
    JsonObject components = card.object("component_objects");
    for (String name : components.keySet()) {
      JsonObject data = components.object(name).object("data");
      for (JsonObject item :
          data.containsKey("media_list") ? data.objects("media_list") : List.of(data)) {
        item.string("id")
            .map(card.object("media_entities")::object)
            .filter(entity -> !entity.isEmpty())
            .ifPresent(entity -> media.add(V1Media.fromJsonObject(entity)));
      }
      JsonObject link =
          card.object("destination_objects")
              .object(data.string("destination").orElse(""))
              .object("data")
              .object("url_data");
      Optional<String> title = data.object("title").string("content");
      if (values.linkPreview == null && title.isPresent() && link.string("url").isPresent()) {
        values.linkPreview =
            UrlEntity.builder()
                .url(link.string("url").orElseThrow())
                .displayUrl(link.string("vanity"))
                .title(title)
                .build();
      }
    }
    if (values.media.isEmpty()) {
      values.media = media.stream().map(LegacyModelConverter::media).toList();
      values.possiblySensitive |= media.stream().anyMatch(LegacyModelConverter::hasWarning);
    }
  }

  /** A card's values by name. GraphQL lists them, and an embed has them in an object. */
  private static JsonObject bindings(JsonObject card) {
    Map<String, Object> byName = new HashMap<>(card.object("binding_values"));
    for (JsonObject binding : card.objects("binding_values")) {
      byName.put(binding.string("key").orElse(""), binding.object("value"));
    }
    return JsonObject.of(byName);
  }

  private static Optional<String> text(JsonObject bindings, String name) {
    return bindings.object(name).string("string_value").or(() -> bindings.string(name));
  }

  private static Optional<Poll> poll(JsonObject bindings) {
    List<PollOption> options = new ArrayList<>();
    for (int n = 1; text(bindings, "choice" + n + "_label").isPresent(); n++) {
      options.add(option(bindings, n));
    }
    if (options.isEmpty()) {
      return Optional.empty();
    }
    // The model's reader takes the time and the number from their strings, or leaves them out.
    Poll times =
        Poll.fromJsonObject(
            JsonObject.empty()
                .with("end_datetime", text(bindings, "end_datetime_utc").orElse(null))
                .with("duration_minutes", text(bindings, "duration_minutes").orElse(null)));
    return Optional.of(
        Poll.builder()
            .options(options)
            .endDatetime(times.endDatetime())
            .durationMinutes(times.durationMinutes())
            .votingStatus(
                bindings
                    .object("counts_are_final")
                    .bool("boolean_value")
                    .map(closed -> closed ? VotingStatus.CLOSED : VotingStatus.OPEN))
            .build());
  }

  private static PollOption option(JsonObject bindings, int position) {
    String key = "choice" + position;
    Optional<String> image = bindings.object(key + "_image").object("image_value").string("url");
    Optional<String> votes = text(bindings, key + "_count").filter(it -> it.matches("[0-9]{1,18}"));
    return PollOption.builder()
        .position(position)
        .label(text(bindings, key + "_label").orElse(""))
        .votes(votes.map(Long::valueOf))
        .unknownFields(
            image.map(url -> JsonObject.of(Map.of(OPTION_IMAGE, url))).orElse(JsonObject.empty()))
        .build();
  }

  private static Optional<UrlEntity> linkPreview(
      JsonObject card, JsonObject bindings, List<V1Url> links) {
    Optional<String> title =
        TITLES.stream().flatMap(name -> text(bindings, name).stream()).findFirst();
    String url = card.string("url").or(() -> text(bindings, "card_url")).orElse("");
    if (title.isEmpty() || url.isEmpty()) {
      return Optional.empty();
    }
    Optional<V1Url> link = links.stream().filter(each -> each.url().equals(url)).findFirst();
    return Optional.of(
        UrlEntity.builder()
            .url(url)
            .expandedUrl(link.flatMap(V1Url::expandedUrl))
            .displayUrl(link.flatMap(V1Url::displayUrl).or(() -> text(bindings, "vanity_url")))
            .title(title)
            .description(text(bindings, "description"))
            .images(
                PICTURES.stream()
                    .flatMap(
                        name -> image(bindings.object(name).object("image_value"), "").stream())
                    .limit(1)
                    .toList())
            .build());
  }

  static Optional<UrlImage> image(JsonObject json, String prefix) {
    return json.string(prefix + "url")
        .map(
            url ->
                UrlImage.builder()
                    .url(url)
                    .width(json.integer(prefix + "width").map(Long::intValue))
                    .height(json.integer(prefix + "height").map(Long::intValue))
                    .build());
  }
}
