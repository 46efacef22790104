package dev.xsdk.view;

import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextEntity;
import dev.xsdk.v1.model.V1DirectMessageEvent;
import dev.xsdk.v1.model.V1Entities;
import dev.xsdk.v1.model.V1Media;
import dev.xsdk.v1.model.V1MessageData;
import dev.xsdk.v1.model.V1Url;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v2.model.AnnotationEntity;
import dev.xsdk.v2.model.DmEvent;
import dev.xsdk.v2.model.Entities;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.UserEntities;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bios and Direct Messages as {@link RichText}, which every renderer takes.
 *
 * <pre>{@code
 * User user = client.users().get("2244994945").userFields(UserField.DESCRIPTION, UserField.ENTITIES).execute().data();
 * String html = TweetHtml.standard().render(RichTexts.bio(user));
 * }</pre>
 */
public final class RichTexts {
  private RichTexts() {}

  /**
   * An account's bio; empty if it has none. Entities that X did not report are found by scanning.
   */
  public static RichText bio(User user) {
    Entities entities = user.entities().flatMap(UserEntities::description).orElse(null);
    return v2(user.description().orElse(""), entities).scan(true).build();
  }

  /** As {@link #bio(User)}, for v1.1. */
  public static RichText bio(V1User user) {
    return bio(LegacyModelConverter.user(user));
  }

  /** A Direct Message's text; empty for an event that has none. */
  public static RichText message(DmEvent event) {
    // X has sent a message's entities both in an object and at the top level.
    Entities entities =
        event
            .entities()
            .orElseGet(
                () ->
                    Entities.builder()
                        .hashtags(event.hashtags())
                        .cashtags(event.cashtags())
                        .mentions(event.mentions())
                        .urls(event.urls())
                        .build());
    return v2(event.text().orElse(""), entities).escaped(true).scan(true).build();
  }

  /** As {@link #message(DmEvent)}, for v1.1. */
  public static RichText message(V1DirectMessageEvent event) {
    V1MessageData data = event.messageCreate().messageData();
    RichText.Builder text = builder(data.text(), data.entities().orElse(null));
    addMedia(text, data.attachment().flatMap(attachment -> attachment.media()).stream().toList());
    return text.escaped(true).build();
  }

  /**
   * Starts from a text with entities in v1.1's form, which other sources use too. With null, the
   * text is scanned instead. Say whether it is {@linkplain RichText.Builder#escaped escaped}.
   */
  public static RichText.Builder builder(String deliveredText, @Nullable V1Entities entities) {
    RichText.Builder text = RichText.builder(deliveredText);
    if (entities == null) {
      return text.scan(true);
    }
    entities.hashtags().forEach(tag -> text.add(at(TextEntity.hashtag(tag.text()), tag.indices())));
    entities.symbols().forEach(tag -> text.add(at(TextEntity.cashtag(tag.text()), tag.indices())));
    entities
        .userMentions()
        .forEach(user -> text.add(at(TextEntity.mention(user.screenName()), user.indices())));
    for (V1Url url : entities.urls()) {
      text.add(at(link(url.url(), url.expandedUrl(), url.displayUrl(), false), url.indices()));
    }
    addMedia(text, entities.media());
    return text;
  }

  static void addMedia(RichText.Builder text, List<V1Media> media) {
    for (V1Media item : media) {
      text.add(
          at(
              link(item.url().orElse(""), item.expandedUrl(), item.displayUrl(), true),
              item.indices()));
    }
  }

  static RichText.Builder v2(String deliveredText, @Nullable Entities entities) {
    RichText.Builder text = RichText.builder(deliveredText);
    if (entities == null) {
      return text.scan(true);
    }
    entities
        .hashtags()
        .forEach(tag -> text.add(at(TextEntity.hashtag(tag.tag()), tag.start(), tag.end())));
    entities
        .cashtags()
        .forEach(tag -> text.add(at(TextEntity.cashtag(tag.tag()), tag.start(), tag.end())));
    entities
        .mentions()
        .forEach(
            user -> text.add(at(TextEntity.mention(user.username()), user.start(), user.end())));
    for (UrlEntity url : entities.urls()) {
      // Responses from before 2022 have no media key.
      boolean media =
          url.mediaKey().isPresent()
              || url.displayUrl()
                  .filter(
                      shown ->
                          shown.startsWith("pic.twitter.com/") || shown.startsWith("pic.x.com/"))
                  .isPresent();
      text.add(
          at(link(url.url(), url.expandedUrl(), url.displayUrl(), media), url.start(), url.end()));
    }
    for (AnnotationEntity note : entities.annotations()) {
      text.addAnnotation(
          note.type().orElse(""), note.normalizedText().orElse(""), note.start().orElse(0));
    }
    return text;
  }

  static RichText tweet(
      RichText.Builder text, List<Integer> displayRange, @Nullable String answered) {
    if (displayRange.size() == 2) {
      text.displayRange(displayRange.get(0), displayRange.get(1));
    }
    return text.escaped(true).replyingTo(answered).build();
  }

  private static TextEntity link(
      String url, Optional<String> expanded, Optional<String> display, boolean media) {
    return media
        ? TextEntity.mediaLink(url, expanded.orElse(null), display.orElse(null))
        : TextEntity.link(url, expanded.orElse(null), display.orElse(null));
  }

  private static TextEntity at(TextEntity entity, List<Integer> indices) {
    return indices.size() == 2 ? entity.at(indices.get(0), indices.get(1)) : entity;
  }

  private static TextEntity at(TextEntity entity, Optional<Integer> start, Optional<Integer> end) {
    return entity.at(start.orElse(-1), end.orElse(-1));
  }
}
