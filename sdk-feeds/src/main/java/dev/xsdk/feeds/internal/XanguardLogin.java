package dev.xsdk.feeds.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.stream.Disconnect;
import dev.xsdk.core.json.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import okhttp3.Headers;
import okhttp3.WebSocket;

/**
 * The login and the heartbeats of one connection to Xanguard's realtime socket. One thread uses it.
 * It uses real time, as the socket's pings do.
 */
final class XanguardLogin {
  static final String PATH = "/v1/dt/realtime/ws";

  private static final int HEARTBEAT = 1;
  private static final int LOGIN = 2;
  private static final int DISCONNECT = 3;
  private static final int READY = 4;
  private static final int HELLO = 10;
  private static final int HEARTBEAT_ACK = 11;

  private static final long DEFAULT_INTERVAL_MILLIS = 30_000;
  private static final long SHORTEST_INTERVAL_MILLIS = 50;

  /** Xanguard does not list its reasons. One that is not plainly about the key is tried again. */
  private static final Pattern KEY_IS_REFUSED =
      Pattern.compile("(?i)^(?!.*(time|too many)).*(invalid|expired|revoked|auth|subscription)");

  private final FeedSocket feed;
  private final WebSocket socket;
  private final long timeoutMillis;
  private long intervalMillis = DEFAULT_INTERVAL_MILLIS;
  private long lastHeartbeat = millis();
  private long waitingSince = millis();
  private boolean waiting = true;
  private boolean ready;

  /** With the default {@code idleTimeout}, an answer may take the 90 s that Xanguard allows. */
  XanguardLogin(FeedSocket feed, WebSocket socket, Duration idleTimeout) {
    this.feed = feed;
    this.socket = socket;
    this.timeoutMillis = 3 * idleTimeout.toMillis();
  }

  boolean isReady() {
    return ready;
  }

  /** Acts on a frame of the protocol, and tells whether it was one. Any other frame is an event. */
  boolean consumes(byte[] bytes) throws Disconnect {
    JsonObject frame;
    try {
      frame = Json.read(bytes, Codecs.OBJECT);
    } catch (DecodeException reportedByTheDecoder) {
      return false;
    }
    int op = frame.integer("op").orElse(0L).intValue();
    if (op == HELLO) {
      long interval = frame.object("d").integer("heartbeat_interval").orElse(intervalMillis);
      intervalMillis = Math.max(SHORTEST_INTERVAL_MILLIS, interval);
      socket.send(JsonObject.empty().with("op", LOGIN).with("d", feed.key).toJson());
      return true;
    }
    if (op == DISCONNECT) {
      String said = frame.string("d").orElseGet(() -> frame.object("d").toJson());
      String reason = ErrorBodies.oneLine(BufferedResponse.redact(said, List.of(feed.key)));
      if (!ready && KEY_IS_REFUSED.matcher(reason).find()) {
        // The same failure as when the key is refused before the socket opens.
        byte[] body = JsonObject.empty().with("error", reason).toJson().getBytes(UTF_8);
        throw feed.refusal(new BufferedResponse(401, Headers.of(), body));
      }
      throw reconnect("was ended by Xanguard: " + reason);
    }
    ready = true;
    waiting = false;
    return op == READY || op == HEARTBEAT_ACK;
  }

  /** Sends a heartbeat if one is due, and gives the milliseconds until the next. */
  long keepAlive() throws Disconnect {
    long now = millis();
    if (waiting && now - waitingSince > timeoutMillis) {
      throw reconnect("did not answer " + (ready ? "a heartbeat" : "the login") + " in time");
    }
    if (ready && now - lastHeartbeat >= intervalMillis) {
      socket.send(JsonObject.empty().with("op", HEARTBEAT).toJson());
      lastHeartbeat = now;
      waitingSince = waiting ? waitingSince : now;
      waiting = true;
    }
    return ready ? intervalMillis - (now - lastHeartbeat) : intervalMillis;
  }

  private Disconnect reconnect(String cause) {
    return new Disconnect(Disconnect.Kind.HTTP, feed.dropped(cause, null));
  }

  private static long millis() {
    return System.nanoTime() / 1_000_000;
  }
}
