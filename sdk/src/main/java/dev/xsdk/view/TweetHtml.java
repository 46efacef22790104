package dev.xsdk.view;

import dev.xsdk.core.internal.text.Escapes;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TextSegment.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Renders tweets, bios and messages as HTML. Everything from X is escaped exactly once, and only
 * http(s) is linked. A renderer is immutable and can be shared by threads.
 *
 * <pre>{@code
 * String fragment = TweetHtml.standard().render(view);
 *
 * TweetHtml html =
 *     TweetHtml.builder()
 *         .href(TextSegment.Kind.HASHTAG, tag -> "/tags/" + tag.value())
 *         .symbolInsideLink(TextSegment.Kind.MENTION, false)
 *         .build();
 * String page = "<style>" + TweetHtml.stylesheet() + "</style>" + html.renderCard(view);
 * }</pre>
 */
public final class TweetHtml {
  private static final TweetHtml STANDARD = builder().build();
  private static final String STYLESHEET = "tweet.css";

  private final Map<Kind, String> classes;
  private final Map<Kind, Function<TextSegment, @Nullable String>> hrefs;
  private final Map<Kind, String> targets;
  private final Set<Kind> symbolOutside;
  private final Map<Kind, Function<TextSegment, String>> renderers;
  private final @Nullable String target;
  private final CardWording wording;

  private TweetHtml(Builder builder) {
    classes = Map.copyOf(builder.classes);
    hrefs = Map.copyOf(builder.hrefs);
    targets = Map.copyOf(builder.targets);
    symbolOutside = Set.copyOf(builder.symbolOutside);
    renderers = Map.copyOf(builder.renderers);
    target = builder.target;
    wording = new CardWording(builder.labels, builder.locale, builder.zone, builder.timeFormat);
  }

  /** The renderer with no changes: it links to x.com and shows times in UTC. */
  public static TweetHtml standard() {
    return STANDARD;
  }

  /** Starts from the standard renderer. */
  public static Builder builder() {
    return new Builder();
  }

