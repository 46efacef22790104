package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The stream rules, and a log of what has happened that each connection reads at its own pace. So
 * posting never blocks, faults keep their order among the tweets, and backfill is an earlier start.
 */
public final class StreamLog {
  /** A stream rule. */
  public record Rule(String id, String value, @Nullable String tag, Predicate<Post> test) {
    public JsonObject json() {
      return obj("id", id, "value", value, "tag", tag);
    }
  }

  /** Something for connections to do. */
  public sealed interface Entry {}

  /** A tweet, with the rules that it matched when it was posted. */
  public record Published(Post post, List<Rule> rules) implements Entry {}

  /** An X Activity event, which only the activity stream carries. */
  public record ActivityLine(String json, Instant at) implements Entry {}

  /** Text to send as it is. */
  public record Raw(String line) implements Entry {}

  /** The ways for a connection to stop. */
  public enum Ending implements Entry {
    DROP,
    MID_LINE,
    NOTICE,
    STALL,
    COMPLETE
  }

  /** One connection's position in the log. */
  public final class Reader {
    public final String operation;
    private final Deque<Entry> backlog = new ArrayDeque<>();
    private long position = end;
    private boolean isEnding;
    private boolean closed;

    private Reader(String operation) {
      this.operation = operation;
    }

    public boolean hasNext() {
      return closed || !backlog.isEmpty() || position < end;
    }

    public Entry next() {
      if (closed) {
        return Ending.DROP;
      }
      if (!backlog.isEmpty()) {
        return backlog.removeFirst();
      }
      // If the entry was already dropped from the log, disconnect, as X does with a slow reader.
      return log.getOrDefault(position++, Ending.NOTICE);
    }

    public void close() {
      closed = true;
      readers.remove(this);
      state.signal();
    }
  }

  public final Map<String, Rule> rules = new LinkedHashMap<>();
  public int connectionLimit = Integer.MAX_VALUE;

  private final FakeState state;
  private final int capacity;
  private final NavigableMap<Long, Entry> log = new TreeMap<>();
  private final List<Reader> readers = new ArrayList<>();
  private final Set<String> everOpened = new HashSet<>();
  private List<Post> samples = List.of();
  private long end;

  StreamLog(FakeState state, int capacity) {
    this.state = state;
    this.capacity = capacity;
  }

  public Rule rule(String value, @Nullable String tag) {
    return new Rule(state.ids.next(), value, tag, QueryParser.parse(state, value));
  }

  public void add(Rule rule) {
    samples = List.of();
    rules.put(rule.id, rule);
  }

  /** Adds a rule with this value, unless there is one, and gives it. */
  public Rule ensure(String value) {
    Rule rule =
        rules.values().stream()
            .filter(it -> it.value.equals(value))
            .findFirst()
            .orElseGet(() -> rule(value, null));
    add(rule);
    return rule;
  }

  public void remove(Rule rule) {
    samples = List.of();
    rules.remove(rule.id);
  }

  /**
   * Adds a rule, and has each stream start with the sample tweets until a test changes the rules.
   */
  void startWith(String value, List<Post> samples) {
    add(rule(value, "sample"));
    this.samples = samples;
  }

  void publish(Post post) {
    append(match(post));
  }

  /** Adds an entry for the connections that are open now. */
  public void append(Entry entry) {
    if (entry instanceof Ending) {
      readers.forEach(reader -> reader.isEnding = true);
    }
    log.put(end++, entry);
    if (log.size() > capacity) {
      log.pollFirstEntry();
    }
    state.signal();
  }

  /** Opens a connection that starts at {@code from}, or now, and ends at {@code to}, or never. */
  public Reader open(String operation, @Nullable Instant from, @Nullable Instant to) {
    Reader reader = new Reader(operation);
    if (everOpened.add(operation) && to == null) {
      samples.forEach(post -> reader.backlog.add(match(post)));
    }
    if (from != null) {
      for (Entry entry : log.values()) {
        Instant at = timeOf(entry);
        if (at != null && !at.isBefore(from) && (to == null || at.isBefore(to))) {
          reader.backlog.add(entry);
        }
      }
    }
    if (to != null) {
      reader.backlog.add(Ending.COMPLETE);
      reader.isEnding = true;
    }
    readers.add(reader);
    state.signal();
    return reader;
  }

  /** The connections that a tweet posted now would reach. */
  public List<Reader> live() {
    return readers.stream().filter(reader -> !reader.isEnding).toList();
  }

  /** Closes the connections of some operations, and says how many there were. */
  public int close(Predicate<String> operations) {
    List<Reader> all =
        readers.stream().filter(reader -> operations.test(reader.operation)).toList();
    all.forEach(Reader::close);
    return all.size();
  }

  private static @Nullable Instant timeOf(Entry entry) {
    if (entry instanceof Published published) {
      return published.post.createdAt;
    }
    return entry instanceof ActivityLine line ? line.at : null;
  }

  private Published match(Post post) {
    return new Published(
        post, rules.values().stream().filter(rule -> rule.test.test(post)).toList());
  }
}
