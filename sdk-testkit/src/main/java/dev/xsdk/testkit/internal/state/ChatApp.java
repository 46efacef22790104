package dev.xsdk.testkit.internal.state;

import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.crypto.SecretStream;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaType;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageContents;
import dev.xsdk.chat.internal.wire.RegisteredKey;
import dev.xsdk.chat.internal.wire.Struct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import okio.Buffer;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** One conversation as a fake user's own app sees it, with that user's private keys. */
public final class ChatApp {
  private final FakeState state;
  private final ChatConversations chat;
  private final Account user;
  private final ChatRoom conversation;
  private final Map<Long, Optional<SymmetricKey>> unwrapped = new HashMap<>();

  public ChatApp(FakeState state, Account user, String target) {
    this.state = state;
    this.chat = state.chat();
    this.user = user;
    this.conversation = chat.find(user, target);
  }

  /** The user's newest keys, which are made on first use. */
  public static Author author(FakeState state, Account user) {
    ChatKeyRegistry keys = state.chat().keys;
    List<Author> held = keys.privateKeysOf(user);
    if (!held.isEmpty() && !user.hasNoChatKeys) {
      return held.get(held.size() - 1);
    }
    if (!keys.of(user.id).isEmpty()) {
      String problem = "A client has registered @%s's Chat keys, so only it can act for them.";
      throw new IllegalStateException(problem.formatted(user.username));
    }
    return keys.generate(user);
  }

  public ChatRoom conversation() {
    return conversation;
  }

  public ChatMessage send(Struct contents) {
    if (user.hasNoChatKeys) {
      return sendPlaintext(contents, false);
    }
    SymmetricKey key = currentKey();
    String id = UUID.randomUUID().toString();
    long version = conversation.keyChanges.lastKey();
    Event message = author(state, user).message(id, conversation.id, version, key, contents);
    return view(chat.send(conversation, message.withLifetime(conversation.lifetime)));
  }

  public ChatMessage sendPlaintext(Struct contents, boolean isRequest) {
    String id = UUID.randomUUID().toString();
    return view(chat.sendPlaintext(conversation, user, id, contents, isRequest));
  }

  public ChatMessage sendFile(String name, byte[] bytes) {
    SecretStream stream = new SecretStream(currentKey());
    Buffer encrypted = new Buffer().write(stream.header());
    for (int at = 0; at < bytes.length; at += SecretStream.CHUNK) {
      int end = Math.min(bytes.length, at + SecretStream.CHUNK);
      encrypted.write(stream.encrypt(Arrays.copyOfRange(bytes, at, end), end == bytes.length));
    }
    String hashKey = state.ids.next();
    conversation.files.put(hashKey, encrypted.readByteString());
    Struct media =
        Struct.of(MediaAttachment.MEDIA_HASH_KEY, hashKey)
            .with(MediaAttachment.TYPE, MediaType.FILE)
            .with(MediaAttachment.FILESIZE_BYTES, (long) bytes.length)
            .with(MediaAttachment.FILENAME, name);
    List<Struct> attachments = List.of(Struct.of(MessageAttachment.MEDIA, media));
    return send(Contents.message(Contents.text("").with(MessageContents.ATTACHMENTS, attachments)));
  }

  public void delete(String sequenceId) {
    chat.delete(
        conversation, author(state, user).deletion(conversation.id, List.of(sequenceId), true));
  }

  public void rename(String name) {
    conversation.encryptedName =
        ByteString.of(currentKey().encrypt(ByteString.encodeUtf8(name).toByteArray())).base64();
  }

