package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextEntity;
import dev.xsdk.core.text.XUrls;
import dev.xsdk.feeds.feed1322.model.Feed1322AccountRef;
import dev.xsdk.feeds.feed1322.model.Feed1322AdvancedMetrics;
import dev.xsdk.feeds.feed1322.model.Feed1322Article;
import dev.xsdk.feeds.feed1322.model.Feed1322Bio;
import dev.xsdk.feeds.feed1322.model.Feed1322Body;
import dev.xsdk.feeds.feed1322.model.Feed1322Card;
import dev.xsdk.feeds.feed1322.model.Feed1322Checkmark;
import dev.xsdk.feeds.feed1322.model.Feed1322Link;
import dev.xsdk.feeds.feed1322.model.Feed1322Media;
import dev.xsdk.feeds.feed1322.model.Feed1322Metrics;
import dev.xsdk.feeds.feed1322.model.Feed1322Poll;
import dev.xsdk.feeds.feed1322.model.Feed1322PollChoice;
import dev.xsdk.feeds.feed1322.model.Feed1322Profile;
import dev.xsdk.feeds.feed1322.model.Feed1322Tweet;
import dev.xsdk.feeds.feed1322.model.Feed1322TweetType;
import dev.xsdk.feeds.feed1322.model.Feed1322User;
import dev.xsdk.feeds.feed1322.model.Feed1322UserMetrics;
import dev.xsdk.feeds.feed1322.model.Feed1322Verification;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MediaBuilder;
import dev.xsdk.v2.model.MediaKind;
import dev.xsdk.v2.model.MediaVariant;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.PollOption;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.UrlImage;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.UserMetrics;
import dev.xsdk.v2.model.VerifiedType;
import dev.xsdk.view.TweetView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Views of 1322's tweets. */
final class Feed1322Views {
  private static final Map<Feed1322Checkmark, VerifiedType> MARKS =
      Map.of(
          Feed1322Checkmark.BLUE, VerifiedType.BLUE, Feed1322Checkmark.GOLD, VerifiedType.BUSINESS);

  private Feed1322Views() {}

  static TweetView view(Feed1322Tweet tweet, int depth) {
    Optional<Feed1322Metrics> counts = tweet.metrics();
    Feed1322TweetType type = tweet.type().orElse(Feed1322TweetType.TWEET);
    boolean retweet = type.equals(Feed1322TweetType.RETWEET);
    String answered =
        tweet
            .reply()
            .map(Feed1322AccountRef::handle)
            .filter(it -> !retweet && !it.isEmpty())
            .orElse(null);
    TweetView.Builder view =
        TweetView.builder()
            .id(tweet.id())
            .content(content(tweet.body()).replyingTo(answered).build())
            .retweet(retweet)
            .reply(type.equals(Feed1322TweetType.REPLY) || answered != null)
            .quote(type.equals(Feed1322TweetType.QUOTE) || tweet.quoted().isPresent())
            .repliedToUsername(answered)
            .createdAt(tweet.createdAt().orElse(null))
            .media(media(tweet.media()))
            .poll(tweet.poll().map(Feed1322Views::poll).orElse(null))
            .linkPreview(tweet.card().flatMap(Feed1322Views::preview).orElse(null))
            .article(tweet.article().map(article -> preview(article, tweet.id())).orElse(null))
            .metrics(
                TweetMetrics.builder()
                    .likeCount(counts.flatMap(Feed1322Metrics::likes))
                    .retweetCount(counts.flatMap(Feed1322Metrics::retweets))
                    .replyCount(counts.flatMap(Feed1322Metrics::replies))
                    .quoteCount(counts.flatMap(Feed1322Metrics::quotes))
                    .impressionCount(
                        counts
                            .flatMap(Feed1322Metrics::advanced)
                            .flatMap(Feed1322AdvancedMetrics::views))
                    .build());
    if (!tweet.author().handle().isEmpty()) {
      view.author(author(tweet.author()));
    }
    tweet.subtweet().ifPresent(subtweet -> attach(view, tweet, subtweet, depth));
    return view.build();
  }

  private static void attach(
      TweetView.Builder view, Feed1322Tweet tweet, Feed1322Tweet subtweet, int depth) {
    TweetView inner = depth < FeedViews.MAX_DEPTH ? view(subtweet, depth + 1) : null;
    String id = subtweet.id().isEmpty() ? null : subtweet.id();
    Feed1322TweetType type = tweet.type().orElse(Feed1322TweetType.TWEET);
    if (type.equals(Feed1322TweetType.RETWEET)) {
      view.retweeted(inner).retweetedId(id);
    } else if (type.equals(Feed1322TweetType.REPLY)
        || (!type.equals(Feed1322TweetType.QUOTE) && tweet.reply().isPresent())) {
      view.repliedTo(inner).repliedToId(id);
    } else {
      view.quoted(inner).quotedId(id);
    }
  }

  private static Optional<UrlEntity> preview(Feed1322Card card) {
    return card.url()
        .filter(unused -> card.title().isPresent())
        .map(url -> preview(url, card.title().orElse(""), card.description(), card.image()));
  }

