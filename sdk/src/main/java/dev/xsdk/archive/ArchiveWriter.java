package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xsdk.archive.internal.SavedFiles;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.paging.AffordableLookup;
import dev.xsdk.core.internal.paging.PagedCall;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.paging.LookupRequest;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.core.paging.Pager;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Saves v2 responses as JSON Lines, which {@link Archive} reads. After a crash, an outage or a
 * spent budget, running the same code again continues where the file ends.
 *
 * <pre>{@code
 * ArchiveWriter.save(Path.of("tea.jsonl"), client.tweets().search("#tea").limit(5000));
 * }</pre>
 *
 * <p>Each line is one response with the checkpoint after it, and is on the disk before the next
 * request is sent. A crash therefore costs at most one response. A failure to write is an {@link
 * dev.xsdk.core.error.XException}. A writer is for one thread.
 *
 * @since 1.2.0
 */
public final class ArchiveWriter implements AutoCloseable {
  /** In a position: the items that are saved already from the page after its checkpoint. */
  private static final String SAVED_ITEMS = "saved";

  /** In a lookup's position: the fingerprint of its ids. */
  private static final String IDS = "ids";

  private final String name;
  private @Nullable JobFile file;
  private OutputStream stream = OutputStream.nullOutputStream();
  private Consumer<? super Model> listener = response -> {};
  private JsonObject position = JsonObject.empty();
  private long itemCount;
  private int lookupSize = AffordableLookup.MAX_IDS;

  private ArchiveWriter(String name) {
    this.name = name;
  }

  /**
   * Saves a listing to a file, or continues to. It opens the file with the operation's name as its
   * job, calls {@link #appendAll(PagedRequest)}, and closes it.
   *
   * @return the number of items in the file
   */
  public static long save(Path file, PagedRequest<?, ? extends Model, ?> request) {
    try (ArchiveWriter writer = open(file, request.operation().name())) {
      writer.appendAll(request);
      return writer.itemCount();
    }
  }

  /**
   * Opens or creates a file, locks it against other writers, and drops a half-written last line.
   *
   * @param job any name for what the file holds, which must be the same in each run
   * @throws IllegalStateException if another writer has the file, or it holds anything but this
   *     job's lines. It is then left as it is.
   */
  public static ArchiveWriter open(Path file, String job) {
    ArchiveWriter writer = new ArchiveWriter(file.toString());
    try {
      writer.file = JobFile.open(file, requireNonNull(job, "job"), writer::advance);
    } catch (IOException e) {
      throw SavedFiles.unwritable(file, e);
    }
    return writer;
  }

  /**
   * A writer to a stream, which it flushes after each line and never closes. Its lines have no
   * checkpoints. A closed pipe stops the paging, even behind {@code System.out}.
   */
  public static ArchiveWriter to(OutputStream stream) {
    ArchiveWriter writer = new ArchiveWriter("the output");
    writer.stream = requireNonNull(stream, "stream");
    return writer;
  }

  /** Calls a listener with each response once it is saved, for example to show progress. */
  public ArchiveWriter onAppend(Consumer<? super Model> listener) {
    this.listener = requireNonNull(listener, "listener");
    return this;
  }

  /** Sets the most ids in one request of a lookup, from 1 to 100. The default is 100. */
  public ArchiveWriter lookupSize(int ids) {
    this.lookupSize = Arguments.within("lookupSize", ids, 1, AffordableLookup.MAX_IDS);
    return this;
  }

  /**
   * Fetches and saves the pages of a listing that the file does not have yet. The request's {@code
   * limit} counts the items of all runs together, and the last page is cut to meet it exactly.
   *
   * @return the number of items that this call added
   * @throws IllegalArgumentException if it is not a v2 listing, or the file was begun with other
   *     arguments
   */
  public long appendAll(PagedRequest<?, ? extends Model, ?> request) {
    Call<? extends Model> call = Requests.callOf(request);
    if (!call.endpoint().path().startsWith("/2/")) {
      throw new IllegalArgumentException(
          "Only v2 listings can be saved, not " + call.endpoint().name());
    }
    long limit = PagedCall.limitOf(call);
    long before = itemCount;
    if (before >= limit) {
      return 0;
    }
    Set<@Nullable Object> saved = new LinkedHashSet<>(position.list(SAVED_ITEMS));
    Pager<? extends Model> pages = remainder(request, limit, saved.size()).pages();
    String start = pages.checkpoint();
    for (Model page : pages) {
      JsonObject response = page.toJsonObject();
      List<JsonObject> items = response.objects("data");
      List<JsonObject> unsaved = items.stream().filter(it -> !saved.contains(key(it))).toList();
      List<JsonObject> kept = unsaved.stream().limit(limit - itemCount).toList();
      if (kept.size() < unsaved.size()) {
        // A run with a higher limit must fetch this page again, and skip these items.
        kept.forEach(item -> saved.add(key(item)));
      } else {
        items.forEach(item -> saved.remove(key(item)));
        start = pages.checkpoint();
      }
      write(
          kept.size() == items.size() ? page : withItems(call, response, kept),
          saved.isEmpty() ? at(start) : at(start).with(SAVED_ITEMS, List.copyOf(saved)));
      if (itemCount >= limit) {
        break;
      }
    }
    return itemCount - before;
  }

