package dev.xsdk.core.text;

import dev.xsdk.core.internal.text.Escapes;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a text that is one entity, or plain. Its offsets are Java's: {@code
 * whole.substring(start(), end())} is {@link #text()}. Nothing in it is escaped.
 */
public final class TextSegment {
  /** What a segment is. */
  public enum Kind {
    /** Text between entities. */
    PLAIN,
    /** Such as {@code #java}. */
    HASHTAG,
    /** Such as {@code $ORCL}. */
    CASHTAG,
    /** Such as {@code @XDevelopers}. */
    MENTION,
    /** Such as {@code @XDevelopers/team}. */
    LIST,
    /** A URL. */
    LINK,
    /** The URL that stands for a tweet's photos or video. */
    MEDIA_LINK
  }

  private final Kind kind;
  private final int start;
  private final String text;
  private final @Nullable TextEntity source;

  TextSegment(Kind kind, int start, String text, @Nullable TextEntity source) {
    this.kind = kind;
    this.start = start;
    this.text = text;
    this.source = source;
  }

  /** What this segment is. */
  public Kind kind() {
    return kind;
  }

  /** The index of the first {@code char}. */
  public int start() {
    return start;
  }

  /** The index after the last {@code char}. */
  public int end() {
    return start + text.length();
  }

  /** The characters as they stand in the text, with their sign. */
  public String text() {
    return text;
  }

  /** A tag or a name without its sign, {@code owner/name} for a list, and otherwise the text. */
  public String value() {
    return switch (kind) {
      case HASHTAG, CASHTAG, MENTION, LIST -> text.substring(1);
      case PLAIN, LINK, MEDIA_LINK -> text;
    };
  }

  /** What to show a reader: a link's display URL if X gave one, and otherwise the text. */
  public String displayText() {
    return source == null || source.displayUrl.isBlank() ? text : source.displayUrl;
  }

  /**
   * Where the segment leads: a link's expanded URL, or the page on x.com of a tag, an account or a
   * list. It is always http(s), and is empty for plain text and for a link with no such address.
   */
  public Optional<String> url() {
    return switch (kind) {
      case PLAIN -> Optional.empty();
      case HASHTAG -> Optional.of(XUrls.SITE + "hashtag/" + Escapes.urlPart(value()));
      case CASHTAG -> Optional.of(XUrls.SITE + "search?q=%24" + Escapes.urlPart(value()));
      case MENTION -> Optional.of(XUrls.profile(value()));
      case LIST -> Optional.of(XUrls.SITE + value().replace("/", "/lists/"));
      case LINK, MEDIA_LINK ->
          source == null
              ? Escapes.webUrl(Escapes.afterScheme(text, 0) < 0 ? "http://" + text : text)
              : Escapes.webUrl(source.expandedUrl).or(() -> Escapes.webUrl(source.value));
    };
  }

  TextSegment movedTo(int newStart) {
    return new TextSegment(kind, newStart, text, source);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextSegment that
        && kind == that.kind
        && start == that.start
        && text.equals(that.text)
        && displayText().equals(that.displayText())
        && url().equals(that.url());
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, start, text);
  }

  @Override
  public String toString() {
    return kind + "[" + start + "," + end() + ") " + text;
  }
}
