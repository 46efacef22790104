package dev.xsdk.chat.internal.wire;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A conversation's id in the form that is signed: {@code A:B} with the lower user id first, or a
 * group's {@code g123}.
 */
public record ConversationId(String signed) {
  private static final Pattern USER = Pattern.compile("[0-9]{1,19}");
  private static final Pattern FORMS =
      Pattern.compile("g[0-9]{1,19}|([0-9]{1,19})[:-]([0-9]{1,19})");

  public static boolean isUserId(String text) {
    return USER.matcher(text).matches();
  }

  /** Checks that a caller's text is a user's id. */
  public static String checkUserId(String userId) {
    if (!isUserId(userId)) {
      throw new IllegalArgumentException(
          "Chat needs the account's numeric id, which users().me() gives, not a username.");
    }
    return userId;
  }

  public static ConversationId between(String one, String other) {
    BigInteger a = new BigInteger(one);
    BigInteger b = new BigInteger(other);
    return new ConversationId(a.min(b) + ":" + a.max(b));
  }

  /** Takes a pair in either order, with a colon or a hyphen. Null if the text is no id. */
  public static @Nullable ConversationId parse(String text) {
    Matcher id = FORMS.matcher(text);
    if (!id.matches()) {
      return null;
    }
    return id.group(1) == null ? new ConversationId(text) : between(id.group(1), id.group(2));
  }

  /**
   * Checks that a caller's text is the id of a user or of a conversation, and strips it.
   *
   * @throws IllegalArgumentException if it is neither
   */
  public static String checkTarget(String id) {
    String target = Objects.requireNonNull(id, "The user or conversation id").strip();
    if (!isUserId(target) && parse(target) == null) {
      // The text is not quoted, since swapped arguments would make it a message.
      throw new IllegalArgumentException(
          "Chat needs a user's numeric id or a conversation's id, such as 12, 12-34 or g56."
              + " For a username, users().byUsername(name) gives the id.");
    }
    return target;
  }

  /** The conversation that a user means by a {@linkplain #checkTarget checked} id. */
  public static ConversationId of(String userId, String target) {
    ConversationId named = parse(target);
    if (named != null && !named.mayInclude(userId)) {
      throw new IllegalArgumentException(
          "User " + userId + " is not in conversation " + named + ".");
    }
    return named != null ? named : between(userId, target);
  }

  public boolean isGroup() {
    return signed.startsWith("g");
  }

  /** The two users, or the one who writes to themselves. A group's id names nobody. */
  public List<String> members() {
    return isGroup() ? List.of() : List.of(signed.split(":", 2)).stream().distinct().toList();
  }

  /** Whether the id leaves it possible that a user belongs to the conversation. */
  public boolean mayInclude(String userId) {
    return isGroup() || members().contains(userId);
  }

  /** The other user's id, or the group's. */
  public String counterpart(String userId) {
    return isGroup()
        ? signed
        : members().stream().filter(id -> !id.equals(userId)).findFirst().orElse(userId);
  }

  /** The form that URLs take. */
  @Override
  public String toString() {
    return signed.replace(':', '-');
  }
}
