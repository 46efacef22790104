package dev.xsdk.view;

import dev.xsdk.core.internal.text.Escapes;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TextSegment.Kind;
import dev.xsdk.core.text.XUrls;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.VerifiedType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes one tweet as a card, laid out as X's display requirements ask. */
final class CardWriter {
  private static final int MAX_NAMES_ANSWERED = 3;
  private static final Set<String> RIGHT_TO_LEFT =
      Set.of("ar", "ckb", "dv", "fa", "he", "iw", "ps", "sd", "ug", "ur", "yi");

  /** The stylesheet draws the mark. Without it, this character stands in. */
  private static final String X_MARK = "\uD835\uDD4F";

  private final HtmlWriter html;
  private final TweetHtml renderer;
  private final CardWording words;
  private final AttachmentWriter attachments;

  CardWriter(TweetHtml renderer, @Nullable String target, CardWording words) {
    this.html = new HtmlWriter(target);
    this.renderer = renderer;
    this.words = words;
    this.attachments = new AttachmentWriter(html, words);
  }

  String write(TweetView tweet) {
    html.open("article", "class", "xsdk-tweet");
    Optional<TweetView> original = tweet.originalWithText();
    if (original.isPresent()) {
      reposter(tweet.author());
    }
    body(original.orElse(tweet), tweet, true);
    return html.close("article").toString();
  }

  /** Attachments come from {@code holder}: the tweet itself, or a retweet that may have more. */
  private void body(TweetView tweet, TweetView holder, boolean outer) {
    RichText content = tweet.content();
    header(tweet, isRightToLeft(tweet, content), outer);
    replyingTo(tweet, content);
    holder.notice().ifPresent(it -> html.trusted(renderer.renderInCard(it, "xsdk-notice", null)));
    List<Media> media = holder.media().stream().filter(AttachmentWriter::canShow).toList();
    Optional<UrlEntity> preview = shownPreview(holder, content, !media.isEmpty());
    Optional<TweetView> quoted = holder.quoted().filter(quote -> outer);
    // The card shows the quoted tweet, or else says that it is gone.
    Optional<String> quotedId =
        holder.quotedId().filter(id -> quoted.isPresent() || holder.isQuotedUnavailable());
    int end =
        textEnd(
            content,
            link ->
                (!media.isEmpty() && link.kind() == Kind.MEDIA_LINK)
                    || (holder.article().isPresent() && leadsToArticle(link, content))
                    || preview.filter(page -> isLinkOf(page, link)).isPresent()
                    || quotedId.filter(id -> leadsTo(link, id)).isPresent()
                    || (tweet.isTruncated() && CutTexts.leadsToTheRest(link, tweet.id())));
    text(tweet, content.slice(Math.min(content.displayStart(), end), end), outer);
    attached(holder, media, tweet.permalink());
    preview.ifPresent(page -> linkPreview(page, content, holder.isPossiblySensitive()));
    if (quoted.isPresent()) {
      html.open("blockquote", "class", "xsdk-quote");
      body(quoted.get(), quoted.get(), false);
      html.close("blockquote");
    } else if (holder.isQuotedUnavailable()) {
      html.element("p", words.text(CardLabel.QUOTED_UNAVAILABLE), "class", "xsdk-unavailable");
    } else {
      holder
          .quotedId()
          .filter(id -> content.entities().stream().noneMatch(link -> leadsTo(link, id)))
          .ifPresent(
              id -> html.link("xsdk-context", XUrls.tweet(id), words.text(CardLabel.QUOTED_POST)));
    }
    holder.communityNote().ifPresent(this::communityNote);
    footer(tweet, outer);
  }

  private void text(TweetView tweet, RichText text, boolean whole) {
    RichText shown = whole ? text : CutTexts.opening(text);
    boolean cut = shown.text().length() < text.text().length();
    if (!shown.text().isEmpty()) {
      String cssClass = cut ? "xsdk-text xsdk-cut" : "xsdk-text";
      html.trusted(renderer.renderInCard(shown, cssClass, tweet.lang().orElse(null)));
    }
    if (cut || tweet.isTruncated()) {
      html.link("xsdk-more", tweet.permalink(), words.text(CardLabel.SHOW_MORE));
    }
  }

