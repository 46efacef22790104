package dev.xsdk.chat;

import dev.xsdk.XClient;
import dev.xsdk.bots.BotMessage;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.calls.OwnMessages;
import dev.xsdk.chat.internal.calls.SkipReporter;
import dev.xsdk.chat.internal.keys.ChatAccount;
import dev.xsdk.chat.internal.keys.ConversationKeys;
import dev.xsdk.chat.internal.keys.EncryptionRecords;
import dev.xsdk.chat.internal.keys.GivenKeys;
import dev.xsdk.chat.internal.keys.KeyRotation;
import dev.xsdk.chat.internal.keys.SignatureVerifier;
import dev.xsdk.chat.internal.read.FileDownload;
import dev.xsdk.chat.internal.read.HistoryQuery;
import dev.xsdk.chat.internal.read.Inbox;
import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.chat.internal.read.MessageReader;
import dev.xsdk.chat.internal.send.Actions;
import dev.xsdk.chat.internal.send.Draft;
import dev.xsdk.chat.internal.send.Lifetimes;
import dev.xsdk.chat.internal.send.MessageSender;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.model.ChatActivity;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and sends one account's end-to-end encrypted messages. It is thread-safe and caches keys,
 * so make one for each account and keep it.
 *
 * <pre>{@code
 * XChat chat = XChat.builder(client).keyStore(ChatKeyStore.inFile(Path.of("chat-keys.json"))).build();
 * chat.register();
 * chat.send(userId, "Hello").execute();
 * for (ChatMessage message : chat.history(userId)) {
 *   System.out.println(message.text());
 * }
 * }</pre>
 *
 * <p>Wherever a method takes the id of a user, it also takes that of a conversation or a group. A
 * method that returns a {@link SendMessageRequest} or a {@link ChatHistory} makes no call yet. The
 * others block, and throw an {@link dev.xsdk.core.error.XException} if they fail.
 *
 * @since 1.1.0
 */
public final class XChat {
  final XClient client;
  final ChatAccount account;
  final IncomingMessages incoming;
  final MessageSender sender;
  final Actions actions;
  final MessageReader reader;
  private final KeyRotation rotation;

  private XChat(Builder builder, ChatKeyStore keyStore) {
    client = builder.client;
    SkipReporter skips = SkippedEvent.reportingTo(builder.onSkipped);
    account = new ChatAccount(client, keyStore, builder.userId);
    SignatureVerifier verifier = new SignatureVerifier(account);
    EncryptionRecords records = new EncryptionRecords(client.stateStore(), account);
    ConversationKeys keys = new ConversationKeys(skips, account, verifier, records);
    rotation = new KeyRotation(account, keys, records);
    reader = new MessageReader(account, verifier, keys, records, skips, builder.encryptedOnly);
    OwnMessages own = new OwnMessages();
    incoming = new IncomingMessages(client, account, reader, own);
    sender = new MessageSender(account, rotation, own, new Lifetimes(), builder.encryptedOnly);
    actions = new Actions(client, account);
  }

  /**
   * Starts a builder, which must be given keys or a key store.
   *
   * @param client signed in as the account, with the scopes {@code dm.read dm.write tweet.read
   *     users.read}, and {@code media.write} for files. Its state store keeps what must outlive a
   *     restart.
   */
  public static Builder builder(XClient client) {
    return new Builder(client);
  }

  /**
   * The address of X's page for writing to an account, for a "message me" link.
   *
   * @since 1.2.0
   */
  public static String messageLink(String userId) {
    return "https://x.com/messages/compose?recipient_id=" + ConversationId.checkUserId(userId);
  }

  /** The account's user id. Unless the builder was given it, the first use asks X. */
  public String userId() {
    return account.userId();
  }

  /**
   * Makes sure that X has the account's public keys, so it can run at every start. If the key store
   * is empty, new keys are generated and saved first. Instances that share a state store register
   * once between them.
   *
   * @return whether this call registered them
   * @throws ChatException if the account has other or newer keys, which this never replaces
   */
  public boolean register() {
    return account.register(false);
  }