  /** As {@link #appendAll(List, long, Function)}, with no limit. */
  public long appendAll(
      List<String> ids, Function<List<String>, LookupRequest<?, ? extends Model>> lookup) {
    return appendAll(ids, Long.MAX_VALUE, lookup);
  }

  /**
   * Looks up and saves the ids that the file does not have yet: 100 at a time, or fewer near the
   * end of a budget. The {@code errors} of each response say why an id gave nothing.
   *
   * <pre>{@code
   * try (ArchiveWriter writer = ArchiveWriter.open(Path.of("tweets.jsonl"), "my list")) {
   *   writer.appendAll(IdFile.tweets(Path.of("ids.txt")), ids -> client.tweets().lookup(ids));
   * }
   * }</pre>
   *
   * @param limit stops once the file has this many items
   * @param lookup makes the request for some of the ids
   * @return the number of items that this call added
   * @throws IllegalStateException if the file was begun with other ids
   */
  public long appendAll(
      List<String> ids,
      long limit,
      Function<List<String>, LookupRequest<?, ? extends Model>> lookup) {
    String fingerprint = JobFile.fingerprint(ids);
    String start = checkpoint().orElse("0");
    if (!position.string(IDS).orElse(fingerprint).equals(fingerprint)
        || !start.matches("[0-9]{1,9}")) {
      throw new IllegalStateException(name + " was not begun with these ids. Name a new file.");
    }
    long before = itemCount;
    for (int done = Integer.parseInt(start); done < ids.size() && itemCount < limit; ) {
      int wanted = (int) Math.min(Math.min(lookupSize, ids.size() - done), limit - itemCount);
      AffordableLookup<Model> part =
          AffordableLookup.of(
              ids.subList(done, done + wanted), some -> lookup.apply(some).execute());
      done += part.count();
      write(part.response(), at(Integer.toString(done)).with(IDS, fingerprint));
    }
    return itemCount - before;
  }

  /**
   * Saves one response, or one event of a stream.
   *
   * @param checkpoint where to continue after it, in any form that you like
   */
  public void append(Model response, String checkpoint) {
    write(response, at(requireNonNull(checkpoint, "checkpoint")));
  }

  /** The last line's checkpoint. For a lookup, it is the number of ids that are done. */
  public Optional<String> checkpoint() {
    return position.string(SavedFiles.CHECKPOINT);
  }

  /** The number of tweets, users or other items that are saved, without those in includes. */
  public long itemCount() {
    return itemCount;
  }

  /**
   * Reads what is saved. Use this while the writer is open, because on Linux and macOS opening the
   * file a second time ends the lock. For a writer to a stream, the archive is empty.
   */
  public Archive read() {
    return Archive.open(file == null ? InputStream.nullInputStream() : file.content());
  }

  /** Closes and unlocks the file. */
  @Override
  public void close() {
    FileRecords.release(file);
  }

  @SuppressWarnings("unchecked") // An option of a request returns one of the same class.
  private <R extends PagedRequest<?, ?, ?>> R remainder(R request, long limit, int skipped) {
    R rest = checkpoint().map(it -> (R) request.resumeFrom(it)).orElse(request);
    return limit == Long.MAX_VALUE ? rest : (R) rest.limit(limit - itemCount + skipped);
  }

  private void write(Model model, JsonObject next) {
    JsonObject response = model.toJsonObject();
    try {
      if (file != null) {
        file.append(response, next);
      } else {
        stream.write((response.toJson() + "\n").getBytes(UTF_8));
        stream.flush();
        if (stream instanceof PrintStream print && print.checkError()) {
          throw new IOException("it is closed");
        }
      }
    } catch (IOException e) {
      throw SavedFiles.unwritable(name, e);
    }
    advance(response, next);
    listener.accept(model);
  }

  private void advance(JsonObject response, JsonObject next) {
    position = next;
    itemCount += response.get("data") instanceof JsonObject ? 1 : response.list("data").size();
  }

  private static JsonObject at(String checkpoint) {
    return JsonObject.empty().with(SavedFiles.CHECKPOINT, checkpoint);
  }

  private static String key(JsonObject item) {
    return item.string("id").orElseGet(item::toJson);
  }

  private static Model withItems(
      Call<? extends Model> call, JsonObject page, List<JsonObject> items) {
    JsonObject cut =
        page.with("data", items)
            .with("meta", page.object("meta").with("result_count", items.size()));
    return requireNonNull(Json.convert(cut, requireNonNull(call.endpoint().codec())));
  }
}
