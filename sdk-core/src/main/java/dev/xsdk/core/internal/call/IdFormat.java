package dev.xsdk.core.internal.call;

import dev.xsdk.core.internal.check.PastedText;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.text.XUrls;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The kinds of id and name that the spec marks with a {@code format}. Each reads a value as people
 * paste it, or says why X would refuse it.
 */
public enum IdFormat {
  TWEET_ID("a tweet's id or link", ""),
  USER_ID("a user's id", "user"),
  /** For the one path on which X takes {@code me} in place of an id. */
  USER_ID_OR_ME("a user's id", "user"),
  USERNAME("a username or a profile's link", ""),
  LIST_ID("a list's id or link", "lists"),
  COMMUNITY_ID("a community's id or link", "communities"),
  SPACE_ID("a Space's id or link", "spaces"),
  BROADCAST_ID("a broadcast's id or link", "broadcasts"),
  MEDIA_ID("the id of an upload", "");

  private static final int MAX_DIGITS = 19;
  private static final int MAX_LINK = 2000;

  /** Anything longer that is not a link may be a token in the wrong place, and is not quoted. */
  private static final int MAX_QUOTED = 24;

  /** New names have at most 15 characters, but a few old ones have more. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_]{1,20}");

  private static final Pattern CODE = Pattern.compile("[A-Za-z0-9]{1,64}");
  private static final Pattern ROUNDED =
      Pattern.compile("[0-9][.,][0-9]+[eE]\\+?[0-9]+|[0-9]+\\.0");
  private static final Pattern MEDIA_KEY = Pattern.compile("[0-9]{1,2}_[0-9]+");
  private static final Pattern PAGE =
      Pattern.compile(
          "(?i)(?:https?://)?(?:(?:www|mobile|m)\\.)?(?:x|twitter)\\.com/"
              + "(?:i/([a-z]+)/|intent/(user)\\?user_id=)([a-z0-9]+)(?:[/?#&].*)?");

  private final String wanted;
  private final String page;

  /**
   * A format.
   *
   * @param page the segment after {@code x.com/i/} in a link that holds such an id, if there is one
   */
  IdFormat(String wanted, String page) {
    this.wanted = wanted;
    this.page = page;
  }

  /** The value to send, if the text holds one. */
  public Optional<String> read(String pasted) {
    if (isNumber(pasted) && this != USERNAME) {
      return Optional.of(pasted);
    }
    if (pasted.length() > MAX_LINK) {
      return Optional.empty();
    }
    String text = PastedText.unwrap(pasted);
    return switch (this) {
      case USERNAME -> name(text);
      case TWEET_ID -> isNumber(text) ? Optional.of(text) : XUrls.tweetId(text);
      case SPACE_ID, BROADCAST_ID ->
          Optional.of(inLink(text))
              .filter(id -> CODE.matcher(id).matches() && !PastedText.isUnset(id));
      default ->
          Optional.of(inLink(text))
              .filter(id -> isNumber(id) || (this == USER_ID_OR_ME && id.equals("me")));
    };
  }

  /**
   * The value in an argument, refused as a request's parameter would be.
   *
   * @param name the argument's, for the message
   */
  public String require(String name, String pasted) {
    return read(Objects.requireNonNull(pasted, () -> name + " is null"))
        .orElseThrow(() -> new IllegalArgumentException(name + " " + objection(pasted)));
  }

  /** Why {@link #read} found nothing, as the end of a sentence about the parameter. */
  public String objection(String pasted) {
    String text = PastedText.unwrap(pasted);
    boolean quotable =
        text.length() <= MAX_QUOTED
            || (text.length() <= MAX_LINK && text.contains("/") && text.contains("."));
    return "must be "
        + wanted
        + ", not "
        + (quotable
            ? "\"" + ErrorBodies.oneLine(text) + "\""
            : "a text of " + text.length() + " characters")
        + "."
        + (text.length() > MAX_LINK ? "" : hint(text));
  }

  private String hint(String text) {
    if (text.isEmpty() || PastedText.isUnset(text)) {
      return " If it comes from a variable, that variable is not set.";
    }
    if (this != USERNAME && ROUNDED.matcher(text).matches()) {
      return " It was read as a floating-point number, which loses digits: keep ids as text.";
    }
    if (text.contains(",")) {
      return " Pass several as a list, not in one string with commas.";
    }
    if (this == USERNAME) {
      return " A username has only letters, digits and underscores.";
    }
    if (this == MEDIA_ID) {
      return MEDIA_KEY.matcher(text).matches()
          ? " That is a media key: pass the upload's id()."
          : " Upload the file with media().upload(...), and pass the result's id().";
    }
    if (text.chars().allMatch(Character::isDigit)) {
      return " An id has at most " + MAX_DIGITS + " digits, each from 0 to 9.";
    }
    if (this == USER_ID || this == USER_ID_OR_ME) {
      return text.equals("me")
          ? " users().me() gives the id of the signed-in user."
          : name(text)
              .map(
                  name ->
                      " For a name, call users().byUsername(\""
                          + name
                          + "\"), which also gives the id.")
              .orElse("");
    }
    if (this == TWEET_ID && text.contains("t.co/")) {
      return " A t.co link does not hold the id: open it, and copy the address that it leads to.";
    }
    return "";
  }

  private static Optional<String> name(String text) {
    String bare =
        text.startsWith("@") || text.startsWith("\uFF20")
            ? PastedText.unwrap(text.substring(1))
            : text;
    return NAME.matcher(bare).matches() ? Optional.of(bare) : XUrls.username(text);
  }

  /** The id in a link to this kind of page; any other text as it is. */
  private String inLink(String text) {
    Matcher link = PAGE.matcher(text);
    return link.matches() && page.equalsIgnoreCase(link.group(link.group(1) == null ? 2 : 1))
        ? link.group(3)
        : text;
  }

  private static boolean isNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MAX_DIGITS;
  }
}
