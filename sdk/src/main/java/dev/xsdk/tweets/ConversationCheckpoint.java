package dev.xsdk.tweets;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.json.JsonObject;
import java.util.Collection;
import java.util.List;

/**
 * How far the searches of a request have come. It holds ids and no page token, so it never expires,
 * and still works once a conversation has moved from recent search to the full archive.
 *
 * @param job names the request
 * @param done conversations whose search has ended. A file's line has only those that it ends.
 * @param current the conversations of the search that is under way, oldest first
 * @param until the oldest tweet that this search has returned; empty if there is none yet
 */
record ConversationCheckpoint(
    String job, Collection<String> done, List<String> current, String until) {
  private static final StoredFormat FORMAT = new StoredFormat("a conversation's checkpoint", 1);

  static ConversationCheckpoint parse(String text, String job) {
    JsonObject json;
    try {
      json = FORMAT.read(text);
    } catch (DecodeException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    String owner = json.string("job").orElse("something else");
    if (!owner.equals(job)) {
      throw new IllegalArgumentException("This checkpoint is for " + owner + ", not " + job);
    }
    return new ConversationCheckpoint(
        job, ids(json, "done"), ids(json, "current"), json.string("until").orElse(""));
  }

  ConversationCheckpoint withDone(Collection<String> ids) {
    return new ConversationCheckpoint(job, ids, current, until);
  }

  ConversationCheckpoint at(List<String> roots, String oldestTweet) {
    return new ConversationCheckpoint(job, List.of(), roots, oldestTweet);
  }

  String text() {
    return FORMAT.write(
        JsonObject.empty()
            .with("job", job)
            .with("done", done)
            .with("current", current)
            .with("until", until));
  }

  private static List<String> ids(JsonObject json, String key) {
    return json.list(key).stream().map(String::valueOf).toList();
  }
}
