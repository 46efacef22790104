package dev.xsdk.view;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v1.model.GnipActor;
import dev.xsdk.v1.model.GnipLocation;
import dev.xsdk.v1.model.GnipUrl;
import dev.xsdk.v1.model.V1Entities;
import dev.xsdk.v1.model.V1ImageSize;
import dev.xsdk.v1.model.V1Media;
import dev.xsdk.v1.model.V1Place;
import dev.xsdk.v1.model.V1Poll;
import dev.xsdk.v1.model.V1Polygon;
import dev.xsdk.v1.model.V1Url;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v1.model.V1UserEntities;
import dev.xsdk.v1.model.V1VideoInfo;
import dev.xsdk.v1.model.V1VideoVariant;
import dev.xsdk.v2.model.Entities;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MediaKind;
import dev.xsdk.v2.model.MediaVariant;
import dev.xsdk.v2.model.Place;
import dev.xsdk.v2.model.PlaceGeo;
import dev.xsdk.v2.model.PlaceType;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.PollOption;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.UserEntities;
import dev.xsdk.v2.model.UserMetrics;
import dev.xsdk.v2.model.VerifiedType;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Turns the accounts, media and polls of the older formats into v2's. */
final class LegacyModelConverter {
  private LegacyModelConverter() {}

  /** The number that ends an Activity Streams id or link. */
  static String id(String uri) {
    return uri.substring(Math.max(uri.lastIndexOf(':'), uri.lastIndexOf('/')) + 1);
  }

  static User user(V1User user) {
    // v1.1's own key leaves out subscribers. x.com and its embeds report them beside it.
    JsonObject more = user.unknownFields();
    boolean subscribed =
        more.bool("is_blue_verified").or(() -> more.bool("ext_is_blue_verified")).orElse(false);
    Optional<VerifiedType> type =
        user.verifiedType()
            .or(() -> more.string("ext_verified_type"))
            .map(name -> VerifiedType.of(name.toLowerCase(Locale.ROOT)))
            .filter(it -> !it.equals(VerifiedType.NONE) && !it.value().isEmpty())
            .or(() -> Optional.of(VerifiedType.BLUE).filter(it -> subscribed));
    return User.builder()
        .id(user.id())
        .username(user.screenName())
        .name(user.name())
        .createdAt(user.createdAt().or(user::createdTimestamp))
        .description(user.description())
        .location(user.location())
        .url(user.url())
        .entities(user.entities().map(LegacyModelConverter::links))
        .profileImageUrl(user.profileImageUrlHttps().or(user::profileImageUrl))
        .profileBannerUrl(user.profileBannerUrl())
        .isProtected(user.isProtected())
        .verified(type.isPresent() ? Optional.of(true) : user.verified())
        .verifiedType(type)
        .publicMetrics(
            UserMetrics.builder()
                .followersCount(user.followersCount())
                .followingCount(user.friendsCount())
                .tweetCount(user.statusesCount())
                .listedCount(user.listedCount())
                .likeCount(user.favouritesCount())
                .mediaCount(mediaCount(more))
                .build())
        .build();
  }

  /** The model's reader also takes a count that some tool saved as a string or a decimal. */
  private static Optional<Long> mediaCount(JsonObject user) {
    return user.get("media_count") == null
        ? Optional.empty()
        : UserMetrics.fromJsonObject(user).mediaCount();
  }

  static User user(GnipActor actor) {
    return User.builder()
        .id(id(actor.id()))
        .username(actor.preferredUsername())
        .name(actor.displayName())
        .createdAt(actor.postedTime())
        .description(actor.summary())
        .location(actor.location().flatMap(place -> place.displayName()))
        .url(actor.links().stream().flatMap(link -> link.link().stream()).findFirst())
        .profileImageUrl(actor.image())
        .isProtected(actor.isProtected())
        .verified(actor.verified())
        .publicMetrics(
            UserMetrics.builder()
                .followersCount(actor.followersCount())
                .followingCount(actor.friendsCount())
                .tweetCount(actor.statusesCount())
                .listedCount(actor.listedCount())
                .likeCount(actor.favoritesCount())
                .build())
        .build();
  }

