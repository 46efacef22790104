package dev.xsdk.view;

import dev.xsdk.core.internal.text.Escapes;
import dev.xsdk.core.text.PhotoSize;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MediaKind;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.PollOption;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.UrlImage;
import dev.xsdk.v2.model.VotingStatus;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes what is attached to a card's tweet: media, a poll, a link preview or an Article. */
final class AttachmentWriter {
  private final HtmlWriter html;
  private final CardWording words;

  AttachmentWriter(HtmlWriter html, CardWording words) {
    this.html = html;
    this.words = words;
  }

  static boolean canShow(Media media) {
    return MediaUrls.bestVideo(media)
        .or(() -> MediaUrls.image(media, PhotoSize.MEDIUM))
        .isPresent();
  }

  void gallery(List<Media> media, boolean sensitive, String permalink) {
    if (sensitive) {
      html.open("details", "class", "xsdk-sensitive")
          .element("summary", words.text(CardLabel.SENSITIVE_MEDIA));
    }
    html.open("div", "class", "xsdk-media");
    media.forEach(item -> media(item, media.size() > 1, permalink));
    html.close("div");
    if (sensitive) {
      html.close("details");
    }
  }

  private void media(Media media, boolean inGrid, String permalink) {
    String image = MediaUrls.image(media, PhotoSize.MEDIUM).orElse(null);
    String video = MediaUrls.bestVideo(media).orElse(null);
    String width = media.width().map(String::valueOf).orElse(null);
    String height = media.height().map(String::valueOf).orElse(null);
    MediaKind kind = media.type().orElse(MediaKind.PHOTO);
    boolean photo = video == null && kind.equals(MediaKind.PHOTO);
    String alt = media.altText().orElse(words.text(photo ? CardLabel.PHOTO : CardLabel.VIDEO));
    // A cell of a grid is too small for a player's controls.
    if (video != null && (!inGrid || image == null)) {
      String loop = kind.equals(MediaKind.ANIMATED_GIF) ? "" : null;
      html.open("video", "src", video, "poster", image, "aria-label", alt)
          .with("width", width, "height", height)
          .with("controls", "", "playsinline", "", "preload", "none", "loop", loop)
          .close("video");
      return;
    }
    if (!photo) {
      html.openLink("xsdk-video-link", permalink);
    }
    html.open("img", "src", image, "alt", alt, "width", width, "height", height, "loading", "lazy");
    if (!photo) {
      html.element("span", words.text(CardLabel.WATCH_ON_X)).close("a");
    }
  }

  void poll(Poll poll, boolean sensitive) {
    long total = poll.options().stream().mapToLong(option -> option.votes().orElse(0L)).sum();
    long most = poll.options().stream().mapToLong(it -> it.votes().orElse(0L)).max().orElse(0);
    boolean closed = poll.votingStatus().filter(VotingStatus.CLOSED::equals).isPresent();
    html.open("ul", "class", "xsdk-poll");
    for (PollOption option : poll.options()) {
      boolean winner = closed && most > 0 && option.votes().orElse(0L) == most;
      html.open("li", "class", winner ? "xsdk-winner" : null);
      option
          .unknownFields()
          .string(WebsiteCardReader.OPTION_IMAGE)
          .filter(url -> !sensitive)
          .flatMap(Escapes::webUrl)
          .ifPresent(url -> html.decoration(null, url));
      html.element("bdi", option.label());
      if (option.votes().isPresent()) {
        long percent = total <= 0 ? 0 : Math.round(100.0 * option.votes().get() / total);
        html.text(" ").element("span", percent + "%");
        html.element(
            "progress", "", "max", "100", "value", Long.toString(percent), "aria-hidden", "true");
      }
      html.close("li");
    }
    html.close("ul");
    List<String> facts = new ArrayList<>();
    if (poll.options().stream().anyMatch(option -> option.votes().isPresent())) {
      facts.add(words.count(CardLabel.VOTES, total));
    }
    if (closed) {
      facts.add(words.text(CardLabel.FINAL_RESULTS));
    } else if (poll.endDatetime().isPresent()) {
      // Counts that were taken while it was open are not final, however long ago it ended.
      Instant end = poll.endDatetime().get();
      boolean ended = poll.votingStatus().isEmpty() && end.isBefore(Instant.now());
      facts.add(words.text(ended ? CardLabel.ENDED : CardLabel.OPEN_UNTIL, words.time(end)));
    }
    if (!facts.isEmpty()) {
      html.element("p", String.join(" · ", facts), "class", "xsdk-context");
    }
  }

  void linkPreview(UrlEntity link, @Nullable String href, boolean sensitive) {
    String address = link.displayUrl().or(link::expandedUrl).orElse(link.url());
    String site = address.substring(Math.max(0, Escapes.afterScheme(address, 0))).split("/", 2)[0];
    preview("xsdk-preview", link, href, site, sensitive);
  }

  void article(UrlEntity article, String href, boolean sensitive) {
    preview("xsdk-preview xsdk-article", article, href, words.text(CardLabel.ARTICLE), sensitive);
  }

  private void preview(
      String cssClass, UrlEntity page, @Nullable String href, String source, boolean sensitive) {
    Optional<UrlImage> image =
        page.images().stream()
            .filter(it -> !sensitive && it.url().flatMap(Escapes::webUrl).isPresent())
            .findFirst();
    // A site's square icon goes beside the title, and a wide picture above it.
    boolean square =
        image.filter(it -> it.width().orElse(2) < 1.25 * it.height().orElse(1)).isPresent();
    html.openLink(square ? cssClass + " xsdk-preview-compact" : cssClass, href);
    image
        .flatMap(UrlImage::url)
        .flatMap(Escapes::webUrl)
        .ifPresent(url -> html.decoration(null, url));
    html.open("span", "class", "xsdk-preview-body");
    html.element("bdi", source, "class", "xsdk-preview-source");
    page.title().ifPresent(it -> html.text(" ").element("bdi", it, "class", "xsdk-preview-title"));
    page.description()
        .filter(text -> !text.isBlank())
        .ifPresent(it -> html.text(" ").element("bdi", it, "class", "xsdk-preview-description"));
    html.close("span").close("a");
  }
}
