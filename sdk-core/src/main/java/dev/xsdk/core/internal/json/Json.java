package dev.xsdk.core.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whole JSON documents to and from codecs and plain values, within the SDK's limits. */
public final class Json {
  // A page of 500 tweets with every expansion is about 2 MB, 100,000 values and 10 levels.
  public static final int MAX_BYTES = 32 << 20;
  public static final int MAX_DEPTH = 200;
  public static final int MAX_VALUES = 2_000_000;
  public static final int MAX_OBJECTS = 250_000;

  /** Unions and mistyped values are read twice. Nested, they would multiply time and memory. */
  public static final int MAX_REREAD_BYTES = 2 * MAX_BYTES;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().disable(JsonFactory.Feature.CHARSET_DETECTION).build();

  private Json() {}

  /**
   * Reads one UTF-8 document.
   *
   * @throws DecodeException if it is malformed, past a limit, or not of the codec's shape
   */
  public static <T> T read(byte[] json, Codec<T> codec) {
    T value = readOrNull(json, codec);
    if (value == null) {
      Object found = parse(json);
      throw new DecodeException(
          "The JSON has the wrong shape: it is "
              + describe(found)
              + ", where "
              + (codec instanceof ListCodec
                  ? "an array"
                  : found instanceof Map ? "another value" : "an object")
              + " was expected.",
          null);
    }
    return value;
  }

  public static <T> T read(String json, Codec<T> codec) {
    if (json.length() > MAX_BYTES) {
      throw tooLarge();
    }
    return read(escapeLoneSurrogates(json).getBytes(UTF_8), codec);
  }

  /** Reads one UTF-8 document as plain values, those that a {@link JsonObject} holds. */
  public static @Nullable Object parse(byte[] json) {
    return readOrNull(json, Codecs.ANY);
  }

  /** As {@link #read(byte[], Codec)}, but gives null for well-formed JSON of another shape. */
  @SuppressWarnings("unchecked") // A SentList stands in for the List that T is.
  public static <T> @Nullable T readOrNull(byte[] json, Codec<T> codec) {
    if (json.length > MAX_BYTES) {
      throw tooLarge();
    }
    boolean marked =
        json.length >= 3
            && json[0] == (byte) 0xEF
            && json[1] == (byte) 0xBB
            && json[2] == (byte) 0xBF;
    byte[] source = marked ? Arrays.copyOfRange(json, 3, json.length) : json;
    try (JsonParser parser = parser(source)) {
      if (parser.nextToken() == null) {
        throw new DecodeException("Expected JSON, but the input is empty.", null);
      }
      JsonReader in = new JsonReader(parser, source, 0);
      T value = codec.read(in);
      JsonToken extra = parser.nextToken();
      if (extra != null) {
        throw new DecodeException(
            "The JSON is followed by more JSON" + at(parser.currentTokenLocation()) + ".", null);
      }
      return value instanceof List<?> items && in.takeStray() instanceof List<?> sent
          ? (T) new SentList<>(items, sent)
          : value;
    } catch (IOException | NumberFormatException e) {
      throw malformed(source, e);
    }
  }

  /**
   * Reads plain values with a codec, as a member of an object would be; null if they do not fit.
   */
  public static <T> @Nullable T convert(@Nullable Object value, Codec<T> codec) {
    byte[] source = ("[" + write(value) + "]").getBytes(UTF_8);
    try (JsonParser parser = parser(source)) {
      parser.nextToken();
      parser.nextToken();
      return codec.read(new JsonReader(parser, source, -1));
    } catch (IOException | NumberFormatException e) {
      throw malformed(source, e);
    }
  }

  /** Turns models, enums, maps, collections and numbers into plain values. */
  public static @Nullable Object plain(@Nullable Object value) {
    return value instanceof JsonObject
        ? value
        : JsonObject.empty()
            .with("", value instanceof SentList<?> list ? list.sent : value)
            .get("");
  }

  /** Writes anything that {@link #plain} takes. */
  public static String write(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(out, plain(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return escapeLoneSurrogates(text.toString());
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof JsonObject object) {
      out.writeStartObject();
      for (Map.Entry<String, @Nullable Object> member : object.entrySet()) {
        out.writeFieldName(member.getKey());
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object element : list) {
        write(out, element);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }

  /** X cuts text inside emoji. UTF-8 would turn the half that is left into a question mark. */
  private static String escapeLoneSurrogates(String json) {
    StringBuilder escaped = null;
    int copied = 0;
    for (int i = 0; i < json.length(); ) {
      int point = json.codePointAt(i);
      if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
        escaped = escaped == null ? new StringBuilder() : escaped;
        escaped.append(json, copied, i).append("\\u").append(Integer.toHexString(point));
        copied = i + 1;
      }
      i += Character.charCount(point);
    }
    return escaped == null ? json : escaped.append(json, copied, json.length()).toString();
  }

  static JsonParser parser(byte[] source) throws IOException {
    return FACTORY.createParser(source);
  }

  static DecodeException overLimit(String what) {
    return new DecodeException("The JSON " + what + ", which is the SDK's limit.", null);
  }

  static DecodeException tooDeep() {
    return overLimit("nests deeper than " + MAX_DEPTH + " levels");
  }

  public static DecodeException tooLarge() {
    return overLimit("is larger than " + (MAX_BYTES >> 20) + " MiB");
  }

  private static DecodeException malformed(byte[] source, Exception cause) {
    if (new String(source, 0, Math.min(source.length, 256), UTF_8).stripLeading().startsWith("<")) {
      return new DecodeException(
          "Expected JSON, but got HTML or XML. A proxy or a gateway may have answered instead of X.",
          cause);
    }
    if (!(cause instanceof JsonProcessingException failure)) {
      return new DecodeException("The JSON is malformed: " + cause.getMessage(), cause);
    }
    // Jackson's advice to enable one of its features is of no use to our callers.
    String reason =
        String.valueOf(failure.getOriginalMessage())
            .replaceFirst("(: enable `| \\((not recognized as one|consider enabling)).*", "");
    if (reason.contains("nesting depth")) {
      return tooDeep();
    }
    return new DecodeException(
        failure instanceof JsonEOFException || reason.contains("end-of-input")
            ? "The JSON is cut short after " + source.length + " bytes."
            : "The JSON is malformed" + at(failure.getLocation()) + ": " + reason,
        cause);
  }

  private static String at(@Nullable JsonLocation location) {
    return location == null ? "" : " at byte " + location.getByteOffset();
  }

  private static String describe(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof Map || value instanceof List) {
      return value instanceof Map ? "an object" : "an array";
    }
    return value instanceof String
        ? "a string"
        : value instanceof Number ? "a number" : "a boolean";
  }
}
