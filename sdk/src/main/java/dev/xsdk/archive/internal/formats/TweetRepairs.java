package dev.xsdk.archive.internal.formats;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.Dates;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.Snowflake;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Undoes what a data frame or a database did to a tweet's ids and dates, where that is exact. */
public final class TweetRepairs {
  private static final List<String> OTHER_IDS =
      List.of(
          "author_id",
          "user_id",
          "conversation_id",
          "in_reply_to_user_id",
          "in_reply_to_status_id",
          "quoted_status_id",
          "retweeted_status_id");
  private static final List<String> NESTED_TWEETS =
      List.of("retweeted_status", "quoted_status", "quoted_tweet", "parent");
  private static final Set<String> SPELLINGS_OF_NULL =
      Set.of("", "None", "nan", "NaN", "NaT", "null", "NULL", "NA", "<NA>");
  private static final Pattern FLOATING =
      Pattern.compile("[0-9]{1,30}([.,][0-9]{1,30})?([eE]\\+?[0-9]{1,2})?");

  /** A double holds every whole number up to this exactly. */
  private static final BigDecimal EXACT = BigDecimal.valueOf(1L << 53);

  private TweetRepairs() {}

  /** Whether a text is an id as X writes it. */
  public static boolean isId(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /**
   * The tweet with its ids and dates in X's forms. The id of an account or of another tweet that
   * has lost digits is left out.
   *
   * @throws DecodeException if the tweet's own id has lost digits, or its time cannot be told
   */
  public static JsonObject apply(JsonObject tweet) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>(tweet);
    if (!repairId(keys, "id")) {
      throw new DecodeException(
          "the tweet's id was saved as a floating-point number, so it may have lost digits. Export"
              + " the ids as strings.",
          null);
    }
    OTHER_IDS.forEach(key -> repairId(keys, key));
    Object id = keys.get("id_str") != null ? keys.get("id_str") : keys.get("id");
    if (!repairDate(keys, String.valueOf(id)) && Snowflake.time(String.valueOf(id)).isEmpty()) {
      throw new DecodeException(
          "the tweet's \"created_at\" is not an ISO 8601 time, a time in X's format or a Unix time.",
          null);
    }
    NESTED_TWEETS.forEach(key -> replace(keys, key, TweetRepairs::apply));
    replace(keys, "user", TweetRepairs::account);
    replace(keys, "author", TweetRepairs::account);
    return JsonObject.of(keys);
  }

  private static JsonObject account(JsonObject account) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>(account);
    repairId(keys, "id");
    repairDate(keys, "");
    return JsonObject.of(keys);
  }

  private static void replace(
      Map<String, @Nullable Object> keys, String key, UnaryOperator<JsonObject> repair) {
    if (keys.get(key) instanceof JsonObject object) {
      keys.put(key, repair.apply(object));
    } else if (isNull(keys.get(key))) {
      keys.remove(key);
    }
  }

  /** Repairs an id and its {@code _str} twin. False if digits are lost and neither has them. */
  private static boolean repairId(Map<String, @Nullable Object> keys, String name) {
    boolean lost = false;
    for (String key : List.of(name, name + "_str")) {
      Object value = keys.get(key);
      value = value instanceof String text ? text.strip() : value;
      if (value instanceof String text && !isId(text) && FLOATING.matcher(text).matches()) {
        value = new BigDecimal(text.replace(',', '.'));
      }
      if (value instanceof BigDecimal number) {
        value = exactDigits(number);
        lost |= value == null;
      }
      if (isNull(value)) {
        keys.remove(key);
      } else {
        keys.put(key, value);
      }
    }
    return !lost || keys.containsKey(name) || keys.containsKey(name + "_str");
  }

  /** A number such as 1.7e9 is short because it was rounded, so every digit must be written. */
  private static @Nullable BigInteger exactDigits(BigDecimal number) {
    boolean whole =
        number.scale() >= 0
            && number.scale() < 30
            && number.stripTrailingZeros().scale() <= 0
            && number.abs().compareTo(EXACT) < 0;
    return whole ? number.toBigInteger() : null;
  }

  /** False if there is a date that cannot be read. */
  private static boolean repairDate(Map<String, @Nullable Object> keys, String tweetId) {
    Object saved = keys.get("created_at");
    if (saved == null || isNull(saved)) {
      keys.remove("created_at");
      return true;
    }
    Instant time = SavedDates.parse(saved, tweetId);
    if (time != null) {
      keys.put("created_at", Dates.iso(time));
    }
    return time != null;
  }

  private static boolean isNull(@Nullable Object value) {
    return value == null || (value instanceof String text && SPELLINGS_OF_NULL.contains(text));
  }
}
