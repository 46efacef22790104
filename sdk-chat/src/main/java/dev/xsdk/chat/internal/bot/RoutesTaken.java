package dev.xsdk.chat.internal.bot;

import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.read.HandledMessages;
import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which of a bot's routes a message and its edits have taken, so that none is taken twice. It is
 * locked until it is closed, since an edit can arrive while its original is still being handled.
 */
public final class RoutesTaken implements AutoCloseable {
  /** A sequence id holds its time in milliseconds above this many bits, as a tweet's id does. */
  private static final int TIME_SHIFT = 22;

  private final StoredRecord record;
  private final StoreLock lock;
  private final ChatMessage message;
  private final JsonObject last;

  /** Whether this edits a message whose routes were never recorded, or have expired. */
  private final boolean isForgotten;

  /**
   * @param decrypted the contents of the message, which is a text or an edit
   */
  public RoutesTaken(IncomingMessages incoming, ChatMessage message, Decrypted decrypted) {
    long original = Event.number(decrypted.subjectSequenceId());
    Optional<String> originalId = decrypted.subjectId();
    String subject = original >= 0 ? Long.toString(original) : originalId.orElse(message.id());
    String name = StoredHash.of(message.conversationId() + "," + subject);
    this.record = incoming.record("routes", name, HandledMessages.RETENTION);
    this.message = message;
    String busy = "Another version of " + message + " is still being handled.";
    this.lock = record.lock(incoming.client().transport(), Duration.ZERO, busy);
    try {
      this.last = record.read();
      long age = (decrypted.event().sequence() >> TIME_SHIFT) - (original >> TIME_SHIFT);
      // Release 1.1.0 recorded only that it had handled a message, and every record expires.
      this.isForgotten =
          last.isEmpty()
              && isEdit()
              && (age > CatchUp.MAX_AGE.toMillis()
                  || originalId
                      .filter(id -> incoming.handled().hasHandled(message, id))
                      .isPresent());
    } catch (RuntimeException | Error e) {
      lock.close();
      throw e;
    }
  }

  /** Whether this edits a message that someone else wrote. X does not check that. */
  public boolean isEditOfAnotherSender() {
    return isEdit()
        && last.string("sender").filter(sender -> !sender.equals(message.senderId())).isPresent();
  }

  /** Whether this edits a message that the bot has, or may have, handled. */
  public boolean isEditOfHandledMessage() {
    return isEdit() && (isForgotten || !last.isEmpty());
  }

  /** Whether another version of this message has, or may have, taken a route. */
  public boolean includes(String route) {
    return isForgotten
        || ((isEdit() || last.containsKey("edited"))
            && earlierRoutes().contains(StoredHash.of(route)));
  }

  /** Notes that the message has taken a route. */
  public void add(String route) {
    List<@Nullable Object> routes = new ArrayList<>(earlierRoutes());
    routes.add(StoredHash.of(route));
    JsonObject next = last.with("sender", message.senderId()).with("routes", routes);
    record.write(isEdit() ? next.with("edited", true) : next);
  }

  @Override
  public void close() {
    lock.close();
  }

  /** Another user's edit, arriving first, must not keep the author's message from its route. */
  private List<@Nullable Object> earlierRoutes() {
    return message.senderId().equals(last.get("sender")) ? last.list("routes") : List.of();
  }

  private boolean isEdit() {
    return message.kind() == ChatMessage.Kind.EDIT;
  }
}
