package dev.xsdk.archive;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextEntity;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.TweetView;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What X's account export keeps apart from its tweets: their author, and the whole text of each
 * long post. It is filled in before any tweet is read, and not changed afterwards.
 */
final class ExportAccount {
  /** The long posts are held in memory. Each counts for its text and 200 characters more. */
  static final long MAX_NOTE_CHARS = 50_000_000;

  private static final int NOTE_OVERHEAD = 200;
  private static final int MAX_NOTES_A_SECOND = 1000;

  /** X cuts a long post at the last word that fits in a weighted length of 280. */
  private static final int CUT_LENGTH = 250;

  /** An opening this long identifies its note, even if it does not end in an ellipsis. */
  private static final int UNIQUE_OPENING = 100;

  private static final int COMPARED_CHARS = 1000;
  private static final Pattern LINKS_AND_SPACES = Pattern.compile("https?://t\\.co/\\w+|\\s+");

  private static final Pattern MENTION = Pattern.compile("@\\w+\\s+");

  private record Note(String text, List<TextEntity> links) {}

  private final Map<Long, List<Note>> notesBySecond = new HashMap<>();
  private final Map<String, @Nullable Object> profile = new LinkedHashMap<>();
  private @Nullable User author;
  private long noteChars;

  /** Takes an entry of account.js, profile.js or note-tweet.js, or the manifest. */
  void add(JsonObject entry) throws BadRecordException {
    if (entry.containsKey("noteTweet")) {
      addNote(entry.object("noteTweet"));
      return;
    }
    copy(
        entry.object("userInfo"), "accountId", "id", "userName", "username", "displayName", "name");
    JsonObject account = entry.object("account");
    copy(account, "accountId", "id", "username", "username", "accountDisplayName", "name");
    copy(account, "createdAt", "created_at");
    JsonObject pictures = entry.object("profile");
    copy(pictures, "avatarMediaUrl", "profile_image_url", "headerMediaUrl", "profile_banner_url");
    copy(pictures.object("description"), "bio", "description", "location", "location");
    copy(pictures.object("description"), "website", "url");
    author = profile.containsKey("username") ? User.fromJsonObject(profile) : null;
  }

  /** Copies values to the author, by pairs of the export's key and v2's. */
  private void copy(JsonObject from, String... keys) {
    for (int i = 0; i < keys.length; i += 2) {
      String to = keys[i + 1];
      from.string(keys[i]).filter(it -> !it.isEmpty()).ifPresent(it -> profile.put(to, it));
    }
  }

  private void addNote(JsonObject note) throws BadRecordException {
    JsonObject core = note.object("core");
    String text = core.string("text").orElse("");
    long second;
    try {
      second = Instant.parse(note.string("createdAt").orElse("")).getEpochSecond();
    } catch (DateTimeParseException e) {
      throw new BadRecordException("the long post has no time under \"createdAt\".", note, e);
    }
    if (text.isEmpty()) {
      throw new BadRecordException("the long post has no text under \"core\".", note, null);
    }
    List<TextEntity> links = new ArrayList<>();
    noteChars += text.length() + NOTE_OVERHEAD;
    for (JsonObject url : core.objects("urls")) {
      noteChars += url.toJson().length() + NOTE_OVERHEAD;
      links.add(
          TextEntity.link(
              url.string("shortUrl").orElse(""),
              url.string("expandedUrl").orElse(null),
              url.string("displayUrl").orElse(null)));
    }
    List<Note> simultaneous = notesBySecond.computeIfAbsent(second, unused -> new ArrayList<>(1));
    if (isFull() || simultaneous.size() == MAX_NOTES_A_SECOND) {
      throw new BadRecordException(
          "the export's long posts are past the limit of "
              + (isFull()
                  ? MAX_NOTE_CHARS / 1_000_000 + " million characters."
                  : MAX_NOTES_A_SECOND + " in one second."));
    }
    simultaneous.add(new Note(text, List.copyOf(links)));
  }

  boolean isFull() {
    return noteChars > MAX_NOTE_CHARS;
  }

  /** The tweet with its author and its whole text, as far as the export has them. */
  TweetView complete(TweetView tweet) {
    TweetView.Builder whole = tweet.toBuilder();
    if (tweet.author().isEmpty()) {
      whole.author(author);
    }
    long second = tweet.createdAt().map(Instant::getEpochSecond).orElse(0L);
    // A note's id is not its tweet's, so the two are matched by time and by opening words.
    List<Note> near = new ArrayList<>();
    for (long at : new long[] {second, second - 1, second + 1}) {
      near.addAll(notesBySecond.getOrDefault(at, List.of()));
    }
    if (near.isEmpty() && tweet.text().indexOf('…') < 0) {
      return whole.build();
    }
    String shown = comparable(tweet.text());
    boolean cut = shown.endsWith("…");
    String opening = cut ? shown.substring(0, shown.length() - 1) : shown;
    for (Note note : opening.isEmpty() ? List.<Note>of() : near) {
      String text = comparable(note.text);
      boolean prefix = cut || opening.length() >= UNIQUE_OPENING;
      if (prefix ? text.startsWith(opening) : text.equals(shown)) {
        RichText.Builder content = RichText.builder(note.text).scan(true);
        note.links.forEach(content::add);
        content.replyingTo(tweet.repliedToUsername().orElse(null));
        return whole.content(content.build()).truncated(false).build();
      }
    }
    boolean full = TweetText.weightedLength(tweet.text()) >= CUT_LENGTH;
    return whole.truncated(tweet.isTruncated() || (cut && full)).build();
  }

  /** The start of a text without what a tweet adds to its note: links and a reply's mentions. */
  private static String comparable(String text) {
    int start = 0;
    for (Matcher mention = MENTION.matcher(text);
        mention.region(start, text.length()).lookingAt(); ) {
      start = mention.end();
    }
    String opening = text.substring(start, Math.min(text.length(), start + COMPARED_CHARS));
    return LINKS_AND_SPACES
        .matcher(opening.replace("&amp;", "&").replace("&lt;", "<").replace("&gt;", ">"))
        .replaceAll("");
  }
}
