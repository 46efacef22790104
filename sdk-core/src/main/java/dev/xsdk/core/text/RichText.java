package dev.xsdk.core.text;

import dev.xsdk.core.text.TextSegment.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An unescaped text, split into segments. The segments, joined, are exactly the text.
 *
 * <pre>{@code
 * RichText draft = RichText.scan("Hello @XDevelopers");
 * RichText delivered =
 *     RichText.builder("😀 #go").escaped(true).add(TextEntity.hashtag("go").at(2, 5)).build();
 * delivered.segments(); // PLAIN[0,3), HASHTAG[3,6)
 * }</pre>
 */
public final class RichText {
  private final String text;
  private final List<TextSegment> segments;
  private final List<TextAnnotation> annotations;
  private final int displayStart;
  private final int displayEnd;

  private RichText(
      String text,
      List<TextSegment> entities,
      List<TextAnnotation> annotations,
      int displayStart,
      int displayEnd) {
    List<TextSegment> all = new ArrayList<>();
    int from = 0;
    for (TextSegment entity : entities) {
      addPlain(all, text, from, entity.start());
      all.add(entity);
      from = entity.end();
    }
    addPlain(all, text, from, text.length());
    this.text = text;
    this.segments = List.copyOf(all);
    this.annotations = List.copyOf(annotations);
    this.displayStart = displayStart;
    this.displayEnd = displayEnd;
  }

  private static void addPlain(List<TextSegment> segments, String text, int start, int end) {
    if (start < end) {
      segments.add(new TextSegment(Kind.PLAIN, start, text.substring(start, end), null));
    }
  }

  /** An unescaped text with the entities that {@link TweetText#entities} finds in it. */
  public static RichText scan(String text) {
    return new RichText(text, EntityScanner.scan(text), List.of(), 0, text.length());
  }

  /** Starts from a text exactly as its source delivered it. */
  public static Builder builder(String deliveredText) {
    return new Builder(deliveredText);
  }

  /** The whole text, unescaped. */
  public String text() {
    return text;
  }

  /** Every segment, in order. None is empty. */
  public List<TextSegment> segments() {
    return segments;
  }

  /** The segments that are not plain. */
  public List<TextSegment> entities() {
    return segments.stream().filter(segment -> segment.kind() != Kind.PLAIN).toList();
  }

  /** What X inferred from the words. Only v2 tweets have any. */
  public List<TextAnnotation> annotations() {
    return annotations;
  }

  /** The index after the mentions that open a reply and that X does not show; often 0. */
  public int displayStart() {
    return displayStart;
  }

  /** The index before the links to attachments that X does not show; often the text's length. */
  public int displayEnd() {
    return displayEnd;
  }

  /** The part that X shows, from {@link #displayStart()} to {@link #displayEnd()}. */
  public RichText displayed() {
    return slice(displayStart, displayEnd);
  }

  /**
   * A part of this text, with offsets counted from its start. An entity that is cut becomes plain.
   *
   * @throws IndexOutOfBoundsException where {@link String#substring(int, int)} would
   */
  public RichText slice(int start, int end) {
    return new RichText(
        text.substring(start, end),
        entities().stream()
            .filter(entity -> entity.start() >= start && entity.end() <= end)
            .map(entity -> entity.movedTo(entity.start() - start))
            .toList(),
        annotations.stream()
            .filter(note -> note.start() >= start && note.end() <= end)
            .map(note -> new TextAnnotation(note.type(), note.text(), note.start() - start))
            .toList(),
        0,
        end - start);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RichText that
        && segments.equals(that.segments)
        && annotations.equals(that.annotations)
        && displayStart == that.displayStart
        && displayEnd == that.displayEnd;
  }

  @Override
  public int hashCode() {
    return segments.hashCode();
  }

  /** The text. */
  @Override
  public String toString() {
    return text;
  }

  /**
   * Joins a text with what its source says about it. Wrong data never throws and never changes the
   * text: an entity whose offsets miss is looked for nearby, and is otherwise left out.
   */
  public static final class Builder {
    private record Inferred(String type, String words, int start) {}

