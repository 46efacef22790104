package dev.xsdk.testkit.internal.server;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a test has told the fake to do, and the record of what it was asked. */
public final class ScriptedBehavior {
  /** In place of an operation's name, every operation. */
  public static final String ANY = "*";

  private static final int REMEMBERED_REQUESTS = 10_000;
  private static final int REMEMBERED_CHARS = 16 << 20;

  /** A request as it is recorded. */
  public record Seen(String operation, ParsedRequest in, Instant at) {}

  private record Queued(String operation, FaultInjector fault, AtomicInteger timesLeft) {}

  private final Map<String, Response> stubs = new ConcurrentHashMap<>();

  @GuardedBy("this")
  private final List<Queued> queued = new ArrayList<>();

  @GuardedBy("this")
  private final Deque<Seen> seen = new ArrayDeque<>();

  @GuardedBy("this")
  private final Map<String, Long> counts = new HashMap<>();

  @GuardedBy("this")
  private Function<Seen, Optional<FaultInjector>> chooser = request -> Optional.empty();

  @GuardedBy("this")
  private long chars;

  public void stub(String operation, Response response) {
    stubs.put(operation, response);
  }

  public synchronized void fail(String operation, int times, FaultInjector fault) {
    queued.add(new Queued(operation, fault, new AtomicInteger(times)));
  }

  public synchronized void failWhen(Function<Seen, Optional<FaultInjector>> chooser) {
    this.chooser = chooser;
  }

  public synchronized List<Seen> seen(String operation) {
    return seen.stream().filter(request -> matches(operation, request)).toList();
  }

  public synchronized long count(String operation) {
    return counts.getOrDefault(operation, 0L);
  }

  @Nullable Response stubFor(String operation) {
    return stubs.get(operation);
  }

  /** Records a request, and gives what is to go wrong with it. */
  synchronized Optional<FaultInjector> receive(Seen request) {
    counts.merge(request.operation, 1L, Long::sum);
    counts.merge(ANY, 1L, Long::sum);
    seen.addLast(request);
    chars += request.in.body().length();
    while (seen.size() > REMEMBERED_REQUESTS || chars > REMEMBERED_CHARS) {
      chars -= seen.removeFirst().in.body().length();
    }
    Queued next =
        queued.stream().filter(one -> matches(one.operation, request)).findFirst().orElse(null);
    if (next == null) {
      return chooser.apply(request);
    }
    if (next.timesLeft.decrementAndGet() == 0) {
      queued.remove(next);
    }
    return Optional.of(next.fault);
  }

  private static boolean matches(String operation, Seen request) {
    return operation.equals(ANY) || operation.equals(request.operation);
  }
}