  private void attached(TweetView tweet, List<Media> media, String permalink) {
    boolean sensitive = tweet.isPossiblySensitive();
    if (!media.isEmpty()) {
      attachments.gallery(media, sensitive, permalink);
    }
    tweet.poll().ifPresent(poll -> attachments.poll(poll, sensitive));
    tweet.article().ifPresent(article -> attachments.article(article, permalink, sensitive));
  }

  /** Media or a poll takes a preview's place, unless the text lacks the link, as an ad's does. */
  private static Optional<UrlEntity> shownPreview(
      TweetView tweet, RichText text, boolean hasMedia) {
    boolean displaced = hasMedia || tweet.poll().isPresent();
    return tweet
        .linkPreview()
        .filter(page -> tweet.article().isEmpty() && !LinkPreviews.isOfX(page))
        .filter(page -> !displaced || text.entities().stream().noneMatch(it -> isLinkOf(page, it)));
  }

  private void linkPreview(UrlEntity page, RichText content, boolean sensitive) {
    Optional<TextSegment> inText =
        content.entities().stream().filter(link -> isLinkOf(page, link)).findFirst();
    String href =
        inText.isPresent()
            ? renderer.hrefInCard(inText.get())
            : Escapes.webUrl(page.url()).orElse(null);
    attachments.linkPreview(page, href, sensitive);
  }

  private static boolean isLinkOf(UrlEntity page, TextSegment link) {
    return link.kind() == Kind.LINK
        && (link.text().equals(page.url()) || link.url().equals(Optional.of(page.url())));
  }

  /** Drops the closing links to what the card itself shows, and keeps those to anything else. */
  private static int textEnd(RichText content, Predicate<TextSegment> isShown) {
    List<TextSegment> segments = content.segments();
    for (int i = segments.size() - 1; i >= 0; i--) {
      TextSegment segment = segments.get(i);
      if (!isShown.test(segment) && !segment.text().isBlank()) {
        return segment.start() + segment.text().stripTrailing().length();
      }
    }
    return 0;
  }

  private static boolean leadsTo(TextSegment segment, String tweetId) {
    return segment.kind() == Kind.LINK
        && segment.url().flatMap(XUrls::tweetId).filter(tweetId::equals).isPresent();
  }

  private static boolean leadsToArticle(TextSegment segment, RichText content) {
    return segment.kind() == Kind.LINK
        && (content.segments().size() == 1
            || segment.url().orElse("").contains("x.com/i/article/"));
  }

