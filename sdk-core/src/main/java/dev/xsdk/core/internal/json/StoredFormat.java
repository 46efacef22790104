package dev.xsdk.core.internal.json;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one way to version what the SDK stores: a JSON object with a {@code version} member.
 *
 * <p>Readers ignore members that they do not know, so a new member needs no new version. Raise the
 * version only when an earlier release must refuse the record rather than misread it.
 *
 * @param what names the record in an error, such as "the saved tokens"
 * @param version the version to write, and the highest that can be read
 */
public record StoredFormat(String what, int version) {
  /** The text to store. The version comes first: stores compare saved tokens by their text. */
  public String write(Map<String, ? extends @Nullable Object> members) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    all.put("version", version);
    members.forEach(all::putIfAbsent);
    return JsonObject.of(all).toJson();
  }

  /**
   * Reads stored text. No failure quotes it, as it may hold a secret.
   *
   * @throws DecodeException if it is damaged, or a later release wrote it
   */
  public JsonObject read(String text) {
    JsonObject json;
    try {
      json = JsonObject.parse(text);
    } catch (DecodeException quotesTheText) {
      throw damaged();
    }
    long found = json.integer("version").filter(v -> v >= 1).orElseThrow(this::damaged);
    if (found > version) {
      throw new DecodeException(
          "Cannot read %s in format version %s; this SDK knows version %s. Upgrade the SDK."
              .formatted(what, found, version),
          null);
    }
    return json;
  }

  /** The failure for a record that lacks what its format requires. */
  public DecodeException damaged() {
    return new DecodeException(
        "Cannot read " + what + ": the text is not what the SDK saved.", null);
  }
}
