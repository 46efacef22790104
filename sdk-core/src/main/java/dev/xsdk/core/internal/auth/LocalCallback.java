package dev.xsdk.core.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.internal.check.Arguments;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * Gets the address that a browser ends at after a sign-in. It listens at the redirect URI if that
 * is on this machine, and also takes the address pasted, for a browser that runs elsewhere.
 */
public final class LocalCallback {
  private static final int POLL_MILLIS = 100;

  /** Browsers open spare connections and send nothing on them. */
  private static final int READ_MILLIS = 2000;

  private static final int MAX_LINE = 8192;
  private static final int MAX_HEADERS = 100;
  private static final String RESPONSE =
      "HTTP/1.1 %s\r\nContent-Type: text/plain; charset=utf-8\r\nConnection: close\r\n"
          + "Content-Length: %s\r\n\r\n%s";

  private final String redirectUri;
  private final String state;
  private final InputStream in;
  private final PrintStream out;
  private final ByteArrayOutputStream typed = new ByteArrayOutputStream();

  public LocalCallback(String redirectUri, String state, InputStream in, PrintStream out) {
    this.redirectUri = redirectUri;
    this.state = state;
    this.in = in;
    this.out = out;
  }

  /** Shows the sign-in page's address, and blocks until the callback comes. */
  public String await(String signInUrl, Duration maxWait) {
    long start = System.nanoTime();
    try (ServerSocket server = listen()) {
      out.println("Open this address in a browser that is logged in to the account:");
      out.println(signInUrl);
      out.println(
          (server == null ? "Then" : "If the browser cannot reach this machine,")
              + " paste the address that it ends at here, within 30 seconds.");
      out.flush();
      while (System.nanoTime() - start < maxWait.toNanos()) {
        Thread.sleep(server == null ? POLL_MILLIS : 0);
        String callback = pasted();
        if (callback == null && server != null) {
          callback = received(server);
        }
        if (callback != null) {
          return callback;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallCancelledException("Interrupted while waiting for the sign-in.", e);
    } catch (IOException e) {
      throw new CredentialsException("Could not read the sign-in's callback: " + e, e);
    }
    throw new CredentialsException(
        "Nobody finished the sign-in within %d minutes. Check that the app has registered the callback URL %s."
            .formatted(maxWait.toMinutes(), redirectUri),
        null);
  }

  private @Nullable ServerSocket listen() throws IOException {
    HttpUrl url = HttpUrl.parse(redirectUri);
    if (url == null || url.isHttps() || !Arguments.isLoopback(url)) {
      return null;
    }
    ServerSocket server = new ServerSocket();
    try {
      server.bind(new InetSocketAddress(InetAddress.getAllByName(url.host())[0], url.port()));
      server.setSoTimeout(POLL_MILLIS);
      return server;
    } catch (IOException e) {
      server.close();
      out.println("Cannot listen at " + redirectUri + ": " + e.getMessage());
      return null;
    }
  }

  /** Reads only what has arrived, so that no thread is left blocked on the program's input. */
  private @Nullable String pasted() throws IOException {
    for (int next; in.available() > 0 && (next = in.read()) >= 0; ) {
      if (next == '\n') {
        String line = typed.toString(UTF_8);
        typed.reset();
        if (line.contains("state=")) {
          return line;
        }
        if (!line.isBlank()) {
          out.println("That has no state=. Paste the whole address that the browser ended at.");
        }
      } else if (typed.size() < MAX_LINE) {
        typed.write(next);
      }
    }
    return null;
  }

  /** Any other request, such as one for an icon or from an older sign-in, gets a 404. */
  private @Nullable String received(ServerSocket server) {
    try (Socket browser = server.accept()) {
      browser.setSoTimeout(READ_MILLIS);
      InputStream request = browser.getInputStream();
      String[] parts = line(request).split(" ", -1);
      // Closing with headers unread would reset the connection before the browser has the response.
      for (int i = 0; i < MAX_HEADERS; i++) {
        if (line(request).isEmpty()) {
          break;
        }
      }
      boolean ours = parts.length == 3 && parts[1].contains("state=" + state);
      String text = ours ? "You can close this page and go back to the program." : "Not found.";
      String response = RESPONSE.formatted(ours ? "200 OK" : "404 Not Found", text.length(), text);
      browser.getOutputStream().write(response.getBytes(UTF_8));
      return ours ? parts[1] : null;
    } catch (IOException nothingCame) {
      return null;
    }
  }

  private static String line(InputStream request) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next; line.size() < MAX_LINE && (next = request.read()) >= 0 && next != '\n'; ) {
      line.write(next);
    }
    return line.toString(UTF_8).strip();
  }
}
