package dev.xsdk.chat.internal.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.chat.SkippedEvent.Reason;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.EventPages;
import dev.xsdk.chat.internal.calls.SkipReporter;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.keys.EncryptionRecords.Encryption;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.v2.ChatConversationKeysRequest;
import dev.xsdk.v2.ChatEventsRequest;
import dev.xsdk.v2.model.ChatConversationKeyPage;
import dev.xsdk.v2.model.ChatEvent;
import dev.xsdk.v2.model.ChatEventPage;
import dev.xsdk.v2.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Learns conversations' keys from key changes, and fetches those that are missing. */
public final class ConversationKeys {
  /** Key changes before this one, in June 2026, were not yet signed in a way that verifies. */
  private static final long FIRST_ENFORCED_SEQUENCE_ID = 2070276095283454002L;

  /** X bills each event, so a search of the history for a key is kept short. */
  private static final int PAGE_SIZE = 20;

  private static final int MAX_EVENTS = 200;

  /** Someone who reads the history is about to page through those events anyway. */
  private static final int MAX_EVENTS_FOR_HISTORY = 1000;

  /** Noted in a scope once a search has found nothing, so that it does not pay for another. */
  private static final String FAILED_SEARCH = "every key";

  private final Map<ConversationId, KeyRing> rings = Lru.map(10_000);
  private final SkipReporter skips;
  private final ChatAccount account;
  private final SignatureVerifier verifier;
  private final EncryptionRecords records;

  public ConversationKeys(
      SkipReporter skips,
      ChatAccount account,
      SignatureVerifier verifier,
      EncryptionRecords records) {
    this.skips = skips;
    this.account = account;
    this.verifier = verifier;
    this.records = records;
  }

  KeyRing ring(ConversationId conversation) {
    return rings.computeIfAbsent(conversation, id -> new KeyRing());
  }

  /** Learns from every key change on a page of history. */
  public void learn(ConversationId conversation, ChatEventPage page, CallScope scope) {
    page.meta().conversationKeyEvents().forEach(change -> learn(conversation, change, scope));
    for (ChatEvent item : page.data()) {
      item.conversationKeyChangeEvent().ifPresent(change -> learn(conversation, change, scope));
      if (Event.tryParse(item.encodedEvent()).filter(Event::isKeyChange).isPresent()) {
        learn(conversation, item.encodedEvent(), scope);
      }
    }
  }

  /** Learns from a key change, or reports why not. */
  public void learn(ConversationId conversation, String encoded, CallScope scope) {
    // A page repeats its key changes in its meta, and so does the next page.
    if (encoded.isEmpty() || !scope.isFirst(encoded)) {
      return;
    }
    Event change = null;
    try {
      change = Event.parse(encoded);
      if (change.isKeyChange()) {
        open(conversation, change, scope);
      }
    } catch (BadEventException fault) {
      skips.report(fault, conversation, change);
    }
  }

  private void open(ConversationId conversation, Event change, CallScope scope) {
    long version = change.keyVersion();
    if (!change.conversation().equals(conversation) || version < 0) {
      throw BadEventException.unverified("It sets the key of another conversation, or no version.");
    }
    KeyRing ring = ring(conversation);
    if (ring.verified(version).isPresent()) {
      return;
    }
    ring.noteChange(change);
    long sequenceId = change.sequence();
    records.add(conversation, new Encryption(sequenceId, -1, 0));
    Author me = account.author(scope);
    SymmetricKey key = change.unwrap(me.userId(), me.identity());
    if (key == null) {
      // It cannot be verified without the key, but the other members' apps may have done so.
      ring.noteSignatureVersion(change.signatureVersion());
      String why = "It sets a key, but holds no copy that the keys of this account, user %s, open.";
      throw new BadEventException(Reason.MISSING_KEY, why.formatted(me.userId()));
    }
    try {
      verifier.verify(change, key, scope);
    } catch (BadEventException fault) {
      if (!predatesSignatures(change) && !verifier.isFromDepartedMember(change, scope)) {
        throw fault;
      }
      // Nobody can verify it, yet members still write under it. Each message is verified by itself.
      ring.addUnverified(version, key);
      return;
    }
    records.add(conversation, new Encryption(sequenceId, version, change.signatureVersion()));
    ring.addVerified(version, key);
  }

  /**
   * Decrypts an event whose signature has verified. Its key is fetched if need be.
   *
   * @param forHistory whether the caller is paging through the history, which allows a longer
   *     search
   */
  public Decrypted decrypt(Event event, boolean forHistory, CallScope scope) {
    Optional<Decrypted> message = withKnownKeys(event);
    if (message.isEmpty()) {
      fetchKeyOf(event, forHistory, scope);
      message = withKnownKeys(event);
    }
    if (message.isPresent()) {
      return message.get();
    }
    // With or without its key, the signed message shows that the conversation is encrypted.
    records.add(event.conversation(), new Encryption(event.sequence(), -1, 0));
    throw new BadEventException(
        Reason.MISSING_KEY, "X gave this account no usable key of the version that it names.");
  }