  /** An Article's opening is its first paragraph. */
  private static UrlEntity preview(Feed1322Article article, String tweetId) {
    Optional<String> opening =
        article.body().text().lines().filter(it -> !it.isBlank()).findFirst();
    return preview(XUrls.tweet(tweetId), article.title(), opening, article.thumbnail());
  }

  private static UrlEntity preview(
      String url, String title, Optional<String> description, Optional<String> image) {
    return UrlEntity.builder()
        .url(url)
        .title(title)
        .description(description)
        .images(image.stream().map(file -> UrlImage.builder().url(file).build()).toList())
        .build();
  }

  private static RichText.Builder content(Feed1322Body body) {
    RichText.Builder text = RichText.builder(body.text()).scan(true);
    for (Feed1322Link link : body.urls()) {
      // 1322 does not say which form of a link the text holds.
      link.tco()
          .filter(tco -> !tco.isEmpty() && body.text().contains(tco))
          .or(link::url)
          .map(url -> TextEntity.link(url, link.url().orElse(null), link.name().orElse(null)))
          .ifPresent(text::add);
    }
    return text;
  }

  private static User author(Feed1322User user) {
    Optional<Feed1322Profile> profile = user.profile();
    Optional<Feed1322UserMetrics> counts = user.metrics();
    return User.builder()
        .id(user.id())
        .username(user.handle())
        .name(profile.flatMap(Feed1322Profile::name).or(user::name).orElse(user.handle()))
        .createdAt(user.joinedAt())
        .description(profile.flatMap(Feed1322Profile::description).map(Feed1322Bio::text))
        .location(profile.flatMap(Feed1322Profile::location))
        .url(profile.flatMap(Feed1322Profile::url).flatMap(Feed1322Link::url))
        .profileImageUrl(profile.flatMap(Feed1322Profile::avatar).or(user::avatar))
        .profileBannerUrl(profile.flatMap(Feed1322Profile::banner))
        .isProtected(user.isPrivate())
        .verified(user.verified().map(Feed1322Views::hasCheckmark))
        .verifiedType(user.verified().flatMap(Feed1322Verification::type).map(MARKS::get))
        .publicMetrics(
            UserMetrics.builder()
                .followersCount(counts.flatMap(Feed1322UserMetrics::followers))
                .followingCount(counts.flatMap(Feed1322UserMetrics::following))
                .tweetCount(counts.flatMap(Feed1322UserMetrics::tweets))
                .likeCount(counts.flatMap(Feed1322UserMetrics::likes))
                .mediaCount(counts.flatMap(Feed1322UserMetrics::media))
                .build())
        .build();
  }

  private static boolean hasCheckmark(Feed1322Verification mark) {
    return mark.verified().orElse(false)
        || mark.type().filter(type -> !type.equals(Feed1322Checkmark.NONE)).isPresent();
  }

  /** 1322's own copy of a file stands in where the original is missing, and is kept beside it. */
  private static List<Media> media(Feed1322Media media) {
    Feed1322Media copies = media.proxied().orElseGet(() -> Feed1322Media.builder().build());
    List<Media> all = new ArrayList<>();
    List<String> images = orCopies(media.images(), copies.images());
    for (int i = 0; i < images.size(); i++) {
      Optional<String> copy = paired(copies.images(), images, i);
      all.add(file(MediaKind.PHOTO, images.get(i), copy).url(images.get(i)).build());
    }
    List<String> videos = orCopies(media.videos(), copies.videos());
    for (int i = 0; i < videos.size(); i++) {
      all.add(
          file(MediaKind.VIDEO, videos.get(i), paired(copies.thumbnails(), videos, i))
              .previewImageUrl(paired(orCopies(media.thumbnails(), copies.thumbnails()), videos, i))
              .variants(List.of(MediaVariant.builder().url(videos.get(i)).build()))
              .build());
    }
    return all;
  }

  private static List<String> orCopies(List<String> originals, List<String> copies) {
    return copies.size() > originals.size() ? copies : originals;
  }

  /** Nothing ties a picture to a file but its index in a list of the same length. */
  private static Optional<String> paired(List<String> pictures, List<String> files, int index) {
    return pictures.size() == files.size() ? Optional.of(pictures.get(index)) : Optional.empty();
  }

  private static MediaBuilder file(MediaKind kind, String url, Optional<String> copy) {
    JsonObject more =
        copy.map(it -> JsonObject.empty().with("proxied_url", it)).orElse(JsonObject.empty());
    return Media.builder().mediaKey(url).type(kind).unknownFields(more);
  }

  private static Poll poll(Feed1322Poll poll) {
    List<PollOption> options = new ArrayList<>();
    for (Feed1322PollChoice choice : poll.choices()) {
      options.add(
          PollOption.builder()
              .position(options.size() + 1)
              .label(choice.label())
              .votes(choice.count())
              .build());
    }
    return Poll.builder().options(options).endDatetime(poll.endsAt()).build();
  }
}
