package dev.xsdk.view;

import dev.xsdk.core.internal.text.Escapes;
import dev.xsdk.core.text.PhotoSize;
import dev.xsdk.core.text.XUrls;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MediaVariant;
import java.util.Comparator;
import java.util.Optional;

/**
 * Picks a file for a photo or a video. Only http(s) URLs are given.
 *
 * <pre>{@code
 * for (Media media : view.media()) {
 *   Optional<String> file = MediaUrls.bestVideo(media).or(() -> MediaUrls.image(media, PhotoSize.LARGE));
 * }
 * }</pre>
 */
public final class MediaUrls {
  private MediaUrls() {}

  /** A photo, or the still of a video or a GIF. */
  public static Optional<String> image(Media media, PhotoSize size) {
    return media
        .url()
        .or(media::previewImageUrl)
        .flatMap(Escapes::webUrl)
        .map(url -> XUrls.photo(url, size));
  }

  /** The MP4 with the highest bit rate, or else any other variant, such as an HLS playlist. */
  public static Optional<String> bestVideo(Media media) {
    return media.variants().stream()
        .filter(variant -> Escapes.webUrl(variant.url()).isPresent())
        .max(
            Comparator.comparing(
                    (MediaVariant variant) -> variant.contentType().orElse("").equals("video/mp4"))
                .thenComparing(variant -> variant.bitRate().orElse(-1L)))
        .flatMap(variant -> Escapes.webUrl(variant.url()));
  }
}
