package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.XChat;
import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.json.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Messages verified and decrypted a second, on one thread, by x-sdk-chat and by X's library. Both
 * read the same 100 messages with the keys cached, and take turns of half a second. Ours includes
 * fetching the page over loopback, and X's, which is WebAssembly under node, includes no HTTP.
 */
final class ChatRates {
  private static final int MESSAGES = 100;
  private static final int ROUNDS = 10;
  private static final Path NODE_SCRIPTS = Path.of("test-support/node");

  private final ChatKeys keys = ChatKeys.generate();
  private final Author reader = author("1", keys);
  private final Author sender = author("2", ChatKeys.generate());
  private final List<String> events = new ArrayList<>();
  private final String keyChange;

  ChatRates() {
    ConversationId conversation = ConversationId.between("1", "2");
    SymmetricKey key = SymmetricKey.generate();
    keyChange =
        stored(
            sender.keyChange(
                conversation, 1, key, List.of(reader.publicKeys(), sender.publicKeys()), 7),
            0);
    for (int i = MESSAGES; i > 0; i--) {
      Struct text =
          Contents.text("Hello! Where is order " + i + "? It was due on Friday. #delivery");
      String id = UUID.randomUUID().toString();
      events.add(stored(sender.message(id, conversation, 1, key, Contents.message(text)), i));
    }
  }

  void report() throws IOException {
    if (!Files.isDirectory(NODE_SCRIPTS.resolve("node_modules"))) {
      System.out.println("Chat was not measured. Run npm ci --prefix " + NODE_SCRIPTS);
      return;
    }
    byte[] page =
        json(
            Map.of(
                "data", events.stream().map(event -> Map.of("encoded_event", event)).toList(),
                "meta", Map.of("conversation_key_events", List.of(keyChange))));
    try (CannedServer server =
            new CannedServer(line -> line.contains("/events") ? page : publicKeys(line));
        XClient client =
            XClient.builder()
                .baseUrl(server.url())
                .credentials(Credentials.oauth2("benchmark"))
                .build()) {
      XChat chat = XChat.builder(client).keys(keys).userId("1").build();
      compareWithXLibrary(chat);
    }
  }

  private void compareWithXLibrary(XChat chat) throws IOException {
    Process node =
        new ProcessBuilder("node", "chat-rate.mjs")
            .directory(NODE_SCRIPTS.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    double[] ours = new double[ROUNDS];
    double[] theirs = new double[ROUNDS];
    try (PrintWriter input = new PrintWriter(node.outputWriter(UTF_8), true);
        BufferedReader output = node.inputReader(UTF_8)) {
      input.println(
          JsonObject.empty()
              .with("blob", Base64.getEncoder().encodeToString(keys.toBytes()))
              .with("sender", record(sender))
              .with("keyChange", keyChange)
              .with("events", events)
              .toJson());
      // The first half warms both up, and the second overwrites its figures.
      for (int round = 0; round < 2 * ROUNDS; round++) {
        ours[round % ROUNDS] = oneTurn(chat);
        input.println();
        theirs[round % ROUNDS] = Double.parseDouble(output.readLine());
      }
    }
    System.out.print(
        Figures.row(
            "Verify and decrypt Chat messages", ours, "X's library", theirs, "messages/s", 1));
  }

  private static double oneTurn(XChat chat) {
    long start = System.nanoTime();
    long read = 0;
    while (System.nanoTime() - start < 5e8) {
      if (chat.history("2").stream().filter(one -> one.text().startsWith("Hello")).count()
          != MESSAGES) {
        throw new IllegalStateException("A message did not verify");
      }
      read += MESSAGES;
    }
    return read * 1e9 / (System.nanoTime() - start);
  }

  private byte[] publicKeys(String requestLine) {
    return json(
        Map.of("data", List.of(record(requestLine.contains("/users/1/") ? reader : sender))));
  }

  private static JsonObject record(Author author) {
    return Author.registration(author.identity(), author.signing()).with("public_key_version", "1");
  }

  private static Author author(String userId, ChatKeys keys) {
    byte[] blob = keys.toBytes();
    return new Author(
        userId,
        1,
        requireNonNull(P256PrivateKey.parse(blob, 0)),
        requireNonNull(P256PrivateKey.parse(blob, P256PrivateKey.SIZE)));
  }

  private static String stored(Event event, int sequenceId) {
    return event.stored(Integer.toString(sequenceId), Instant.EPOCH).struct().toBase64();
  }

  private static byte[] json(Map<String, ?> body) {
    return JsonObject.of(body).toJson().getBytes(UTF_8);
  }
}
