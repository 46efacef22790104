package dev.xsdk.archive;

import dev.xsdk.archive.internal.IdReader;
import dev.xsdk.archive.internal.IdReader.Kind;
import dev.xsdk.archive.internal.IdSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The ids in a text file, in the file's order and without repeats. The list cannot be changed, and
 * takes about 20 bytes for each id.
 *
 * <pre>{@code
 * List<String> ids = IdFile.tweets(Path.of("ids.csv"));
 * }</pre>
 *
 * <p>The file has one id or link on each line, or is a table with a heading such as {@code id},
 * {@code tweet_id} or {@code url} over that column. It may be in UTF-8, UTF-16 or UTF-32, and have
 * blank lines, quotes, and comments that start with {@code #}.
 *
 * <p>The whole file is checked when it is read. Each method throws {@link IllegalArgumentException}
 * with the line's number if a value is not an id or a spreadsheet has rounded it. It also does so
 * if there is no id, or there are over 20 million. A failure to read is an {@link
 * ArchiveException}.
 *
 * @since 1.2.0
 */
public final class IdFile extends AbstractList<String> implements RandomAccess {
  private static final int MAX_IDS = 20_000_000;
  private static final String STREAM = "The input";

  private final IdSet ids = new IdSet();
  private final List<String> usernames;

  private IdFile(Kind kind, Object name, IdReader.Source source) {
    Map<String, String> byLowerCase = new LinkedHashMap<>();
    try {
      source.read(
          kind,
          id -> {
            if (kind == Kind.USERNAMES) {
              byLowerCase.putIfAbsent(id.toLowerCase(Locale.ROOT), id);
            } else {
              ids.add(id);
            }
            if (ids.size() + byLowerCase.size() > MAX_IDS) {
              throw new IllegalArgumentException(name + " has over 20 million ids. Split it.");
            }
          });
    } catch (IOException e) {
      throw ArchiveException.unreadable(name.toString(), 0, e);
    }
    usernames = List.copyOf(byLowerCase.values());
  }

  /** Reads tweets' ids or links. */
  public static IdFile tweets(Path file) {
    return new IdFile(Kind.TWEETS, file, IdReader.of(file));
  }

  /** Reads tweets' ids or links from a stream, which is left open. */
  public static IdFile tweets(InputStream input) {
    return new IdFile(Kind.TWEETS, STREAM, IdReader.of(STREAM, input));
  }

  /** Reads users' ids. In a table, {@code user_id} or {@code author_id} wins over {@code id}. */
  public static IdFile users(Path file) {
    return new IdFile(Kind.USERS, file, IdReader.of(file));
  }

  /** Reads users' ids from a stream, which is left open. */
  public static IdFile users(InputStream input) {
    return new IdFile(Kind.USERS, STREAM, IdReader.of(STREAM, input));
  }

  /** Reads usernames or links to profiles. A table needs a heading such as {@code username}. */
  public static IdFile usernames(Path file) {
    return new IdFile(Kind.USERNAMES, file, IdReader.of(file));
  }

  /** Reads usernames or links to profiles from a stream, which is left open. */
  public static IdFile usernames(InputStream input) {
    return new IdFile(Kind.USERNAMES, STREAM, IdReader.of(STREAM, input));
  }

  /** A name for this list that changes with its ids, such as {@code 5 ids (9f86d081884c7d65)}. */
  public String fingerprint() {
    return JobFile.fingerprint(this);
  }

  @Override
  public String get(int index) {
    return usernames.isEmpty() ? ids.get(Objects.checkIndex(index, size())) : usernames.get(index);
  }

  @Override
  public int size() {
    return ids.size() + usernames.size();
  }
}