  /** By the language, or else by the first letter outside links and mentions. */
  private static boolean isRightToLeft(TweetView tweet, RichText content) {
    if (RIGHT_TO_LEFT.contains(tweet.lang().orElse("").split("-", 2)[0])) {
      return true;
    }
    return content.segments().stream()
        .filter(segment -> segment.kind() == Kind.PLAIN || segment.kind() == Kind.HASHTAG)
        .flatMapToInt(segment -> segment.text().codePoints())
        .filter(Character::isLetter)
        .limit(1)
        .map(Character::getDirectionality)
        .anyMatch(
            direction ->
                direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
  }

  private void reposter(Optional<User> reposter) {
    html.open("p", "class", "xsdk-context xsdk-reposted");
    if (reposter.isPresent()) {
      String profile = XUrls.profile(reposter.get().username());
      Runnable name =
          () -> html.openLink(null, profile).element("bdi", name(reposter.get())).close("a");
      words.write(html, CardLabel.REPOSTED_BY, name);
    } else {
      html.text(words.text(CardLabel.REPOSTED));
    }
    html.close("p");
  }

  private void header(TweetView tweet, boolean rightToLeft, boolean withMark) {
    User author = tweet.author().filter(user -> !name(user).isBlank()).orElse(null);
    if (author != null) {
      html.open("header", "dir", rightToLeft ? "rtl" : "ltr");
      author(author);
    }
    if (withMark) {
      html.text(" ").openLink("xsdk-logo", tweet.permalink());
      html.element("span", X_MARK, "role", "img", "aria-label", "X").close("a");
    }
    if (author != null) {
      html.close("header");
    }
  }

  private void author(User user) {
    html.openLink("xsdk-author", XUrls.profile(user.username()));
    user.profileImageUrl()
        .flatMap(Escapes::webUrl)
        .ifPresent(it -> html.decoration("xsdk-avatar", it));
    html.open("span", "class", "xsdk-names").element("bdi", name(user), "class", "xsdk-name");
    VerifiedType type = user.verifiedType().orElse(VerifiedType.NONE);
    if (user.verified().orElse(false) || !type.equals(VerifiedType.NONE)) {
      boolean own = type.equals(VerifiedType.BUSINESS) || type.equals(VerifiedType.GOVERNMENT);
      String cssClass = own ? "xsdk-verified xsdk-verified-" + type.value() : "xsdk-verified";
      String label = words.text(CardLabel.VERIFIED);
      html.element("span", "", "class", cssClass, "role", "img", "aria-label", label);
    }
    if (!user.username().isEmpty()) {
      html.text(" ").element("bdi", "@" + user.username(), "class", "xsdk-username");
    }
    html.close("span").close("a");
  }

  private static String name(User user) {
    return user.name().isBlank() ? user.username() : user.name();
  }

  private void replyingTo(TweetView tweet, RichText content) {
    List<TextSegment> hidden = content.slice(0, content.displayStart()).entities();
    List<TextSegment> names =
        hidden.isEmpty()
            ? RichText.scan(tweet.repliedToUsername().map(name -> "@" + name).orElse("")).entities()
            : hidden;
    if (!names.isEmpty()) {
      html.open("p", "class", "xsdk-context xsdk-replying");
      words.write(html, CardLabel.REPLYING_TO, () -> answered(names, tweet));
      html.close("p");
    } else if (tweet.isReply()) {
      html.open("p", "class", "xsdk-context xsdk-replying");
      String parent = tweet.repliedToId().map(XUrls::tweet).orElse(tweet.permalink());
      html.link(null, parent, words.text(CardLabel.REPLYING_TO_POST)).close("p");
    }
  }

  private void answered(List<TextSegment> names, TweetView tweet) {
    int shown = names.size() > MAX_NAMES_ANSWERED ? MAX_NAMES_ANSWERED - 1 : names.size();
    for (int i = 0; i < shown; i++) {
      renderer.writeInCard(html.text(i == 0 ? "" : " "), names.get(i));
    }
    if (shown < names.size()) {
      String others = words.count(CardLabel.AND_OTHERS, (long) names.size() - shown);
      html.text(" ").link(null, tweet.permalink(), others);
    }
  }

  private void communityNote(RichText note) {
    html.open("aside", "class", "xsdk-note");
    html.element("p", words.text(CardLabel.COMMUNITY_NOTE), "class", "xsdk-note-title");
    html.trusted(renderer.renderInCard(note, "xsdk-note-text", null)).close("aside");
  }

  private void footer(TweetView tweet, boolean outer) {
    List<String> versions = tweet.editHistoryIds();
    int version = versions.indexOf(tweet.id());
    html.open("footer").openLink("xsdk-permalink", tweet.permalink());
    Runnable time =
        () ->
            tweet
                .createdAt()
                .ifPresent(at -> html.element("time", words.time(at), "datetime", at.toString()));
    if (version > 0) {
      words.write(html, CardLabel.EDITED, time);
    } else {
      time.run();
    }
    if (tweet.createdAt().isEmpty()) {
      html.text(words.text(CardLabel.VIEW_ON_X)).close("a");
    } else if (outer) {
      html.close("a").text(" ");
      html.link("xsdk-view", tweet.permalink(), words.text(CardLabel.VIEW_ON_X));
    } else {
      html.close("a");
    }
    if (version >= 0 && version < versions.size() - 1) {
      html.open("p", "class", "xsdk-new-version").text(words.text(CardLabel.NEW_VERSION) + " ");
      html.link(null, tweet.permalink() + "/history", words.text(CardLabel.EDIT_HISTORY));
      html.close("p");
    }
    if (outer) {
      html.open("div", "class", "xsdk-counts");
      count(CardLabel.REPLIES, tweet.metrics().replyCount());
      count(CardLabel.REPOSTS, tweet.metrics().retweetCount());
      count(CardLabel.LIKES, tweet.metrics().likeCount());
      html.close("div");
    }
    html.close("footer");
  }

  private void count(CardLabel label, Optional<Long> value) {
    value.filter(n -> n > 0).ifPresent(n -> html.text(" ").element("span", words.count(label, n)));
  }
}
