package dev.xsdk.chat.internal.send;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.xsdk.chat.internal.wire.ProductThrift.MediaAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaDimensions;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaType;
import dev.xsdk.chat.internal.wire.Struct;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Tells from a file's first bytes how X's apps should show it. X cannot see inside the upload, so
 * the sender must say.
 */
final class MediaHeader {
  /** A JPEG's size comes after its metadata and thumbnails. */
  private static final int HEAD = 256 << 10;

  private MediaHeader() {}

  /** A {@code MediaAttachment} with its type and dimensions. */
  static Struct describe(InputStream in) throws IOException {
    byte[] head = in.readNBytes(HEAD);
    ByteBuffer bytes = ByteBuffer.wrap(head);
    String start = new String(head, 0, Math.min(head.length, 24), ISO_8859_1);
    if (start.matches("(?s)\\x89PNG.{20}")) {
      return media(MediaType.IMAGE, bytes.getInt(16), bytes.getInt(20));
    } else if (start.matches("(?s)GIF8[79]a.{4,}")) {
      bytes.order(ByteOrder.LITTLE_ENDIAN);
      return media(MediaType.GIF, bytes.getChar(6), bytes.getChar(8));
    } else if (start.matches("(?s)\\xFF\\xD8\\xFF.*")) {
      return jpeg(bytes);
    } else if (start.matches("(?s)(RIFF....WEBP|....ftyp(avif|hei[cx]|mif1)).*")) {
      return media(MediaType.IMAGE, 0, 0);
    } else if (start.matches("(?s)(....ftypM4A |ID3|RIFF....WAVE).*")) {
      return media(MediaType.AUDIO, 0, 0);
    }
    return media(start.matches("(?s)....ftyp.*") ? MediaType.VIDEO : MediaType.FILE, 0, 0);
  }

  /** Walks the segments up to the start of the frame. */
  private static Struct jpeg(ByteBuffer bytes) {
    for (int at = 2; at + 9 <= bytes.limit(); at += 2 + bytes.getChar(at + 2)) {
      int marker = bytes.getChar(at);
      if (marker >= 0xFFC0 && marker <= 0xFFC3) {
        return media(MediaType.IMAGE, bytes.getChar(at + 7), bytes.getChar(at + 5));
      }
    }
    return media(MediaType.IMAGE, 0, 0);
  }

  private static Struct media(int type, long width, long height) {
    return Struct.of(
            MediaAttachment.DIMENSIONS,
            Struct.of(MediaDimensions.WIDTH, width).with(MediaDimensions.HEIGHT, height))
        .with(MediaAttachment.TYPE, type);
  }
}