  static Media media(V1Media media) {
    MediaKind kind = media.type().map(type -> MediaKind.of(type.value())).orElse(MediaKind.PHOTO);
    Optional<String> image = media.mediaUrlHttps().or(media::mediaUrl);
    Optional<V1ImageSize> size = Optional.ofNullable(media.sizes().get("large"));
    JsonObject more = media.unknownFields();
    Function<String, Optional<Integer>> original =
        key -> more.object("original_info").integer(key).map(Long::intValue);
    Optional<String> alt = more.string("media_alt").filter(text -> !text.isEmpty());
    List<V1VideoVariant> files = media.videoInfo().map(V1VideoInfo::variants).orElse(List.of());
    boolean photo = kind.equals(MediaKind.PHOTO);
    return Media.builder()
        .mediaKey(media.mediaKey().orElse(media.id()))
        .type(kind)
        .url(image.filter(url -> photo))
        .previewImageUrl(image.filter(url -> !photo))
        .altText(media.altText().or(media::description).or(() -> alt))
        .width(size.flatMap(V1ImageSize::width).or(() -> original.apply("width")))
        .height(size.flatMap(V1ImageSize::height).or(() -> original.apply("height")))
        .durationMs(media.videoInfo().flatMap(V1VideoInfo::durationMillis))
        .variants(files.stream().map(LegacyModelConverter::variant).toList())
        .build();
  }

  private static MediaVariant variant(V1VideoVariant file) {
    return MediaVariant.builder()
        .url(file.url())
        .contentType(file.contentType())
        .bitRate(file.bitrate())
        .build();
  }

  /** A photo or a video can have a warning of its own, such as for violence. */
  static boolean hasWarning(V1Media media) {
    JsonObject more = media.unknownFields();
    return more.object("sensitive_media_warning").containsValue(true)
        || more.object("ext_sensitive_media_warning").containsValue(true);
  }

  static Poll poll(V1Poll poll) {
    List<PollOption> options =
        poll.options().stream()
            .map(it -> PollOption.builder().position(it.position()).label(it.text()).build())
            .toList();
    return Poll.builder()
        .options(options)
        .durationMinutes(poll.durationMinutes())
        .endDatetime(poll.endDatetime())
        .build();
  }

  static Place place(V1Place place) {
    return Place.builder()
        .id(place.id())
        .fullName(place.fullName().or(place::name).orElse(""))
        .name(place.name())
        .placeType(place.placeType().map(type -> PlaceType.of(type.value())))
        .country(place.country())
        .countryCode(place.countryCode())
        .geo(place.boundingBox().flatMap(LegacyModelConverter::box))
        .build();
  }

  /** The place's id is only in its link, which ends in {@code /ID.json}. */
  static Place place(GnipLocation place) {
    return place(
        V1Place.builder()
            .id(id(place.link().orElse("")).replace(".json", ""))
            .fullName(place.displayName())
            .name(place.name())
            .placeType(place.placeType())
            .country(place.countryName())
            .countryCode(place.countryCode())
            .boundingBox(place.geo().filter(V1Polygon.class::isInstance).map(V1Polygon.class::cast))
            .build());
  }

  /** v2 gives a box as its west, south, east and north, and v1.1 as its corners. */
  private static Optional<PlaceGeo> box(V1Polygon polygon) {
    List<List<Double>> corners =
        polygon.longitudeLatitudeRings().stream()
            .flatMap(List::stream)
            .filter(corner -> corner.size() >= 2)
            .toList();
    if (corners.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics x = corners.stream().mapToDouble(it -> it.get(0)).summaryStatistics();
    DoubleSummaryStatistics y = corners.stream().mapToDouble(it -> it.get(1)).summaryStatistics();
    List<Double> edges = List.of(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    return Optional.of(PlaceGeo.builder().type("Feature").bbox(edges).build());
  }

  /** Gnip tells the title of a link's page. */
  static UrlEntity link(GnipUrl url) {
    return UrlEntity.builder()
        .url(url.url())
        .expandedUrl(url.expandedUrl())
        .title(url.expandedUrlTitle())
        .description(url.expandedUrlDescription())
        .build();
  }

  private static UserEntities links(V1UserEntities entities) {
    return UserEntities.builder()
        .url(entities.url().map(LegacyModelConverter::links))
        .description(entities.description().map(LegacyModelConverter::links))
        .build();
  }

  private static Entities links(V1Entities entities) {
    return Entities.builder()
        .urls(entities.urls().stream().map(LegacyModelConverter::link).toList())
        .build();
  }

  /** The enriched format tells the title of a link's page. */
  static UrlEntity link(V1Url url) {
    return UrlEntity.builder()
        .url(url.url())
        .expandedUrl(url.expandedUrl())
        .displayUrl(url.displayUrl())
        .unwoundUrl(url.unwound().flatMap(page -> page.url()))
        .title(url.unwound().flatMap(page -> page.title()))
        .description(url.unwound().flatMap(page -> page.description()))
        .start(url.indices().stream().findFirst())
        .end(url.indices().stream().skip(1).findFirst())
        .build();
  }
}