  public byte[] readFile(String sequenceId, int index) {
    Decrypted message = find(sequenceId);
    Struct attachment = message.attachments().get(index);
    ByteString stored =
        conversation.files.get(
            attachment.struct(MessageAttachment.MEDIA).string(MediaAttachment.MEDIA_HASH_KEY));
    SymmetricKey key = message.fileKey(index, attachment);
    if (stored == null || key == null) {
      throw new IllegalStateException("The message names a file whose upload never finished.");
    }
    SecretStream stream =
        new SecretStream(key, stored.substring(0, SecretStream.HEADER).toByteArray());
    Buffer plain = new Buffer();
    int step = SecretStream.CHUNK + SecretStream.OVERHEAD;
    for (int at = SecretStream.HEADER; at < stored.size(); at += step) {
      byte[] chunk = stored.substring(at, Math.min(stored.size(), at + step)).toByteArray();
      plain.write(Objects.requireNonNullElse(stream.decrypt(chunk), new byte[0]));
    }
    if (!stream.isFinished()) {
      throw new IllegalStateException("The file does not decrypt under its message's key.");
    }
    return plain.readByteArray();
  }

  public SymmetricKey rotate() {
    Author me = author(state, user);
    List<RegisteredKey> members = new ArrayList<>();
    for (String id : conversation.members) {
      Account member = Objects.requireNonNull(state.accounts.get(id));
      chat.keys.setUpOnDemand(member);
      String advice = "@" + member.username + " has no Chat keys. Call XChat.register() first.";
      members.add(chat.keys.newest(id).orElseThrow(() -> new IllegalStateException(advice)));
    }
    long last = conversation.keyChanges.isEmpty() ? 0 : conversation.keyChanges.lastKey();
    long version = Math.max(last + 1, state.time.now().toEpochMilli());
    SymmetricKey key = SymmetricKey.generate();
    chat.changeKey(
        conversation,
        me.keyChange(conversation.id, version, key, members, Event.USUAL_SIGNATURE_VERSION));
    return key;
  }

  /** What the app shows, oldest first: each id once, and nothing that it cannot open. */
  public List<Decrypted> shown() {
    Set<String> ids = new HashSet<>();
    List<Decrypted> shown = new ArrayList<>();
    for (Event event : conversation.eventsFor(user.id)) {
      try {
        if (event.isMessage() && ids.add(event.senderId() + event.id())) {
          shown.add(open(event, null));
        }
      } catch (BadEventException notForThisApp) {
        // An app shows a placeholder, which has no text to give.
      }
    }
    return shown;
  }

  public Decrypted find(String sequenceId) {
    return shown().stream()
        .filter(message -> message.event().sequenceId().equals(sequenceId))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("@" + user.username + " cannot see that message."));
  }

  public ChatMessage view(Decrypted message) {
    return new ChatMessage(message, message.quoted(this::open), user.id);
  }

  /** Whether another member has sent a signed receipt that reaches this far. */
  public boolean isRead(String sequenceId) {
    return conversation.members.stream()
        .anyMatch(
            member ->
                !member.equals(user.id)
                    && conversation.lastRead(member) >= Event.number(sequenceId));
  }

  private ChatMessage view(Event own) {
    return view(open(own, null));
  }

  private Decrypted open(Event event, @Nullable SymmetricKey ownKey) {
    if (event.isPlaintext()) {
      return Decrypted.plaintext(event);
    }
    if (!chat.isSigned(event)) {
      throw BadEventException.unverified("Its signature does not verify.");
    }
    return ownKey != null
        ? Decrypted.withOwnKey(event, ownKey)
        : Decrypted.of(
            event,
            key(event.keyVersion())
                .orElseThrow(() -> BadEventException.unverified("It has no key.")));
  }

  private SymmetricKey currentKey() {
    Event last = conversation.lastKeyChange();
    return last != null && chat.isForNewestKeys(conversation, last)
        ? key(last.keyVersion()).orElseGet(this::rotate)
        : rotate();
  }

  private Optional<SymmetricKey> key(long version) {
    return unwrapped.computeIfAbsent(
        version, v -> Optional.ofNullable(conversation.keyChanges.get(v)).flatMap(this::unwrap));
  }

  private Optional<SymmetricKey> unwrap(Event change) {
    return chat.keys.privateKeysOf(user).stream()
        .map(mine -> change.unwrap(user.id, mine.identity()))
        .filter(Objects::nonNull)
        .filter(
            key ->
                chat.keys.of(change.senderId()).stream()
                    .anyMatch(signer -> change.isSignedBy(signer.signing(), key)))
        .findFirst();
  }
}
