package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.millis;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Direct Message, which both versions of the API can read.
 *
 * @param members who can still see it
 * @param recipient null in a group, which v1.1 does not show
 * @param v2Text the v2 text and entities
 * @param data the v1.1 {@code message_data}
 */
public record Message(
    String id,
    Instant at,
    String conversationId,
    Set<String> members,
    Account sender,
    @Nullable Account recipient,
    JsonObject v2Text,
    JsonObject data,
    List<String> mediaKeys,
    @Nullable String welcomeId) {

  public JsonObject v2() {
    return fields(v2Text)
        .put("id", id)
        .put("event_type", "MessageCreate")
        .put("dm_conversation_id", conversationId)
        .put("created_at", iso(at))
        .put("sender_id", sender.id)
        .put("attachments", mediaKeys.isEmpty() ? null : obj("media_keys", mediaKeys))
        .json();
  }

  public JsonObject v1() {
    JsonObject target = obj("recipient_id", recipient == null ? null : recipient.id);
    return fields()
        .put("type", "message_create")
        .put("id", id)
        .put("created_timestamp", millis(at))
        .put("initiated_via", welcomeId == null ? null : obj("welcome_message_id", welcomeId))
        .put("message_create", obj("target", target, "sender_id", sender.id, "message_data", data))
        .json();
  }
}