  /**
   * Registers the key store's keys as {@link #register()} does, even if the account has others. To
   * change to new keys, start from an empty store. Older messages then cannot be read here, and the
   * account's other devices cannot read newer ones. Keys that are the account's newest already are
   * not sent again.
   *
   * @return whether this call registered them
   */
  public boolean replaceKeys() {
    return account.register(true);
  }

  /**
   * The account's conversations, the most recently active first. Pages are fetched lazily.
   *
   * @since 1.2.0
   */
  public Stream<InboxEntry> conversations() {
    return Inbox.conversations(client.chat().conversations(), userId())
        .map(entry -> new InboxEntry(this, entry));
  }

  /**
   * Strangers' message requests that have not been accepted, likely spam included.
   *
   * @since 1.2.0
   */
  public List<InboxEntry> messageRequests() {
    return Inbox.requests(client.chat(), userId()).stream()
        .map(entry -> new InboxEntry(this, entry))
        .toList();
  }

  /** The verified messages with a user or in a group. */
  @CheckReturnValue
  public ChatHistory history(String userId) {
    String with = ConversationId.checkTarget(userId);
    return new ChatHistory(this, new HistoryQuery(with, HistoryQuery.NO_LIMIT, -1, false, null));
  }

  /**
   * Adapts a handler of messages to X Activity's events, from a webhook or the stream. Give the
   * result to a receiver's {@code onActivity}.
   *
   * <p>The handler gets each message that others send to this account, once it is verified, and
   * plaintext only if it first arrived before the conversation was encrypted. It is not called
   * again for a message that it has returned from in the last 30 days, so give each account one
   * handler.
   */
  public WebhookHandler<ChatActivity> handler(WebhookHandler<? super ChatMessage> handler) {
    Objects.requireNonNull(handler, "handler");
    return activity -> incoming.deliver(activity, handler);
  }

  /** A message of up to 100,000 characters. The text may be empty if a file is attached. */
  @CheckReturnValue
  public SendMessageRequest send(String userId, String text) {
    return request(userId, Draft.text(text));
  }

  /** A message with quick replies or buttons. */
  @CheckReturnValue
  public SendMessageRequest send(String userId, BotMessage message) {
    return request(userId, Draft.of(message));
  }

  /** A message that quotes another, to the same conversation. */
  @CheckReturnValue
  public SendMessageRequest reply(ChatMessage message, String text) {
    return send(message.conversationId(), text).replyTo(message);
  }

  /** A reaction to a message. */
  @CheckReturnValue
  public SendMessageRequest react(ChatMessage message, String emoji) {
    return reaction(MessageEntryContents.REACTION_ADD, message, emoji);
  }

  /** The removal of this account's reaction to a message. */
  @CheckReturnValue
  public SendMessageRequest removeReaction(ChatMessage message, String emoji) {
    return reaction(MessageEntryContents.REACTION_REMOVE, message, emoji);
  }

  /**
   * An edit that replaces the text of one of this account's own messages.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public SendMessageRequest edit(ChatMessage message, String text) {
    if (!message.isOwn() || !message.isTextOrEdit()) {
      throw new IllegalArgumentException(
          "Only this account's own text can be edited, not " + message);
    }
    return request(message.conversationId(), Draft.edit(Draft.Target.of(message.decrypted()), text))
        .answering(message);
  }

  /**
   * As {@link #edit(ChatMessage, String)}, for a message that has just been sent.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public SendMessageRequest edit(SentMessage message, String text) {
    return request(message.conversationId(), message.edit(text));
  }

  /**
   * Deletes a message and its files for everyone. Only its sender or a group's admin may.
   *
   * @since 1.2.0
   */
  public void delete(ChatMessage message) {
    if (!message.isOwn() && !message.isGroup()) {
      throw new IllegalArgumentException(
          "Only its sender can delete " + message + " for everyone. Use deleteForSelf.");
    }
    actions.delete(message.decrypted(), true);
  }

  /**
   * As {@link #delete(ChatMessage)}, for a message that has just been sent. Its files stay at X.
   *
   * @since 1.2.0
   */
  public void delete(SentMessage message) {
    actions.delete(conversation(message.conversationId()), message.sequenceIds(), List.of(), true);
  }

