package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.length;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns typed text into what X delivers: links shortened, {@code & < >} escaped, and entities whose
 * offsets count code points of the result.
 */
final class DeliveredTweetText {
  private static final Pattern ENTITY =
      Pattern.compile(
          "(?<url>https?://[^\\s<>\"]*[^\\s<>\".,;:!?)'])"
              + "|(?<![\\p{L}\\p{N}_&])(?:@(?<user>\\w{1,15})(?!\\w)"
              + "|#(?<tag>[\\p{N}_]*+\\p{L}[\\p{L}\\p{M}\\p{N}_]*)"
              + "|\\$(?<cash>[A-Za-z]{1,6})(?!\\w))");
  private static final int DISPLAY_LENGTH = 26;

  private final FakeState state;
  private final boolean escaped;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, List<JsonObject>> entities = new LinkedHashMap<>();

  DeliveredTweetText(FakeState state, String typed, boolean escaped) {
    this.state = state;
    this.escaped = escaped;
    Matcher found = ENTITY.matcher(typed);
    int at = 0;
    while (found.find()) {
      plain(typed.substring(at, found.start()));
      at = found.end();
      if (found.group("url") != null) {
        link(found.group(), null);
      } else if (found.group("user") != null) {
        mention(found.group("user"));
      } else {
        String kind = found.group("tag") != null ? "hashtags" : "cashtags";
        add(kind, found.group(), obj("tag", found.group().substring(1)));
      }
    }
    plain(typed.substring(at));
  }

  /** Adds the link that X puts at the end for media or a quote. All media share one link. */
  void attach(String url, List<String> mediaKeys) {
    if (!text.isEmpty()) {
      text.append(' ');
    }
    JsonObject first = link(url, mediaKeys.isEmpty() ? null : mediaKeys.get(0));
    mediaKeys.stream().skip(1).forEach(key -> list("urls").add(first.with("media_key", key)));
  }

  JsonObject json() {
    return obj("text", text.toString(), "entities", unlessEmpty(JsonObject.of(entities)));
  }

  private void plain(String part) {
    text.append(
        escaped ? part.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") : part);
  }

  private void mention(String username) {
    Account account = state.named(username);
    if (account == null) {
      plain("@" + username);
    } else {
      add("mentions", "@" + username, obj("username", account.username, "id", account.id));
    }
  }

  private JsonObject link(String url, @Nullable String mediaKey) {
    String code = Long.toString((1L << 47) + Integer.toUnsignedLong(url.hashCode()), 36);
    String shortened = "https://t.co/" + code;
    String display = url.replaceFirst("^https?://(www\\.)?", "");
    if (mediaKey != null) {
      display = "pic.x.com/" + code;
    } else if (length(display) > DISPLAY_LENGTH) {
      display = display.substring(0, display.offsetByCodePoints(0, DISPLAY_LENGTH)) + "…";
    }
    return add(
        "urls",
        shortened,
        obj("url", shortened, "expanded_url", url, "display_url", display, "media_key", mediaKey));
  }

  private JsonObject add(String kind, String shown, JsonObject values) {
    int start = text.codePointCount(0, text.length());
    text.append(shown);
    JsonObject entity = extend(values, "start", start, "end", start + length(shown));
    list(kind).add(entity);
    return entity;
  }

  private List<JsonObject> list(String kind) {
    return entities.computeIfAbsent(kind, unused -> new ArrayList<>());
  }
}
