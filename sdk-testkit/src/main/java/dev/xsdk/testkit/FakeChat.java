package dev.xsdk.testkit;

import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageContents;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyOption;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyOptionsRequest;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.ChatApp;
import dev.xsdk.testkit.internal.state.FakeState;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a {@link FakeUser} does in Chat, in X's own app. The user has real keys, and the fake stores
 * and delivers real ciphertext. These actions make no request and meet no fault, but they reach the
 * activity stream and webhooks. This class needs x-sdk-chat on the class path.
 *
 * <pre>{@code
 * FakeChat ann = x.user("ann").chat();
 * ann.send(x.me(), "hours");
 * x.webhooks().awaitDeliveries();
 * List<ChatMessage> conversation = ann.messagesWith(x.me());
 * }</pre>
 *
 * <p>Each user but {@link FakeX#me()} has keys from the moment that anyone needs them.
 *
 * @since 1.1.0
 */
public final class FakeChat {
  private final FakeState state;
  private final Account account;

  FakeChat(FakeState state, Account account) {
    this.state = state;
    this.account = account;
  }

  /** The user's keys, registered already, with which an {@code XChat} can act for them. */
  public ChatKeys keys() {
    Author author = state.get(() -> ChatApp.author(state, account));
    return ChatKeys.fromBytes(
        ByteBuffer.allocate(64)
            .put(author.identity().toBytes())
            .put(author.signing().toBytes())
            .array());
  }

  /**
   * Registers new keys, as on a new phone. X then refuses messages under the old conversation key.
   */
  public void changeKeys() {
    state.run(() -> state.chat().keys.generate(account));
  }

  /** Makes this a user who has not set up Chat, and so sends and receives only plaintext. */
  public void removeKeys() {
    state.run(() -> state.chat().keys.remove(account));
  }

  /**
   * Sends an encrypted message, and starts the conversation if need be.
   *
   * @throws IllegalStateException if the recipient has not registered keys
   */
  public ChatMessage send(FakeUser to, String text) {
    return with(to, app -> app.send(message(text)));
  }

  /** Sends a stranger's first message: a message request, in plaintext. */
  public ChatMessage sendRequest(FakeUser to, String text) {
    return with(to, app -> app.sendPlaintext(message(text), true));
  }

  /**
   * As {@link #sendRequest}, but X files the request as low quality.
   *
   * @since 1.2.0
   */
  public ChatMessage sendSpamRequest(FakeUser to, String text) {
    with(to, app -> app.conversation().isSpam = true);
    return sendRequest(to, text);
  }

  /** Whether a message request of this user's still waits to be accepted. */
  public boolean hasPendingRequest(FakeUser to) {
    return with(to, app -> app.conversation().requested.contains(to.id()));
  }

  /** Sends an encrypted file. */
  public ChatMessage sendFile(FakeUser to, String name, byte[] bytes) {
    return with(to, app -> app.sendFile(name, bytes));
  }

  /** Answers a message with a quote of it. */
  public ChatMessage reply(ChatMessage message, String text) {
    return in(
        message.conversationId(),
        app -> {
          Struct preview = app.find(message.sequenceId()).preview();
          return app.send(
              Contents.message(
                  Contents.text(text).with(MessageContents.REPLYING_TO_PREVIEW, preview)));
        });
  }

  /** Reacts to a message. */
  public ChatMessage react(ChatMessage message, String emoji) {
    Struct reaction =
        Contents.reaction(MessageEntryContents.REACTION_ADD, message.sequenceId(), emoji);
    return in(message.conversationId(), app -> app.send(reaction));
  }

  /** Changes the text of one of this user's messages. */
  public ChatMessage edit(ChatMessage message, String text) {
    if (!message.senderId().equals(account.id)) {
      throw new IllegalArgumentException(message + " is not by @" + account.username);
    }
    Struct edit = Contents.edit(message.sequenceId(), message.id(), text);
    return in(message.conversationId(), app -> app.send(edit));
  }

  /**
   * Deletes one of this user's messages for everyone. As at X, no live event says so.
   *
   * @since 1.2.0
   */
  public void delete(ChatMessage message) {
    change(message.conversationId(), app -> app.delete(message.sequenceId()));
  }

  /**
   * Turns on disappearing messages with a user or in a group, by its id. This user's later messages
   * carry the lifetime, but the fake removes none.
   *
   * @since 1.2.0
   */
  public void setLifetime(String conversationId, Duration lifetime) {
    change(conversationId, app -> app.conversation().lifetime = lifetime);
  }

  /**
   * Gives a group a name, which the listing of conversations then has encrypted.
   *
   * @since 1.2.0
   */
  public void renameGroup(String groupId, String name) {
    change(groupId, app -> app.rename(name));
  }

  /** Taps a quick reply of the last message from another user. */
  public ChatMessage chooseQuickReply(FakeUser from, String label) {
    return with(
        from,
        app -> {
          Struct offer =
              app.shown().stream()
                  .filter(one -> one.event().senderId().equals(from.id()))
                  .filter(one -> one.kind() == MessageEntryContents.MESSAGE)
                  .reduce((older, newer) -> newer)
                  .map(Decrypted::message)
                  .map(Contents::offer)
                  .orElse(Struct.EMPTY);
          for (Struct option : offer.structs(QuickReplyOptionsRequest.OPTIONS)) {
            if (option.string(QuickReplyOption.LABEL).equals(label)) {
              return app.send(Contents.message(Contents.choose(offer, option)));
            }
          }
          List<String> labels =
              offer.structs(QuickReplyOptionsRequest.OPTIONS).stream()
                  .map(one -> one.string(QuickReplyOption.LABEL))
                  .toList();
          throw new IllegalArgumentException(
              "The last message from " + from + " offers " + labels + ", not " + label);
        });
  }

  /** Gives the conversation with another user a new key. */
  public void rotateKey(FakeUser with) {
    with(with, ChatApp::rotate);
  }

  /** Starts a group with other users, and gives its id. */
  public String createGroup(FakeUser... others) {
    List<String> members =
        Stream.concat(
                Stream.of(account.id),
                Arguments.list("others", others).stream().map(one -> one.in(state).id))
            .distinct()
            .toList();
    String id = state.get(() -> state.chat().createGroup(members).id.toString());
    in(id, ChatApp::rotate);
    return id;
  }

  /** Sends an encrypted message to a group. */
  public ChatMessage sendToGroup(String groupId, String text) {
    return in(groupId, app -> app.send(message(text)));
  }

  /**
   * The conversation with another user, oldest first, verified and decrypted by this user's app.
   */
  public List<ChatMessage> messagesWith(FakeUser other) {
    return messagesIn(other.in(state).id);
  }

  /** As {@link #messagesWith}, for a group or any other conversation's id. */
  public List<ChatMessage> messagesIn(String conversationId) {
    return in(conversationId, app -> app.shown().stream().map(app::view).toList());
  }

  /** The decrypted bytes of a message's first file. */
  public byte[] download(ChatMessage message) {
    if (message.files().isEmpty()) {
      throw new IllegalArgumentException(message + " has no file");
    }
    return in(message.conversationId(), app -> app.readFile(message.sequenceId(), 0));
  }

  /** Whether another member has sent a validly signed read receipt that covers a message. */
  public boolean isRead(ChatMessage message) {
    return in(message.conversationId(), app -> app.isRead(message.sequenceId()));
  }

  private <T> T with(FakeUser other, Function<ChatApp, T> action) {
    return in(other.in(state).id, action);
  }

  private <T> T in(String target, Function<ChatApp, T> action) {
    return state.act(() -> action.apply(new ChatApp(state, account, target)));
  }

  private void change(String target, Consumer<ChatApp> action) {
    in(
        target,
        app -> {
          action.accept(app);
          return app;
        });
  }

  private static Struct message(String text) {
    return Contents.message(Contents.text(text));
  }

  @Override
  public String toString() {
    return "Chat of @" + account.username;
  }
}
