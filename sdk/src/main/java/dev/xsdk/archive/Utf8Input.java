package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.internal.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/**
 * An archive's text as UTF-8, whatever its compression and encoding. Bytes that are not valid in
 * the file's encoding come out as invalid UTF-8, so that they spoil only the record that holds
 * them.
 */
final class Utf8Input {
  private static final int CHUNK = 64 * 1024;
  private static final Map<String, String> OTHER_PACKINGS =
      Map.of(
          "PK\3\4", "zip",
          "BZh", "bzip2",
          "\3757zX", "xz",
          "(\265/\375", "Zstandard",
          "7z\274\257", "7-Zip");

  final InputStream bytes;
  private final Charset charset;
  private final CharsetDecoder checker = UTF_8.newDecoder();
  private final CharBuffer discarded = CharBuffer.allocate(4096);

  private Utf8Input(InputStream text, Charset charset) {
    this.bytes = charset.equals(UTF_8) ? text : new Transcoder(text, charset);
    this.charset = charset;
  }

  /**
   * Opens {@code raw}, taking it to be in {@code fallback} unless its first bytes say otherwise.
   */
  static Utf8Input open(InputStream raw, Charset fallback) throws IOException {
    PushbackInputStream in = peekable(raw);
    String start = peek(in);
    if (start.startsWith("\37\213")) {
      in = peekable(new GZIPInputStream(in, CHUNK));
      start = peek(in);
    }
    for (Map.Entry<String, String> packing : OTHER_PACKINGS.entrySet()) {
      if (start.startsWith(packing.getKey())) {
        throw new IOException(
            "it is packed with "
                + packing.getValue()
                + ", and only gzip is built in. Unpack it, or open a stream that does");
      }
    }
    Charset marked = Encodings.marked(start);
    return new Utf8Input(in, marked == null ? fallback : marked);
  }

  /** Refuses text that would come out garbled. */
  void check(byte[] text, int offset, int length) throws BadRecord {
    ByteBuffer in = ByteBuffer.wrap(text, offset, length);
    checker.reset();
    CoderResult result;
    do {
      // A character cut short at the end is a cut record, which the caller reports as such.
      result = checker.decode(in, discarded.clear(), false);
    } while (result.isOverflow());
    if (!result.isError()) {
      return;
    }
    if (!charset.equals(UTF_8)) {
      throw new BadRecord("the text is not valid " + charset.name() + ".");
    }
    throw new BadRecord(
        String.format(
            Locale.ROOT,
            "byte 0x%02X is not valid UTF-8. The file is probably in a legacy code page such as"
                + " windows-1252: name it with Archive.builder().charset(...), or save the file as"
                + " UTF-8.",
            text[in.position()]));
  }

  private static PushbackInputStream peekable(InputStream in) {
    return new PushbackInputStream(in, Encodings.SIGNATURE_BYTES) {
      // GZIPInputStream silently stops between two members of a file if nothing is "available",
      // as happens on pipes and sockets.
      @Override
      public int available() {
        return 1;
      }
    };
  }

  private static String peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(Encodings.SIGNATURE_BYTES);
    in.unread(start);
    return new String(start, ISO_8859_1);
  }

  private static final class Transcoder extends InputStream {
    private static final byte NEVER_IN_UTF_8 = (byte) 0xFF;

    private final InputStream source;
    private final CharsetDecoder decoder;
    private final ByteBuffer undecoded = ByteBuffer.allocate(CHUNK).flip();
    private final CharBuffer decoded = CharBuffer.allocate(CHUNK);
    private final ByteBuffer encoded = ByteBuffer.allocate(3 * CHUNK + 1).flip();
    private boolean starved = true;
    private boolean ended;

    Transcoder(InputStream source, Charset charset) {
      this.source = source;
      this.decoder = charset.newDecoder();
    }

    @Override
    public int read() throws IOException {
      return refill() ? encoded.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (!refill()) {
        return -1;
      }
      int count = Math.min(length, encoded.remaining());
      encoded.get(target, offset, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }

    private boolean refill() throws IOException {
      while (!encoded.hasRemaining()) {
        if (starved) {
          if (ended) {
            return false;
          }
          undecoded.compact();
          int count = source.read(undecoded.array(), undecoded.position(), undecoded.remaining());
          ended = count < 0;
          undecoded.position(undecoded.position() + Math.max(count, 0)).flip();
        }
        CoderResult result = decoder.decode(undecoded, decoded.clear(), ended);
        starved = result.isUnderflow();
        encoded.clear().put(decoded.flip().toString().getBytes(UTF_8));
        if (result.isError()) {
          encoded.put(NEVER_IN_UTF_8);
          undecoded.position(undecoded.position() + faultLength(result));
        }
        encoded.flip();
      }
      return true;
    }

    /** UTF-16 blames a lone surrogate's successor too, which may be the end of the line. */
    private int faultLength(CoderResult fault) {
      boolean utf16 = decoder.charset().name().startsWith("UTF-16");
      return utf16 ? Math.min(2, fault.length()) : fault.length();
    }
  }
}
