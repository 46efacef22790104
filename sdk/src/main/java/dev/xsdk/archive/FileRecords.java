package dev.xsdk.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The records and faults of one open file, in order.
 *
 * <p>While plenty of input is at hand, the reader cuts a few batches ahead and offers them to the
 * common fork-join pool. It decodes any batch that no other thread has started, so a busy pool only
 * makes it slower. It never waits for input while it holds a record that it could give.
 */
final class FileRecords {
  /** A record, or else the fault in its place. After a fatal one the archive ends. */
  record Outcome(@Nullable ArchiveRecord record, @Nullable ArchiveException fault, boolean fatal) {}

  private static final int BATCH_BYTES = 32 * 1024;
  private static final int MAX_BATCH_RECORDS = 256;

  /** More than a pipe holds, so that a live stream is read one record at a time. */
  private static final int PLENTY = 128 * 1024;

  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
  private static final int MAX_BATCHES = PROCESSORS == 1 ? 1 : 2 * Math.min(PROCESSORS, 8) + 2;

  /** Decoded records take several times their size, so a small heap gets less of them. */
  private static final long MAX_BYTES_AHEAD =
      Math.min(4 << 20, Runtime.getRuntime().maxMemory() / 128);

  private final String name;
  private final InputStream source;
  private final Utf8Input text;
  private final RecordSplitter splitter;
  private final RecordDecoder decoder;
  private final Deque<Batch> batches = new ArrayDeque<>();
  private Deque<Outcome> ready = new ArrayDeque<>();
  private long bytesAhead;
  private boolean ended;

  private FileRecords(ArchiveFile file, InputStream source, Charset charset) throws IOException {
    this.name = file.name();
    this.source = source;
    this.text = Utf8Input.open(source, charset);
    this.splitter = new RecordSplitter(text);
    this.decoder = new RecordDecoder(text, file.account());
  }

  static FileRecords open(ArchiveFile file, Charset charset) {
    InputStream source = null;
    try {
      source = file.opener().open();
      return new FileRecords(file, source, charset);
    } catch (IOException e) {
      release(source);
      throw ArchiveException.unreadable(file.name(), 0, e);
    }
  }

  static void release(@Nullable Closeable input) {
    try {
      if (input != null) {
        input.close();
      }
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
      System.getLogger(Archive.class.getName())
          .log(System.Logger.Level.DEBUG, "Could not close an archive", e);
    }
  }

  /** Null at the end of the file. */
  @Nullable Outcome next() {
    while (ready.isEmpty()) {
      cutAhead();
      Batch first = batches.poll();
      if (first == null) {
        return null;
      }
      first.run();
      // While another thread is busy with the first batch, there may be later ones to do.
      for (Batch later : batches) {
        if (first.outcomes.isDone()) {
          break;
        }
        later.run();
      }
      bytesAhead -= first.bytes;
      ready = first.join();
    }
    return ready.poll();
  }

  void close() {
    release(text.bytes);
  }

  private void cutAhead() {
    while (!ended && batches.size() < MAX_BATCHES && bytesAhead < MAX_BYTES_AHEAD) {
      boolean plenty = hasPlenty();
      if (!plenty && !batches.isEmpty()) {
        return;
      }
      Batch batch = new Batch();
      do {
        cutOne(batch);
      } while (plenty && !ended && !batch.isFull());
      batches.add(batch);
      bytesAhead += batch.bytes;
      if (plenty && MAX_BATCHES > 1 && batch.bytes < MAX_BYTES_AHEAD) {
        ForkJoinPool.commonPool().execute(batch);
      }
    }
  }

  private boolean hasPlenty() {
    try {
      return source.available() >= PLENTY;
    } catch (IOException cannotTell) {
      return false;
    }
  }

  private void cutOne(Batch batch) {
    try {
      RawRecord raw = splitter.next();
      ended = raw == null;
      if (raw != null) {
        long line = splitter.line();
        String variable = splitter.variable();
        batch.bytes += raw.json().length;
        batch.steps.add(out -> decode(raw, line, variable, out));
      }
    } catch (BadRecordException bad) {
      Outcome fault = fault(splitter.line(), bad);
      batch.steps.add(out -> out.add(fault));
    } catch (IOException e) {
      ended = true;
      var fault = new Outcome(null, ArchiveException.unreadable(name, splitter.line(), e), true);
      batch.steps.add(out -> out.add(fault));
    }
  }

  private void decode(RawRecord raw, long line, String variable, Deque<Outcome> out) {
    try {
      DecodedRecord decoded = decoder.decode(raw, variable);
      decoded.refused().forEach(bad -> out.add(fault(line, bad)));
      out.add(new Outcome(new ArchiveRecord(line, raw.json(), decoded), null, false));
    } catch (BadRecordException bad) {
      out.add(fault(line, bad));
    }
  }

  private Outcome fault(long line, BadRecordException bad) {
    return new Outcome(null, ArchiveException.of(name, line, bad), false);
  }

  /** Records that one thread decodes together: whichever thread runs it first. */
  private static final class Batch implements Runnable {
    final List<Consumer<Deque<Outcome>>> steps = new ArrayList<>();
    final CompletableFuture<Deque<Outcome>> outcomes = new CompletableFuture<>();
    private final AtomicBoolean started = new AtomicBoolean();
    long bytes;

    boolean isFull() {
      return bytes >= BATCH_BYTES || steps.size() >= MAX_BATCH_RECORDS;
    }

    @Override
    public void run() {
      if (started.compareAndSet(false, true)) {
        try {
          Deque<Outcome> all = new ArrayDeque<>();
          steps.forEach(step -> step.accept(all));
          outcomes.complete(all);
        } catch (RuntimeException | Error e) {
          outcomes.completeExceptionally(e);
        }
      }
    }

    /** Waits for the outcomes, and drops the input, since the pool's queue may hold this long. */
    Deque<Outcome> join() {
      try {
        Deque<Outcome> all = outcomes.join();
        steps.clear();
        return all;
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
      }
    }
  }
}
