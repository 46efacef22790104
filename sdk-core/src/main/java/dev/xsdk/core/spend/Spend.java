package dev.xsdk.core.spend;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.json.JsonObject;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An estimate of what calls have cost, in US dollars, at one moment. It is not X's bill: X leaves
 * some of its rules unstated, and the store sees only the calls of the clients that share it.
 *
 * <pre>{@code
 * Spend spend = client.spend();
 * System.out.println(spend.total() + " " + spend.byOperation());
 * }</pre>
 */
public final class Spend {
  private static final long VERSION = 1;

  private final List<Line> lines;

  private Spend(List<Line> lines) {
    this.lines = lines;
  }

  /** The estimate that these lines add up to. Lines of one operation and kind are joined. */
  public static Spend of(Collection<Line> lines) {
    Map<Line, Line> joined =
        new TreeMap<>(Comparator.comparing(Line::operation).thenComparing(Line::kind));
    for (Line line : lines) {
      joined.merge(line, line, Line::plus);
    }
    return new Spend(List.copyOf(joined.values()));
  }

  /** The whole amount. */
  public BigDecimal total() {
    return Money.dollars(lines.stream().mapToLong(line -> line.micros).sum());
  }

  /** The amount for each operation, such as {@code tweets.search}. */
  public Map<String, BigDecimal> byOperation() {
    return sums(Line::operation);
  }

  /** The amount for each kind of the price table, such as {@code post}. */
  public Map<String, BigDecimal> byKind() {
    return sums(Line::kind);
  }

  /** One line for each operation and kind, in the order of their names. */
  public List<Line> lines() {
    return lines;
  }

  /**
   * This estimate as JSON, which is what an {@code ObjectMapper} writes: {@code total}, {@code
   * byOperation}, {@code byKind} and {@code lines}, with the format's {@code version}.
   *
   * @since 1.1.0
   */
  @JsonValue
  public JsonObject toJsonObject() {
    return JsonObject.empty()
        .with("version", VERSION)
        .with("total", total())
        .with("byOperation", byOperation())
        .with("byKind", byKind())
        .with("lines", lines.stream().map(Line::toJsonObject).toList());
  }

  /**
   * Reads what {@link #toJsonObject()} gave. An {@code ObjectMapper} calls this.
   *
   * @throws DecodeException if it is something else, or of a later version
   * @since 1.1.0
   */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Spend fromJsonObject(Map<String, ?> json) {
    JsonObject saved = JsonObject.of(json);
    if (saved.integer("version").orElse(0L) != VERSION) {
      throw new DecodeException("This JSON is not a Spend of version " + VERSION + ".", null);
    }
    return of(saved.objects("lines").stream().map(Line::fromJsonObject).toList());
  }

  private Map<String, BigDecimal> sums(Function<Line, String> key) {
    Map<String, Long> micros = new TreeMap<>();
    lines.forEach(line -> micros.merge(key.apply(line), line.micros, Long::sum));
    Map<String, BigDecimal> dollars = new TreeMap<>();
    micros.forEach((name, sum) -> dollars.put(name, Money.dollars(sum)));
    return Collections.unmodifiableMap(dollars);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spend that && lines.equals(that.lines);
  }

  @Override
  public int hashCode() {
    return lines.hashCode();
  }

  @Override
  public String toString() {
    return "About $" + total().toPlainString() + " " + lines;
  }

  /** What one operation spent on one kind of resource or request. */
  public static final class Line {
    private final String operation;
    private final String kind;
    private final long count;
    private final long micros;

    private Line(String operation, String kind, long count, long micros) {
      this.operation = operation;
      this.kind = kind;
      this.count = count;
      this.micros = micros;
    }

    /** A line, as a store makes one, with its amount in millionths of a dollar. */
    public static Line of(String operation, String kind, long count, long micros) {
      return new Line(operation, kind, count, micros);
    }

    Line plus(Line other) {
      return of(operation, kind, count + other.count, micros + other.micros);
    }

    /** The operation's name. */
    public String operation() {
      return operation;
    }

    /** The kind in the price table. */
    public String kind() {
      return kind;
    }

    /** How many were billed. A resource counts once in a UTC day, for the first call to read it. */
    public long count() {
      return count;
    }

    /** What they cost. */
    public BigDecimal amount() {
      return Money.dollars(micros);
    }

    /**
     * This line as JSON, which is what an {@code ObjectMapper} writes.
     *
     * @since 1.1.0
     */
    @JsonValue
    public JsonObject toJsonObject() {
      return JsonObject.empty()
          .with("operation", operation)
          .with("kind", kind)
          .with("count", count)
          .with("amount", amount());
    }

    /**
     * Reads what {@link #toJsonObject()} gave. An {@code ObjectMapper} calls this.
     *
     * @throws DecodeException if a key is missing or of another type
     * @since 1.1.0
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Line fromJsonObject(Map<String, ?> json) {
      JsonObject saved = JsonObject.of(json);
      if (saved.get("operation") instanceof String operation
          && saved.get("kind") instanceof String kind
          && saved.get("count") instanceof Long count
          && saved.get("amount") instanceof Number dollars) {
        return of(operation, kind, count, Math.round(dollars.doubleValue() * 1_000_000));
      }
      throw new DecodeException(
          "A line of a Spend needs an operation, a kind, a count and an amount.", null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Line that
          && operation.equals(that.operation)
          && kind.equals(that.kind)
          && count == that.count
          && micros == that.micros;
    }

    @Override
    public int hashCode() {
      return Objects.hash(operation, kind, count, micros);
    }

    @Override
    public String toString() {
      return operation + ": " + count + " x " + kind + " = $" + amount().toPlainString();
    }
  }
}
