package dev.xsdk.testkit.internal.wire;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.MultipartReader;
import okio.Buffer;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * A request, taken apart.
 *
 * @param form the fields of a form-encoded body, which OAuth 1.0a signs
 * @param parts the text parts of a multipart body, which it does not
 * @param body the body as text; empty for multipart
 */
public record ParsedRequest(
    String method,
    HttpUrl url,
    Headers headers,
    Map<String, String> query,
    Map<String, String> form,
    Map<String, String> parts,
    JsonObject json,
    String body,
    @Nullable FilePart file) {

  /** The hosts that a client still names when its requests are diverted to the fake. */
  public static final List<String> X_HOSTS =
      List.of("api.x.com", "upload.x.com", "api.twitter.com", "upload.twitter.com");

  private static final Pattern PART_NAME = Pattern.compile("[; ]name=\"([^\"]*)\"");
  private static final int HEAD_BYTES = 32;

  /**
   * All that is kept of an uploaded file: its size and enough to tell its type, or all of it for
   * Chat.
   */
  public record FilePart(long size, ByteString head) {}

  public static ParsedRequest read(WireRequest request) {
    ByteString bytes = request.body();
    HttpUrl url = HttpUrl.get(request.url());
    Headers.Builder all = new Headers.Builder();
    request.headers().forEach(field -> all.addUnsafeNonAscii(field.getKey(), field.getValue()));
    Headers headers = all.build();
    String header = headers.get("content-type");
    MediaType type = header == null ? null : MediaType.parse(header);
    String subtype = type == null ? "" : type.subtype();
    String boundary = type == null ? null : type.parameter("boundary");
    Map<String, String> parts = new LinkedHashMap<>();
    int kept = url.encodedPath().startsWith("/2/chat/") ? bytes.size() : HEAD_BYTES;
    FilePart file = boundary == null ? null : readParts(bytes, boundary, parts, kept);
    String body = boundary == null ? bytes.utf8() : "";
    Map<String, String> form = Forms.parse(subtype.equals("x-www-form-urlencoded") ? body : null);
    JsonObject json =
        subtype.equals("json") && !body.isEmpty() ? readJson(body) : JsonObject.empty();
    if (file == null && isUpload(url)) {
      String part = parts.remove("media_data");
      file =
          readBase64(Stream.of(json.get("media"), form.get("media"), form.get("media_data"), part));
    }
    Map<String, String> query = Forms.parse(url.encodedQuery());
    return new ParsedRequest(request.method(), url, headers, query, form, parts, json, body, file);
  }

  boolean isUpload() {
    return isUpload(url);
  }

  private static boolean isUpload(HttpUrl url) {
    return url.encodedPath().startsWith("/2/media/upload")
        || url.encodedPath().equals("/1.1/media/upload.json");
  }

  private static @Nullable FilePart readBase64(Stream<@Nullable Object> candidates) {
    Object given = candidates.filter(Objects::nonNull).findFirst().orElse(null);
    if (given == null) {
      return null;
    }
    ByteString bytes = given instanceof String text ? ByteString.decodeBase64(text) : null;
    if (bytes == null) {
      throw Refusal.invalid(
          "media", "", "Outside a multipart body, `media` must be a base64 string.");
    }
    byte[] head = bytes.substring(0, Math.min(bytes.size(), HEAD_BYTES)).toByteArray();
    return new FilePart(bytes.size(), ByteString.of(head));
  }

  public String path() {
    return url.encodedPath();
  }

  /** The {@code Authorization} header, or "". */
  public String authorization() {
    return Objects.requireNonNullElse(headers.get("authorization"), "");
  }

  public boolean isLegacy() {
    return !path().startsWith("/2/");
  }

  /** A parameter from the query, the form, a text part or the JSON body; "" if it is absent. */
  public String param(String name) {
    return query.getOrDefault(
        name, form.getOrDefault(name, parts.getOrDefault(name, ResponseJson.text(json, name))));
  }

  private static JsonObject readJson(String body) {
    try {
      return JsonObject.parse(body);
    } catch (DecodeException e) {
      throw Refusal.invalid("body", "", "The request body is not a JSON object");
    }
  }

  private static @Nullable FilePart readParts(
      ByteString bytes, String boundary, Map<String, String> parts, int kept) {
    FilePart file = null;
    try (MultipartReader reader = new MultipartReader(new Buffer().write(bytes), boundary)) {
      for (MultipartReader.Part part; (part = reader.nextPart()) != null; ) {
        Matcher name = PART_NAME.matcher(String.valueOf(part.headers().get("content-disposition")));
        if (!name.find()) {
          throw new IOException("a part has no name");
        }
        Buffer content = new Buffer();
        long size = part.body().readAll(content);
        if (name.group(1).equals("media")) {
          file = new FilePart(size, ByteString.of(content.readByteArray(Math.min(size, kept))));
        } else {
          parts.put(name.group(1), content.readUtf8());
        }
        content.clear();
      }
    } catch (IOException e) {
      throw Refusal.invalid("body", "", "The multipart body is malformed: " + e.getMessage());
    }
    return file;
  }

  @Override
  public String toString() {
    return method + " " + path();
  }
}