  /**
   * Removes any message from this account's own view. The other members keep it.
   *
   * @since 1.2.0
   */
  public void deleteForSelf(ChatMessage message) {
    actions.delete(message.decrypted(), false);
  }

  /** Shows a user or a group for a few seconds that the account is typing. */
  public void indicateTyping(String userId) {
    actions.typing(conversation(userId)).execute();
  }

  /** Sends a signed receipt that marks a conversation as read up to this message. */
  public void markRead(ChatMessage message) {
    actions.receipt(message.decrypted().event()).execute();
  }

  /**
   * Accepts a stranger's message request. Answering alone does not.
   *
   * @return false if none was pending, as after an earlier accept
   */
  public boolean accept(String userId) {
    return actions.accept(oneToOne(userId, "A group has no message request."));
  }

  /**
   * Gives a one-to-one conversation a new key, which protects later messages if the old key has
   * leaked. Older messages stay readable.
   */
  public void rotateKey(String userId) {
    rotation.rotate(
        oneToOne(userId, "x-sdk-chat does not change a group's key."), new CallScope(client));
  }

  /**
   * Downloads and decrypts a file in constant memory. The target is replaced only once all of it
   * has been verified, by a file that only its owner can read.
   *
   * @return its size in bytes
   * @throws ChatException if it was changed or cut short, or cannot be written
   */
  public long download(ChatFile file, Path target) {
    return new FileDownload(client, file.stored()).to(target);
  }

  /** As {@link #download(ChatFile, Path)}, to a stream left open. Discard it on failure. */
  public long download(ChatFile file, OutputStream out) {
    return new FileDownload(client, file.stored()).to(Objects.requireNonNull(out, "out"));
  }

  private SendMessageRequest reaction(int kind, ChatMessage message, String emoji) {
    Draft.Target target = Draft.Target.of(message.decrypted());
    return request(message.conversationId(), Draft.reaction(kind, target, emoji));
  }

  private SendMessageRequest request(String to, Draft draft) {
    return new SendMessageRequest(this, ConversationId.checkTarget(to), draft);
  }

  private ConversationId conversation(String id) {
    String target = ConversationId.checkTarget(id);
    return ConversationId.of(userId(), target);
  }

  private ConversationId oneToOne(String userId, String ifGroup) {
    ConversationId conversation = conversation(userId);
    if (conversation.isGroup()) {
      throw new IllegalArgumentException(ifGroup);
    }
    return conversation;
  }

  /** Sets up an {@link XChat}. */
  public static final class Builder {
    private final XClient client;
    private @Nullable ChatKeyStore keyStore;
    private @Nullable String userId;
    private boolean encryptedOnly;
    private Consumer<? super SkippedEvent> onSkipped = skipped -> ChatLog.warn(skipped.toString());

    private Builder(XClient client) {
      this.client = Objects.requireNonNull(client, "client");
    }

    /** Uses keys that you keep yourself, in place of a key store. */
    public Builder keys(ChatKeys keys) {
      return keyStore(new GivenKeys(Objects.requireNonNull(keys, "keys")));
    }

    /** Loads the keys from a store, which {@link XChat#register()} fills if it is empty. */
    public Builder keyStore(ChatKeyStore store) {
      keyStore = Objects.requireNonNull(store, "store");
      return this;
    }

    /** Gives the account's numeric id, which saves a billed call to {@code users().me()}. */
    public Builder userId(String userId) {
      this.userId = ConversationId.checkUserId(userId);
      return this;
    }

    /** Neither sends nor delivers plaintext. Strangers' message requests are then skipped. */
    public Builder encryptedOnly() {
      encryptedOnly = true;
      return this;
    }

    /**
     * Is called for each event that is forged, repeated or unreadable, on the thread that reads it.
     * By default each is logged as a warning.
     */
    public Builder onSkipped(Consumer<? super SkippedEvent> listener) {
      onSkipped = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * The chat. This makes no call and reads no file.
     *
     * @throws IllegalStateException if neither keys nor a key store were given
     */
    public XChat build() {
      if (keyStore == null) {
        throw new IllegalStateException("Chat needs keys: call keyStore(store) or keys(keys).");
      }
      return new XChat(this, keyStore);
    }
  }
}
