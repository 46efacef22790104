package dev.xsdk.tweets;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.json.JsonObject;
import java.util.Map;
import java.util.TreeMap;

/**
 * How far the searches of a request have come. Conversations are searched in the order of their
 * ids, several at a time, newest tweet first. It holds ids and no page token, so it never expires,
 * and still works once a conversation has moved from recent search to the full archive.
 *
 * @param job names the request
 * @param done every conversation up to this id is finished; empty at the start
 * @param last the last conversation of the search that is under way; empty if none is
 * @param until the oldest tweet that this search has returned; empty if there is none yet
 */
record ConversationCheckpoint(String job, String done, String last, String until) {
  private static final StoredFormat FORMAT = new StoredFormat("a conversation's checkpoint", 1);

  static ConversationCheckpoint start(String job) {
    return new ConversationCheckpoint(job, "", "", "");
  }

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
        job,
        json.string("done").orElse(""),
        json.string("last").orElse(""),
        json.string("until").orElse(""));
  }

  ConversationCheckpoint within(String lastOfSearch, String oldestTweet) {
    return new ConversationCheckpoint(job, done, lastOfSearch, oldestTweet);
  }

  ConversationCheckpoint after(String lastOfSearch) {
    return new ConversationCheckpoint(job, lastOfSearch, "", "");
  }

  String text() {
    return FORMAT.write(
        new TreeMap<>(Map.of("job", job, "done", done, "last", last, "until", until)));
  }
}