  /** The CSS for cards, light or dark as the reader's system is. It loads nothing else. */
  public static String stylesheet() {
    try (InputStream in = TweetHtml.class.getResourceAsStream(STYLESHEET)) {
      return new String(
          Objects.requireNonNull(in, STYLESHEET + " is missing from the jar").readAllBytes(),
          StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Could not read " + STYLESHEET, e);
    }
  }

  /** Escapes text for an element or a quoted attribute, as a custom renderer must. */
  public static String escape(String text) {
    return Escapes.html(text);
  }

  /** A tweet's whole text as one {@code p} element. */
  public String render(TweetView tweet) {
    return paragraph(tweet.content(), "xsdk-text", tweet.lang().orElse(null), false);
  }

  /** Any text as one {@code p} element: a bio, a message, a draft, or a tweet's displayed part. */
  public String render(RichText text) {
    return paragraph(text, "xsdk-text", null, false);
  }

  /**
   * A tweet as one {@code article} element with its author, text, attachments, quote, time and
   * counts, to be styled by {@link #stylesheet()}. It has no script and no inline style.
   *
   * <p>It is laid out by X's display requirements. These have a link lead to its t.co address,
   * which {@link Builder#href} can change.
   */
  public String renderCard(TweetView tweet) {
    return new CardWriter(this, target, wording).write(tweet);
  }

  /**
   * A whole HTML document with the {@link #stylesheet()} in it.
   *
   * @param title plain text
   * @param bodyHtml rendered cards or a rendered conversation. It is not escaped.
   * @param columns the most columns of cards in a wide window
   * @since 1.2.0
   */
  public static String renderPage(String title, String bodyHtml, int columns) {
    return PageWriter.write(title, bodyHtml, columns);
  }

  String renderInCard(RichText text, String cssClass, @Nullable String lang) {
    return paragraph(text, cssClass, lang, true);
  }

  void writeInCard(HtmlWriter html, TextSegment segment) {
    write(html, segment, true);
  }

  @Nullable String hrefInCard(TextSegment segment) {
    boolean shortened =
        (segment.kind() == Kind.LINK || segment.kind() == Kind.MEDIA_LINK)
            && !hrefs.containsKey(segment.kind())
            && segment.text().startsWith("t.co/", Escapes.afterScheme(segment.text(), 0));
    return shortened ? Escapes.webUrl(segment.text()).orElse(null) : href(segment);
  }

  private String paragraph(RichText text, String cssClass, @Nullable String lang, boolean inCard) {
    HtmlWriter html = new HtmlWriter(target);
    html.open("p", "class", cssClass, "dir", "auto", "lang", lang);
    text.segments().forEach(segment -> write(html, segment, inCard));
    return html.close("p").toString();
  }

  private void write(HtmlWriter html, TextSegment segment, boolean inCard) {
    Function<TextSegment, String> custom = renderers.get(segment.kind());
    if (custom != null) {
      html.trusted(
          Objects.requireNonNull(custom.apply(segment), "A custom renderer returned null"));
      return;
    }
    String href = inCard ? hrefInCard(segment) : href(segment);
    if (href == null) {
      html.text(segment.displayText());
    } else {
      link(html, segment, href);
    }
  }

  private void link(HtmlWriter html, TextSegment segment, String href) {
    Kind kind = segment.kind();
    // Its own direction keeps a link in one piece, sign first, in right-to-left text.
    String direction = kind == Kind.HASHTAG ? "auto" : "ltr";
    boolean outside = symbolOutside.contains(kind) && !segment.value().equals(segment.text());
    if (outside) {
      html.open("span", "dir", direction).text(segment.text().substring(0, 1));
    }
    String standardClass = "xsdk-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    html.open("a", "class", classes.getOrDefault(kind, standardClass), "href", href)
        .with("dir", outside ? null : direction)
        .with("target", targets.getOrDefault(kind, target), "rel", HtmlWriter.REL)
        .text(outside ? segment.value() : segment.displayText())
        .close("a");
    if (outside) {
      html.close("span");
    }
  }

  private @Nullable String href(TextSegment segment) {
    Function<TextSegment, @Nullable String> custom = hrefs.get(segment.kind());
    if (custom == null) {
      return segment.url().orElse(null);
    }
    String href = custom.apply(segment);
    if (href == null) {
      return null;
    }
    // Browsers drop tabs and line breaks from a URL, and read "//" and "/\" as another host.
    boolean path =
        href.startsWith("/")
            && !href.startsWith("//")
            && href.chars().noneMatch(c -> c < ' ' || c == '\\');
    return path ? href : Escapes.webUrl(href).orElse(null);
  }

  /** Changes how each kind of segment is written, and a card's words and times. */
  public static final class Builder {
    private final Map<Kind, String> classes = new EnumMap<>(Kind.class);
    private final Map<Kind, Function<TextSegment, @Nullable String>> hrefs =
        new EnumMap<>(Kind.class);
    private final Map<Kind, String> targets = new EnumMap<>(Kind.class);
    private final Set<Kind> symbolOutside = new HashSet<>();
    private final Map<Kind, Function<TextSegment, String>> renderers = new EnumMap<>(Kind.class);
    private @Nullable String target;
    private final Map<CardLabel, LongFunction<String>> labels = new EnumMap<>(CardLabel.class);
    private Locale locale = Locale.US;
    private ZoneId zone = ZoneOffset.UTC;
    private @Nullable DateTimeFormatter timeFormat;

    private Builder() {}

    /** The class of a kind's links, in place of one such as {@code xsdk-hashtag}. */
    public Builder cssClass(Kind kind, String cssClass) {
      classes.put(kind, Objects.requireNonNull(cssClass, "cssClass"));
      return this;
    }

    /**
     * Where a kind's links lead: an http(s) URL, or a path on your site that starts with one slash.
     * For null or anything else the segment is written without a link.
     */
    public Builder href(Kind kind, Function<TextSegment, @Nullable String> href) {
      hrefs.put(kind, Objects.requireNonNull(href, "href"));
      return this;
    }

    /** The {@code target} attribute of every link, such as {@code _blank}. By default none. */
    public Builder target(String target) {
      this.target = Objects.requireNonNull(target, "target");
      return this;
    }

    /** The {@code target} attribute of one kind's links. */
    public Builder target(Kind kind, String target) {
      targets.put(kind, Objects.requireNonNull(target, "target"));
      return this;
    }

    /** Whether a kind's leading sign is part of its link. The default is true. */
    public Builder symbolInsideLink(Kind kind, boolean inside) {
      if (inside) {
        symbolOutside.remove(kind);
      } else {
        symbolOutside.add(kind);
      }
      return this;
    }

    /**
     * Writes a kind's HTML in place of this renderer. What it returns is used as it is, so it must
     * {@linkplain TweetHtml#escape escape} what it takes from the segment.
     */
    public Builder renderer(Kind kind, Function<TextSegment, String> renderer) {
      renderers.put(kind, Objects.requireNonNull(renderer, "renderer"));
      return this;
    }

    /** The time zone of a card's times. The default is UTC. */
    public Builder zone(ZoneId zone) {
      this.zone = Objects.requireNonNull(zone, "zone");
      return this;
    }

    /**
     * The language of a card's month names and numbers. The default is US English.
     *
     * @since 1.1.0
     */
    public Builder locale(Locale locale) {
      this.locale = Objects.requireNonNull(locale, "locale");
      return this;
    }

    /**
     * How a card writes a time in its {@linkplain #zone zone}, in place of "4 Mar 2024, 12:26". The
     * formatter keeps its own locale.
     *
     * @since 1.1.0
     */
    public Builder timeFormat(DateTimeFormatter timeFormat) {
      this.timeFormat = Objects.requireNonNull(timeFormat, "timeFormat");
      return this;
    }

    /**
     * Your words for one of a card's labels. They are text, and are escaped for you.
     *
     * @since 1.1.0
     */
    public Builder label(CardLabel label, String text) {
      Objects.requireNonNull(text, "text");
      labels.put(label, number -> text);
      return this;
    }

    /**
     * Your words for a label that has a number, chosen by that number, as plural forms need.
     *
     * @throws IllegalArgumentException if the label has no number
     * @since 1.1.0
     */
    public Builder label(CardLabel label, LongFunction<String> text) {
      if (!label.hasNumber()) {
        throw new IllegalArgumentException(label + " has no number. Give its words as a String.");
      }
      labels.put(label, Objects.requireNonNull(text, "text"));
      return this;
    }

    /** The renderer. */
    public TweetHtml build() {
      return new TweetHtml(this);
    }
  }
}
