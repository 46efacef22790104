package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.stream.StreamStats;
import dev.xsdk.v2.model.StreamedTweet;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Sends numbered tweets through the filtered stream from a loopback server, to show that memory
 * stays bounded. The server drops each connection in mid-line and repeats tweets on the next, as a
 * backfill does. The run fails unless each tweet arrives exactly once and in order.
 */
@Command(
    description = "Sends tweets through a stream on loopback, and checks that each arrives once.")
public final class StreamSoak extends Program {
  private static final long FIRST_ID = 1_900_000_000_000_000_000L;
  private static final int CONNECTIONS = 20;
  private static final int MAX_REPEATS = 1000;
  private static final String AFTER_ID =
      """
      ","text":"A sample tweet about #java, with a link and some 日本語 https://t.co/sample",\
      "author_id":"1001","created_at":"2026-03-01T12:00:00.000Z","lang":"en","public_metrics":\
      {"retweet_count":1,"reply_count":2,"like_count":3,"quote_count":4}},"includes":{"users":\
      [{"id":"1001","name":"Sample Account","username":"sample"}]},\
      "matching_rules":[{"id":"1","tag":"java"}]}\r
      """;

  @Parameters(arity = "0..1", paramLabel = "NUMBER_OF_TWEETS", description = "Default: 5000000.")
  long count = 5_000_000;

  /** Only the server's one thread uses this. */
  private long sent;

  public static void main(String[] args) {
    new StreamSoak().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    if (count < 1 || count > 999_999_999_999L) {
      throw new IllegalArgumentException("Give a number from 1 to 999999999999, not " + count);
    }
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::send);
    server.start();
    String url = "http://localhost:" + server.getAddress().getPort();
    try (XClient client =
        XClient.builder().credentials(Credentials.bearer("sample-token")).baseUrl(url).build()) {
      read(client);
    } finally {
      server.stop(0);
    }
  }

  private void read(XClient client) {
    long began = System.nanoTime();
    try (var stream = client.streams().filtered().open()) {
      Iterator<StreamedTweet> events = stream.iterator();
      for (long due = FIRST_ID; due < FIRST_ID + count; due++) {
        String id = events.next().tweet().id();
        if (Long.parseLong(id) != due) {
          throw new IllegalStateException("Tweet " + id + " came where " + due + " was due");
        }
      }
      StreamStats stats = stream.stats();
      print(
          String.format(
              Locale.ROOT,
              "%,d events, each once, in %.1f s; %,d repeats dropped, %d connections, %d MB heap",
              stats.delivered(),
              (System.nanoTime() - began) / 1e9,
              stats.repeats(),
              stats.connections(),
              Runtime.getRuntime().maxMemory() >> 20));
    }
  }

  /** Serves one connection. The last one is left open. */
  private void send(HttpExchange exchange) throws IOException {
    long first = Math.max(0, sent - MAX_REPEATS);
    sent = Math.min(count, sent + Math.max(MAX_REPEATS, count / CONNECTIONS));
    exchange.sendResponseHeaders(200, 0);
    OutputStream out = exchange.getResponseBody();
    for (long number = first; number < sent; number++) {
      out.write(("{\"data\":{\"id\":\"" + (FIRST_ID + number) + AFTER_ID).getBytes(UTF_8));
    }
    out.write("{\"data\":{\"id".getBytes(UTF_8));
    out.flush();
    if (sent < count) {
      exchange.close();
    }
  }
}
