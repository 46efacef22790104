package dev.xsdk.view;

import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TextSegment.Kind;
import java.util.Optional;

/**
 * Renders tweets, bios and messages as plain text, with each t.co link replaced by where it leads.
 *
 * <pre>{@code
 * String text = TweetPlainText.standard().render(view);
 * }</pre>
 */
public final class TweetPlainText {
  private static final TweetPlainText STANDARD = new TweetPlainText();

  private TweetPlainText() {}

  /** The renderer. */
  public static TweetPlainText standard() {
    return STANDARD;
  }

  /** A tweet's whole text. */
  public String render(TweetView tweet) {
    return render(tweet.content());
  }

  /** Any text. */
  public String render(RichText text) {
    StringBuilder out = new StringBuilder();
    for (TextSegment segment : text.segments()) {
      boolean link = segment.kind() == Kind.LINK || segment.kind() == Kind.MEDIA_LINK;
      // A link that was typed without a scheme stays as typed.
      Optional<String> expanded =
          segment.url().filter(url -> link && !url.equals("http://" + segment.text()));
      out.append(expanded.orElse(segment.text()));
    }
    return out.toString();
  }
}
