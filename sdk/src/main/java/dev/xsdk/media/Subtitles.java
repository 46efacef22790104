package dev.xsdk.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.internal.text.Encodings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Subtitle files. An upload cannot name its encoding, so they all go as plain UTF-8. */
final class Subtitles {
  private static final int MAX_SIZE = 4 << 20;
  private static final Pattern LEAD = Pattern.compile("^[\\uFEFF\\s]+");
  private static final Pattern VTT = Pattern.compile("WEBVTT(\\s|$)");
  private static final Pattern SRT =
      Pattern.compile("\\d+[\\h\\v]+\\d+:\\d\\d:\\d\\d[,.]\\d+\\h*-->");

  private Subtitles() {}

  static boolean isType(String type) {
    return type.equals("text/srt") || type.equals("text/vtt");
  }

  /** The MIME type, or "" if these are not the first bytes of subtitles. */
  static String typeOf(byte[] head) {
    String start = withoutLead(new String(head, Encodings.of(head)));
    if (VTT.matcher(start).lookingAt()) {
      return "text/vtt";
    }
    return SRT.matcher(start).lookingAt() ? "text/srt" : "";
  }

  static UploadContent toUtf8(UploadContent content) throws IOException {
    if (content.size > MAX_SIZE) {
      throw new IllegalArgumentException(
          content.name + " has " + content.size + " bytes, and subtitles may have 4 MiB.");
    }
    byte[] bytes = content.read(0, MAX_SIZE);
    Charset charset = Encodings.of(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean invalid = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (invalid) {
      long line = (decoded + ".").lines().count();
      throw new IllegalArgumentException(
          "%s, line %s, is not valid %s. ".formatted(content.name, line, charset.name())
              + "The file is probably in a legacy code page such as windows-1252, and viewers"
              + " would see garbled text. Save it as UTF-8.");
    }
    return UploadContent.of(content.name, withoutLead(decoded).getBytes(UTF_8));
  }

  private static String withoutLead(String text) {
    return LEAD.matcher(text).replaceFirst("");
  }
}