    private final String delivered;
    private final List<TextEntity> entities = new ArrayList<>();
    private final List<Inferred> inferred = new ArrayList<>();
    private @Nullable String answered;
    private boolean escaped;
    private boolean scan;
    private int rangeStart;
    private int rangeEnd = Integer.MAX_VALUE;

    private Builder(String delivered) {
      this.delivered = Objects.requireNonNull(delivered, "deliveredText");
    }

    /**
     * Whether the source wrote {@code & < >} as HTML escapes. X does in tweets and Direct Messages,
     * and does not in bios and long posts. The default is false.
     */
    public Builder escaped(boolean escaped) {
      this.escaped = escaped;
      return this;
    }

    /** Adds an entity. */
    public Builder add(TextEntity entity) {
      entities.add(Objects.requireNonNull(entity, "entity"));
      return this;
    }

    /** Adds an annotation. Its words give its end, so X's inclusive end is not needed. */
    public Builder addAnnotation(String type, String words, int start) {
      Objects.requireNonNull(type, "type");
      inferred.add(new Inferred(type, Objects.requireNonNull(words, "words"), start));
      return this;
    }

    /**
     * Whether to look for the entities that were not added, for a source that reports some kinds or
     * none. The default is false.
     */
    public Builder scan(boolean scan) {
      this.scan = scan;
      return this;
    }

    /**
     * X's {@code display_text_range}. X counts it in more than one way, so it is followed only as
     * far as it hides whole mentions at the start and whole links at the end.
     */
    public Builder displayRange(int start, int end) {
      rangeStart = start;
      rangeEnd = end;
      return this;
    }

    /**
     * The user name of the account that a reply answers, or null. If the text opens with that name,
     * all of its opening mentions are hidden, unless the display range says which are. Some sources
     * give no range, or one that always starts at 0.
     *
     * @since 1.2.0
     */
    public Builder replyingTo(@Nullable String username) {
      answered = username;
      return this;
    }

    /** The text with its segments. */
    public RichText build() {
      DeliveredText source = new DeliveredText(delivered, escaped);
      EntityLocator locator = new EntityLocator(source);
      locator.locate(entities);
      if (scan) {
        locator.scanTheRest();
      }
      List<TextAnnotation> annotations = new ArrayList<>();
      for (Inferred each : inferred) {
        locator.annotation(each.type, each.words, each.start).ifPresent(annotations::add);
      }
      List<TextSegment> found = locator.found();
      int end = displayEnd(source.text, found, source.index(rangeEnd));
      int start = displayStart(source.text, found, source.index(rangeStart));
      if (start == 0 && !found.isEmpty() && found.get(0).value().equalsIgnoreCase(answered)) {
        start = displayStart(source.text, found, end);
      }
      return new RichText(source.text, found, annotations, Math.min(start, end), end);
    }

    private static int displayStart(String text, List<TextSegment> entities, int claimed) {
      int start = 0;
      for (TextSegment entity : entities) {
        if (entity.kind() != Kind.MENTION || entity.start() != start || entity.end() > claimed) {
          break;
        }
        start = entity.end();
        while (start < text.length() && CharacterClasses.isSpace(text.charAt(start))) {
          start++;
        }
      }
      return start;
    }

    private static int displayEnd(String text, List<TextSegment> entities, int claimed) {
      int end = text.length();
      int run = end;
      for (int i = entities.size() - 1; i >= 0; i--) {
        TextSegment entity = entities.get(i);
        boolean link = entity.kind() == Kind.LINK || entity.kind() == Kind.MEDIA_LINK;
        if (!link || entity.end() != run || entity.start() < claimed) {
          break;
        }
        run = entity.start();
        while (run > 0 && CharacterClasses.isSpace(text.charAt(run - 1))) {
          run--;
        }
        // A range counted without escapes ends early, and must not hide a link that was typed.
        if (run <= claimed || (entity.kind() == Kind.MEDIA_LINK && entity.end() == end)) {
          end = run;
        }
      }
      return end;
    }
  }
}
