package dev.xsdk.tweets;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.json.JsonObject;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * How far the searches of a {@link ConversationRequest} have come. Its checkpoint holds ids and no
 * page token, so it never expires, and still works once a conversation has moved from recent search
 * to the full archive.
 */
final class SearchProgress {
  private static final StoredFormat FORMAT = new StoredFormat("a conversation's checkpoint", 1);

  /** The conversations whose search has ended. */
  final Set<String> done = new LinkedHashSet<>();

  /** The conversations of the search that is under way, oldest first. */
  List<String> current = List.of();

  /** The oldest tweet that this search has returned; empty if there is none yet. */
  String until = "";

  private final String job;

  SearchProgress(String job) {
    this.job = job;
  }

  /** A file's line lists only the searches that it {@code ended}, since resuming adds them up. */
  String checkpoint(Collection<String> ended) {
    JsonObject json = JsonObject.empty().with("job", job).with("done", ended);
    return FORMAT.write(json.with("current", current).with("until", until));
  }

  void resume(String checkpoint) {
    JsonObject json;
    try {
      json = FORMAT.read(checkpoint);
    } catch (DecodeException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    String owner = json.string("job").orElse("something else");
    if (!owner.equals(job)) {
      throw new IllegalArgumentException("This checkpoint is for " + owner + ", not " + job);
    }
    json.list("done").forEach(id -> done.add(String.valueOf(id)));
    current = json.list("current").stream().map(String::valueOf).toList();
    until = json.string("until").orElse("");
  }
}
