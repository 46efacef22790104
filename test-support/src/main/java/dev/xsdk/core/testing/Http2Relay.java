package dev.xsdk.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The server's side of one HTTP/2 connection, which passes each request on over HTTP/1.1. It leaves
 * out flow control: it offers the largest windows, and no test's response fills OkHttp's.
 */
final class Http2Relay {
  private static final int DATA = 0;
  private static final int HEADERS = 1;
  private static final int RST_STREAM = 3;
  private static final int SETTINGS = 4;
  private static final int PING = 6;
  private static final int GOAWAY = 7;
  private static final int WINDOW_UPDATE = 8;
  private static final int END_STREAM = 1;
  private static final int ACK = 1;
  private static final int END_HEADERS = 4;
  private static final int INTERNAL_ERROR = 2;
  private static final int WINDOW = 1 << 30;

  private final TlsGateway.Link link;
  private final HeaderDecoder headers = new HeaderDecoder();
  private final Map<Integer, Socket> streams = new ConcurrentHashMap<>();

  // Both are guarded by this.
  private int lastStream;
  private boolean goneAway;

  Http2Relay(TlsGateway.Link link) {
    this.link = link;
  }

  /** Returns once the path is dead, and throws once the client has closed the connection. */
  void serve(DataInputStream in) throws IOException {
    in.readFully(new byte[24]);
    send(SETTINGS, 0, 0, ByteBuffer.allocate(6).putShort((short) 4).putInt(WINDOW).array());
    send(WINDOW_UPDATE, 0, 0, number(WINDOW));
    while (true) {
      int head = in.readInt();
      int flags = in.read();
      int id = in.readInt();
      byte[] payload = in.readNBytes(head >>> 8);
      if (link.isDead()) {
        return;
      }
      int type = head & 255;
      if (type == HEADERS) {
        open(id, headers.decode(payload));
      } else if (type == DATA || type == RST_STREAM) {
        pass(streams.get(id), type == DATA ? payload : null);
      } else if ((type == SETTINGS || type == PING) && flags != ACK) {
        send(type, ACK, 0, type == PING ? payload : new byte[0]);
      }
    }
  }

  private synchronized void open(int id, Map<String, String> fields) throws IOException {
    if (goneAway) {
      return;
    }
    lastStream = id;
    StringBuilder head =
        new StringBuilder(fields.get(":method") + " " + fields.get(":path") + " HTTP/1.1\r\n");
    fields.forEach(
        (name, value) -> {
          if (!name.startsWith(":")) {
            String usual =
                Pattern.compile("\\b[a-z]")
                    .matcher(name)
                    .replaceAll(m -> m.group().toUpperCase(Locale.ROOT));
            head.append(usual).append(": ").append(value).append("\r\n");
          }
        });
    Socket server = link.connectToServer();
    streams.put(id, server);
    pass(server, (head + "\r\n").getBytes(UTF_8));
    TlsGateway.daemon(() -> answer(id, server));
  }

  /** Null bytes close the socket. */
  private static void pass(Socket server, byte[] bytes) {
    try {
      if (server != null && bytes == null) {
        server.close();
      } else if (server != null) {
        server.getOutputStream().write(bytes);
      }
    } catch (IOException gone) {
      // The thread that reads the response tells the client.
    }
  }

  private void answer(int id, Socket server) throws IOException {
    boolean whole = false;
    try {
      relayReply(id, new BufferedInputStream(server.getInputStream()));
      whole = true;
    } catch (IOException cutShort) {
      // The stream is reset below.
    }
    streams.remove(id);
    if (link.release(server) == TlsGateway.Ending.GO_AWAY) {
      goAway();
    }
    if (whole) {
      send(DATA, END_STREAM, id, new byte[0]);
    } else {
      send(RST_STREAM, 0, id, number(INTERNAL_ERROR));
    }
  }

  private synchronized void goAway() throws IOException {
    goneAway = true;
    send(GOAWAY, 0, 0, ByteBuffer.allocate(8).putInt(lastStream).putInt(0).array());
  }

  private void relayReply(int id, InputStream in) throws IOException {
    ByteArrayOutputStream block = new ByteArrayOutputStream();
    literal(block, ":status", line(in).split(" ", -1)[1]);
    int length = -1;
    for (String line = line(in); !line.isEmpty(); line = line(in)) {
      String[] field = line.split(": ", 2);
      String name = field[0].toLowerCase(Locale.ROOT);
      length = name.equals("content-length") ? Integer.parseInt(field[1]) : length;
      if (!name.equals("connection") && !name.equals("transfer-encoding")) {
        literal(block, name, field[1]);
      }
    }
    send(HEADERS, END_HEADERS, id, block.toByteArray());
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      if (length >= 0) {
        copy(in, length, body);
        return;
      }
      for (int size; (size = Integer.parseInt(line(in), 16)) > 0; ) {
        copy(in, size, body);
        line(in);
        // A frame for each chunk would make a long stream slow.
        if (in.available() == 0) {
          sendData(id, body);
        }
      }
    } finally {
      sendData(id, body);
    }
  }

  private static void copy(InputStream in, int count, ByteArrayOutputStream body)
      throws IOException {
    byte[] bytes = in.readNBytes(count);
    body.writeBytes(bytes);
    if (bytes.length < count) {
      throw new EOFException();
    }
  }

  private void sendData(int id, ByteArrayOutputStream body) throws IOException {
    InputStream bytes = new ByteArrayInputStream(body.toByteArray());
    body.reset();
    while (bytes.available() > 0) {
      send(DATA, 0, id, bytes.readNBytes(16 << 10));
    }
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c; (c = in.read()) != '\n'; line.append((char) c)) {
      if (c < 0) {
        throw new EOFException();
      }
    }
    return line.toString().strip();
  }

  /** A field that is neither indexed nor compressed. Each part must be under 127 bytes. */
  private static void literal(ByteArrayOutputStream block, String name, String value) {
    block.write(0);
    for (String part : List.of(name, value)) {
      block.write(part.length());
      block.writeBytes(part.getBytes(UTF_8));
    }
  }

  private static byte[] number(int value) {
    return ByteBuffer.allocate(4).putInt(value).array();
  }

  private void send(int type, int flags, int id, byte[] payload) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(9 + payload.length);
    frame.putInt(payload.length << 8 | type).put((byte) flags).putInt(id).put(payload);
    link.write(frame.array(), frame.capacity());
  }

  /** OkHttp's own HPACK reader, by reflection: modules without OkHttp compile this file too. */
  private static final class HeaderDecoder {
    private Object buffer;
    private Object reader;

    Map<String, String> decode(byte[] block) {
      try {
        if (reader == null) {
          buffer = Class.forName("okio.Buffer").getConstructor().newInstance();
          reader =
              Class.forName("okhttp3.internal.http2.Hpack$Reader")
                  .getConstructor(Class.forName("okio.Source"), int.class, int.class)
                  .newInstance(buffer, 4096, 4096);
        }
        buffer.getClass().getMethod("write", byte[].class).invoke(buffer, (Object) block);
        call(reader, "readHeaders");
        Map<String, String> fields = new LinkedHashMap<>();
        for (Object field : (List<?>) call(reader, "getAndResetHeaderList")) {
          fields.put(text(field, "name"), text(field, "value"));
        }
        return fields;
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("OkHttp's HPACK reader has changed", e);
      }
    }

    private static String text(Object field, String part) throws ReflectiveOperationException {
      return (String) call(field.getClass().getField(part).get(field), "utf8");
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
      return target.getClass().getMethod(method).invoke(target);
    }
  }
}
