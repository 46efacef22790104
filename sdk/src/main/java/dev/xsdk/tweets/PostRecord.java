package dev.xsdk.tweets;

import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.TweetReply;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What the state store holds for a post's key, as an immutable value.
 *
 * <ul>
 *   <li>{@code draft} and {@code uploads}: what to send, and the media that is uploaded for it.
 *   <li>{@code content}, {@code sent_after} and {@code send}: written just before a send. They are
 *       the post's digest, a time before its first send, and an id for the latest.
 *   <li>{@code ended_by}: a time by which the latest send had ended, with its outcome unknown.
 *   <li>{@code refused}: the key is free for other content. Release 1.1.0 knows no drafts, so a
 *       record that has not been sent has this too.
 *   <li>{@code reply}: X's response, once the post is known to exist.
 * </ul>
 */
record PostRecord(JsonObject json) {
  static final Duration LIFETIME = Duration.ofDays(365);

  static PostRecord posted(String digest, TweetReply response) {
    return new PostRecord(
        JsonObject.empty().with("content", digest).with("reply", Json.plain(response)));
  }

  boolean isPosted() {
    return json.containsKey("reply");
  }

  JsonObject response() {
    return json.object("reply");
  }

  /** Whether a send has gone out whose outcome is not known. */
  boolean mayBePosted() {
    return json.containsKey("sent_after");
  }

  boolean isRefused() {
    return json.containsKey("refused");
  }

  /** Whether there is nothing in it that a later execution could use. */
  boolean isBlank() {
    return !isPosted() && !mayBePosted() && draft().isEmpty() && uploads().isEmpty();
  }

  String digest() {
    return json.string("content").orElse("");
  }

  /** Empty if there is none. */
  JsonObject draft() {
    return json.object("draft");
  }

  List<JsonObject> uploads() {
    return json.objects("uploads");
  }

  Instant sentAfter() {
    return Instant.ofEpochMilli(json.integer("sent_after").orElseThrow());
  }

  Instant endedBy() {
    return Instant.ofEpochMilli(json.integer("ended_by").orElseThrow());
  }

  PostRecord withDraft(JsonObject draft) {
    return with("draft", draft).asUnsent();
  }

  PostRecord withUploads(List<JsonObject> uploads) {
    return with("uploads", uploads).asUnsent();
  }

  /** The record just before a send. No two sends leave the same text, so a lock can tell. */
  PostRecord sending(String digest, JsonObject draft, Instant now) {
    return without("ended_by", "refused")
        .with("content", digest)
        .with("draft", draft)
        .with("sent_after", json.integer("sent_after").orElse(now.toEpochMilli()))
        .with("send", UUID.randomUUID().toString());
  }

  /** Notes that the latest send had ended by now, unless an earlier time is known. */
  PostRecord ended(Instant now) {
    return json.containsKey("ended_by") ? this : with("ended_by", now.toEpochMilli());
  }

  PostRecord refused(boolean keepsDraft) {
    return (keepsDraft ? this : without("draft")).with("refused", true);
  }

  /** The record for new content, with only the uploads kept. */
  PostRecord cleared() {
    return without("content", "sent_after", "send", "ended_by").refused(false);
  }

  private PostRecord asUnsent() {
    return mayBePosted() ? this : refused(true);
  }

  private PostRecord with(String name, Object value) {
    return new PostRecord(json.with(name, value));
  }

  private PostRecord without(String... names) {
    Map<String, Object> rest = new LinkedHashMap<>(json);
    rest.keySet().removeAll(List.of(names));
    return new PostRecord(JsonObject.of(rest));
  }
}
