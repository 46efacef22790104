package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.testing.ChildJvms;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real process, whose credentials come from its environment, ends while X answers a refresh. */
@Timeout(180)
@Tag("slow")
class ExitDuringRefreshTest {
  @ParameterizedTest
  @ValueSource(strings = {"close", "exit"})
  void theNewPairIsSavedBeforeTheProcessEnds(String how, @TempDir Path directory) throws Exception {
    TokenStore store = TokenStore.inDirectory(directory);
    store.save(
        "me", OAuth2Tokens.builder("old").refreshToken("first").expiresAt(Instant.EPOCH).build());
    CompletableFuture<Void> asked = new CompletableFuture<>();
    CompletableFuture<Void> answer = new CompletableFuture<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/2/oauth2/token",
        exchange -> {
          asked.complete(null);
          answer.join();
          byte[] body =
              "{\"access_token\":\"new\",\"refresh_token\":\"second\"}"
                  .getBytes(StandardCharsets.UTF_8);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    ProcessBuilder command =
        ChildJvms.java(
            "-XX:TieredStopAtLevel=1",
            Bot.class.getName(),
            "http://127.0.0.1:" + server.getAddress().getPort(),
            how);
    command.environment().keySet().removeIf(name -> name.startsWith("X_"));
    command
        .environment()
        .putAll(Map.of("X_CLIENT_ID", "client", "X_TOKEN_DIR", directory.toString()));
    Process bot = command.redirectErrorStream(true).start();
    try {
      CompletableFuture.anyOf(asked, bot.onExit()).get();
      bot.getOutputStream().close();
      assertThat(bot.waitFor(500, TimeUnit.MILLISECONDS)).as("ended before X answered").isFalse();
      answer.complete(null);
      assertThat(bot.waitFor()).isZero();
      assertThat(store.load("me").get().refreshToken()).contains("second");
    } finally {
      answer.complete(null);
      bot.destroyForcibly();
      server.stop(0);
    }
  }

  /** Starts a call, and ends when its input does. */
  public static final class Bot {
    private Bot() {}

    @SuppressWarnings("FutureReturnValueIgnored")
    public static void main(String[] args) throws IOException {
      XClient client = XClient.builder().baseUrl(args[0]).credentialsFromEnv().build();
      client.users().me().executeAsync();
      System.in.readAllBytes();
      if (args[1].equals("close")) {
        client.close();
        // Without shutdown hooks, so that close() alone must have waited.
        Runtime.getRuntime().halt(0);
      }
      System.exit(0);
    }
  }
}
