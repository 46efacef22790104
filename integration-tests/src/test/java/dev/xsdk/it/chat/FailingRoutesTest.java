package dev.xsdk.it.chat;

import static dev.xsdk.chat.SkippedEvent.Reason.MISSING_KEY;
import static dev.xsdk.chat.SkippedEvent.Reason.UNREADABLE;
import static dev.xsdk.chat.SkippedEvent.Reason.UNVERIFIED;
import static dev.xsdk.it.chat.MinimalX.ANN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.ForbiddenException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a missing or failing route of X's may cost: no message, no secrecy and little money. */
@Timeout(60)
class FailingRoutesTest extends HandMadeConversation {
  private static final String EVENTS = "GET /2/chat/conversations/2222/events";
  private static final String KEYS = "GET /2/chat/conversations/1111-2222/keys";
  private static final MockResponse FORBIDDEN = new MockResponse.Builder().code(403).build();

  @Test
  void anEmptyLastPageThatHasATokenEndsTheHistoryAndTheSearchForAKey() {
    assertThat(chat.history(ANN)).isEmpty();
    chat.send(ANN, "first").execute();
    assertThat(x.requests).filteredOn(EVENTS::equals).hasSize(2);
  }

  @Test
  void aHistoryOfPlaintextLooksForAKeyOnce() {
    for (int i = 0; i < 30; i++) {
      x.add(plaintext(ANN, "m" + i));
    }
    assertThat(texts(chat.history(ANN).includeUnencrypted())).hasSize(30);
    assertThat(x.requests).containsOnlyOnce(KEYS);
    assertThat(x.eventsServed).hasValue(60);
  }

  @Test
  void aSearchDoesNotPayAgainForWhatAnEarlierOneRead() throws Exception {
    for (int i = 0; i < 100; i++) {
      x.add(plaintext(ANN, "m" + i));
    }
    deliver(chat, x.add(plaintext(ANN, "one")));
    assertThat(x.eventsServed.getAndSet(0)).isEqualTo(101);
    assertThat(deliver(chat, x.add(plaintext(ANN, "two")))).containsExactly("two");
    assertThat(x.eventsServed).hasValue(20);

    start();
    assertThat(deliver(chat, x.add(text(ann, "three")))).containsExactly("three");
  }

  @Test
  void anInternalErrorInASuccessfulResponseDoesNotMeanThatThereIsNoKey() throws Exception {
    start();
    Event message = x.add(text(ann, "hello"));
    x.stubs.put(KEYS, problem("resource-not-found"));
    assertThat(deliver(chat, message)).isEmpty();
    x.stubs.put(KEYS, problem("internal-error"));
    assertThat(deliver(chat, message)).containsExactly("hello");
    assertThat(x.reasons()).containsExactly(MISSING_KEY);
  }

  @Test
  void aRefusalOfEveryonesPublicKeysThrowsButOneOfTheSendersIsASkip() throws Exception {
    x.add(keyChange(me, VERSION, key));
    assertThat(chat.register()).isFalse();
    Event message = x.add(text(ann, "hello"));
    x.stubs.put("GET /2/users/2222/public_keys", FORBIDDEN);
    assertThat(deliver(chat, message)).isEmpty();
    x.stubs.put("GET /2/users/1111/public_keys", FORBIDDEN);
    assertThatThrownBy(() -> deliver(chat, message)).isInstanceOf(ForbiddenException.class);
    assertThat(x.reasons()).containsExactly(UNVERIFIED);
  }

  @Test
  void noPlaintextIsSentWhileXWillNotSayWhetherThereIsAKey() {
    start();
    x.stubs.put(EVENTS, FORBIDDEN);
    Map<String, String> user =
        Map.of("id", ANN, "name", "Ann", "username", "ann", "receives_your_chat", "unencrypted");
    x.stubs.put("GET /2/users/2222", MinimalX.json(Map.of("data", user)));
    assertThatThrownBy(() -> chat.send(ANN, "secret").execute())
        .isInstanceOf(ForbiddenException.class);
    assertThat(x.requests).noneMatch(request -> request.startsWith("POST"));
  }

  @Test
  void damagedJsonAroundOneEventDoesNotStopTheRest() {
    List<Map<String, ?>> items =
        List.of(
            Map.of("encoded_event", x.stamp(text(ann, "hello")).struct().toBase64()),
            Map.of("encoded_event", "AA==", "created_at", "+999999999-01-01T00:00:00Z"),
            Map.of("encoded_event", "AA==", "message_event_signature", Map.of()),
            Map.of("id", "5"),
            Map.of("encoded_event", start().struct().toBase64()));
    x.stubs.put(EVENTS, MinimalX.json(Map.of("data", items)));
    assertThat(texts(chat.history(ANN))).containsExactly("hello");
    assertThat(x.reasons()).containsExactly(UNREADABLE, UNREADABLE, UNREADABLE);
  }

  @Test
  void aReadWithALimitGivesUpSoonOnUnreadableEventsAndCanGoOn() {
    start();
    x.add(text(ann, "readable"));
    x.events.addAll(Collections.nCopies(300, "AA=="));
    Iterator<ChatMessage> messages = chat.history(ANN).limit(1).iterator();
    FakeConversation.assertFails(ChatException.Reason.NOTHING_READABLE, messages::hasNext);
    assertThat(x.eventsServed).hasValue(200);
    assertThat(x.requests).filteredOn(EVENTS::equals).hasSizeLessThan(12);
    assertThat(messages.next().text()).isEqualTo("readable");
  }

  private static MockResponse problem(String type) {
    return MinimalX.json(
        Map.of("errors", List.of(Map.of("type", "https://api.x.com/2/problems/" + type))));
  }
}