  private Optional<Decrypted> withKnownKeys(Event event) {
    KeyRing ring = ring(event.conversation());
    Optional<SymmetricKey> verified = ring.verified(event.keyVersion());
    if (verified.isPresent()) {
      return Optional.of(Decrypted.of(event, verified.get()));
    }
    for (SymmetricKey key : ring.unverified(event.keyVersion())) {
      try {
        return Optional.of(Decrypted.of(event, key));
      } catch (BadEventException notItsKey) {
        // A forged key must not keep the true one from being tried, or fetched.
      }
    }
    return Optional.empty();
  }

  private void fetchKeyOf(Event event, boolean forHistory, CallScope scope) {
    ConversationId conversation = event.conversation();
    long version = event.keyVersion();
    if (version < 0 || !scope.isFirst("key " + version)) {
      return;
    }
    ChatConversationKeysRequest request = scope.chat().conversationKeys(conversation.toString());
    if (!fetch(conversation, request.keyVersions(List.of(Long.toString(version))), scope)
        && !scope.lookups().contains(FAILED_SEARCH)) {
      int maxEvents = forHistory ? MAX_EVENTS_FOR_HISTORY : MAX_EVENTS;
      search(conversation, () -> withKnownKeys(event).isPresent(), maxEvents, scope);
    }
  }

  /** Asks X for the newest key, which is expected to have at least the given version. */
  void refresh(ConversationId conversation, long atLeast, CallScope caller) {
    CallScope scope = caller.fresh();
    KeyRing ring = ring(conversation);
    if (!fetch(conversation, scope.chat().conversationKeys(conversation.toString()), scope)) {
      search(conversation, () -> ring.highestClaimed() >= Math.max(atLeast, 0), MAX_EVENTS, scope);
    }
  }

  /** What is known of a conversation's encryption. If nothing is, each read asks X once. */
  public Optional<Encryption> encryptionOf(ConversationId conversation, CallScope scope) {
    Optional<Encryption> known = records.find(conversation);
    if (known.isPresent() || !scope.isFirst("newest key")) {
      return known;
    }
    refresh(conversation, 0, scope);
    return records.find(conversation);
  }

  /**
   * Decrypts a group's name. X does not say which key it is under, so the newest is tried first.
   */
  public Optional<String> decryptName(ConversationId group, String encoded, CallScope scope) {
    byte[] box = Struct.decode(encoded);
    if (box == null || box.length < SymmetricKey.OVERHEAD) {
      // A group that was never encrypted has its name in the clear.
      return Optional.of(encoded).filter(name -> !name.isEmpty());
    }
    if (ring(group).decrypt(box).isEmpty()) {
      fetch(group, scope.chat().conversationKeys(group.toString()), scope);
    }
    return ring(group).decrypt(box).map(plain -> new String(plain, UTF_8));
  }

  /** Says whether X answered. The route is new, and not in X's own list of its operations. */
  private boolean fetch(
      ConversationId conversation, ChatConversationKeysRequest request, CallScope scope) {
    ChatConversationKeyPage page;
    try {
      page = scope.execute(request);
    } catch (DecodeException notThisRoute) {
      return false;
    } catch (ApiException e) {
      // A search of the history costs money, and would fail the same way. After any other error
      // it may work, since this route may be down, or closed to the app.
      if (e.failureKind() == FailureKind.ACCOUNT || e instanceof RateLimitException) {
        throw e;
      }
      return false;
    }
    page.data().forEach(key -> learn(conversation, key.encodedEvent(), scope));
    return !page.data().isEmpty()
        || (!page.errors().isEmpty()
            && page.errors().stream().noneMatch(ConversationKeys::isFailureOfX));
  }

  /** Such an error does not say that there is no key. */
  private static boolean isFailureOfX(Problem error) {
    return error.status().orElse(0) >= 500 || error.type().orElse("").endsWith("internal-error");
  }

  private void search(
      ConversationId conversation, BooleanSupplier found, int maxEvents, CallScope scope) {
    KeyRing ring = ring(conversation);
    ChatEventsRequest request = EventPages.request(scope, conversation, account.userId());
    String newest = null;
    try {
      for (ChatEventPage page : EventPages.search(request, PAGE_SIZE, maxEvents)) {
        learn(conversation, page, scope);
        if (found.getAsBoolean()) {
          return;
        }
        List<String> events = page.data().stream().map(ChatEvent::encodedEvent).toList();
        newest = newest == null && !events.isEmpty() ? events.get(0) : newest;
        // An earlier search has read the older events, so they need not be paid for again.
        if (events.stream().anyMatch(event -> ring.wasSearched(event, maxEvents))) {
          break;
        }
      }
    } catch (NotFoundException noConversation) {
      // Then it has no key either.
    }
    if (newest != null) {
      ring.noteSearch(newest, maxEvents);
    }
    scope.lookups().add(FAILED_SEARCH);
  }

  private static boolean predatesSignatures(Event change) {
    long version = change.signatureVersion();
    return (change.sequence() >= 0 && change.sequence() < FIRST_ENFORCED_SEQUENCE_ID)
        || (version >= 0 && version < Event.FIRST_CHECKABLE_KEY_CHANGE);
  }
}
