package dev.xsdk.it.chat;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.SkippedEvent;
import dev.xsdk.chat.XChat;
import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.events.model.ChatActivity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okio.Buffer;

/**
 * A server of one conversation that checks nothing, so a test can make it serve any bytes. It has
 * only the routes of X's getting-started guide, and answers 404 to the rest. Its last page of
 * events has a token too.
 */
final class MinimalX implements AutoCloseable {
  static final String ME = "1111";
  static final String ANN = "2222";
  static final ConversationId CONVERSATION = ConversationId.between(ME, ANN);

  /** Encoded events, oldest first. */
  final List<String> events = new CopyOnWriteArrayList<>();

  final List<String> keyEvents = new CopyOnWriteArrayList<>();
  final Map<String, List<JsonObject>> publicKeys = new ConcurrentHashMap<>();
  final Map<String, byte[]> files = new ConcurrentHashMap<>();

  /** Responses that replace the usual ones, by method and path. */
  final Map<String, MockResponse> stubs = new ConcurrentHashMap<>();

  final AtomicInteger eventsServed = new AtomicInteger();
  final List<String> requests = new CopyOnWriteArrayList<>();
  final List<SkippedEvent> skipped = new CopyOnWriteArrayList<>();
  final VirtualTime time = VirtualTime.startingAt(Instant.parse("2026-12-01T00:00:00Z"));
  final XClient client;

  private final MockWebServer server = new MockWebServer();
  private long sequence = 3_000_000_000_000_000_000L;

  MinimalX() {
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            return answer(request);
          }
        });
    try {
      server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    client = clientBuilder().build();
  }

  XClient.Builder clientBuilder() {
    return XClient.builder()
        .baseUrl("http://127.0.0.1:" + server.getPort())
        .time(time)
        .credentials(Credentials.oauth2("a-user-token"));
  }

  /** A user with new keys, which this server then serves. */
  Author user(String id) {
    Author author = new Author(id, 7, P256PrivateKey.generate(), P256PrivateKey.generate());
    JsonObject record = Author.registration(author.identity(), author.signing());
    publicKeys.put(id, List.of(record.with("public_key_version", "7")));
    return author;
  }

  /** A chat with nothing cached. */
  XChat chat(Author author) {
    byte[] blob =
        ByteBuffer.allocate(64)
            .put(author.identity().toBytes())
            .put(author.signing().toBytes())
            .array();
    return XChat.builder(client).keys(ChatKeys.fromBytes(blob)).onSkipped(skipped::add).build();
  }

  /** Gives an event the next sequence id, without storing it. */
  synchronized Event stamp(Event event) {
    return event.stored(Long.toString(++sequence), time.now());
  }

  Event add(Event event) {
    Event stamped = stamp(event);
    events.add(stamped.struct().toBase64());
    return stamped;
  }

  List<SkippedEvent.Reason> reasons() {
    return skipped.stream().map(SkippedEvent::reason).toList();
  }

  static ChatActivity delivery(String encodedEvent, String keyChange) {
    JsonObject payload =
        JsonObject.empty()
            .with("encoded_event", encodedEvent)
            .with("conversation_key_change_event", keyChange);
    Map<String, Object> data =
        Map.of(
            "event_type",
            "chat.received",
            "event_uuid",
            UUID.randomUUID().toString(),
            "filter",
            Map.of("user_id", ME),
            "payload",
            payload);
    return (ChatActivity)
        XJson.read(JsonObject.of(Map.of("data", data)).toJson(), ActivityEnvelope.class).data();
  }

  private MockResponse answer(RecordedRequest request) {
    List<String> path = request.getUrl().pathSegments();
    String route = request.getMethod() + " " + request.getUrl().encodedPath();
    requests.add(route);
    String last = path.get(path.size() - 1);
    if (stubs.containsKey(route)) {
      return stubs.get(route);
    } else if (route.equals("GET /2/users/me")) {
      return json(Map.of("data", Map.of("id", ME, "name", "Me", "username", "me")));
    } else if (route.matches("GET /2/users/\\d+/public_keys")) {
      return json(Map.of("data", publicKeys.getOrDefault(path.get(2), List.of())));
    } else if (route.matches("GET .*/events")) {
      return page(request);
    } else if (route.matches("POST .*/(keys|messages)")) {
      return json(Map.of("data", post(last, JsonObject.parse(request.getBody().utf8()))));
    } else if (route.startsWith("GET /2/chat/media/") && files.containsKey(last)) {
      return new MockResponse.Builder().body(new Buffer().write(files.get(last))).build();
    }
    return new MockResponse.Builder().code(404).build();
  }

  private MockResponse page(RecordedRequest request) {
    List<String> newestFirst = new ArrayList<>(events);
    Collections.reverse(newestFirst);
    String token = request.getUrl().queryParameter("pagination_token");
    int from = token == null ? 0 : Integer.parseInt(token);
    int size = Integer.parseInt(request.getUrl().queryParameter("max_results"));
    int to = Math.min(newestFirst.size(), from + size);
    JsonObject meta =
        JsonObject.empty()
            .with("conversation_key_events", keyEvents)
            .with("has_more", to < newestFirst.size());
    eventsServed.addAndGet(Math.max(0, to - from));
    return json(
        Map.of(
            "data",
            newestFirst.subList(Math.min(from, to), to).stream()
                .map(e -> Map.of("encoded_event", e))
                .toList(),
            "meta",
            meta.with("next_token", Integer.toString(from + size))));
  }

  private Map<String, String> post(String route, JsonObject body) {
    if (route.equals("messages")) {
      Struct create = Struct.fromBase64(body.string("encoded_message_create_event").orElseThrow());
      Event stored =
          add(
              Event.of(
                      body.string("message_id").orElseThrow(),
                      ME,
                      CONVERSATION,
                      Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create))
                  .withSignature(
                      Struct.fromBase64(
                          body.string("encoded_message_event_signature").orElseThrow())));
      return Map.of("encoded_message_event", stored.struct().toBase64());
    }
    JsonObject action = body.objects("action_signatures").get(0);
    JsonObject signed = action.object("message_event_signature");
    Struct detail = Struct.fromBase64(action.string("encoded_message_event_detail").orElseThrow());
    Event stored =
        add(
            Event.of(action.string("message_id").orElseThrow(), ME, CONVERSATION, detail)
                .withSignature(
                    Struct.of(1, signed.get("signature"))
                        .with(2, signed.get("public_key_version"))
                        .with(3, signed.get("signature_version"))));
    return Map.of("sequence_id", stored.sequenceId());
  }

  static MockResponse json(Map<String, ?> body) {
    return new MockResponse.Builder()
        .setHeader("content-type", "application/json")
        .setHeader("connection", "close")
        .body(JsonObject.of(body).toJson())
        .build();
  }

  @Override
  public void close() {
    client.close();
    server.close();
  }
}
