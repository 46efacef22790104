package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.xsdk.archive.internal.formats.MisplacedKeys;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names what a text seems to be when it is not JSON, and says how to make JSON of it. */
final class OtherSyntaxes {
  private static final int EXAMINED_BYTES = 64 * 1024;
  private static final Pattern COLUMN_NAME = Pattern.compile(" *\"?[\\w .:()/#-]{0,80}\"? *");
  private static final Pattern ID = Pattern.compile("['\"]?[0-9]{6,20}(?:['\"\\s,;\\]].*)?");
  private static final Pattern STRING = Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.?+)*+\"?");
  private static final Pattern PYTHON =
      Pattern.compile("^\\{\\s*u?'|:\\s*(?:None|True|False)\\s*[,}]");
  private static final Pattern NOT_A_NUMBER = Pattern.compile("[:,\\[]\\s*-?(?:NaN|Infinity)\\b");
  private static final Pattern MONGO_SHELL =
      Pattern.compile(":\\s*(?:ObjectId|NumberLong|NumberInt|ISODate)\\(");
  private static final Pattern BARE_KEY = Pattern.compile("^\\{\\s*[A-Za-z_]\\w*\\s*:");
  private static final Pattern TRAILING_COMMA = Pattern.compile(",\\s*[}\\]]");

  private OtherSyntaxes() {}

  /** Refuses a whole file whose first line is a table's header. */
  static void refuseTable(String firstLine) throws IOException {
    List<String> columns = Stream.of(firstLine.split("[,;\t|]", -1)).toList();
    boolean header =
        columns.size() > 1
            && columns.stream().allMatch(COLUMN_NAME.asMatchPredicate())
            && columns.stream()
                .map(MisplacedKeys::plain)
                .anyMatch(
                    name -> name.matches("(tweet|status|full)?(id|idstr|text|content)|tweet"));
    if (header || firstLine.matches("sep=.")) {
      throw new IOException(
          "it seems to be a CSV or TSV table, and only JSON is read. Read its rows with a CSV"
              + " library, and make views of them with TweetView.builder()");
    }
  }

  /** What stands where a record should start, as a noun phrase. */
  static String describe(String line) {
    char first = line.isEmpty() ? 0 : line.charAt(0);
    if (ID.matcher(line).matches()) {
      return "a number. If this is a list of tweet ids, look them up with client.tweets().lookup";
    } else if (line.matches("\"?https?://.*")) {
      return "a link. XUrls.tweetId gives the id of a tweet's link, which you can look up";
    } else if (line.matches("b['\"]\\{.*|Status\\(.*|<Tweet id=.*")) {
      return "a printed Python value. Save the tweets with json.dumps";
    } else if (line.startsWith("```")) {
      return "a Markdown code fence. Remove it";
    } else if (line.startsWith("//") || line.startsWith("/*") || first == '#') {
      return "a comment, which JSON does not allow";
    } else if (first == '<') {
      return "HTML or XML";
    } else if (first == '"') {
      return "a string";
    }
    return first > ' ' && first < 0x7F ? "text that starts with " + first : "other data";
  }

  /** A sentence, after a space, that names a malformed record's dialect; empty if it has none. */
  static String hint(byte[] bytes, int from, int to) {
    String start = new String(bytes, from, Math.min(to - from, EXAMINED_BYTES), ISO_8859_1);
    int nextRecord = start.indexOf("\n{");
    String record = nextRecord < 0 ? start : start.substring(0, nextRecord);
    String text = STRING.matcher(record).replaceAll("\"");
    if (PYTHON.matcher(text).find()) {
      return " It seems to be a printed Python dict (its repr), not JSON. Read it with"
          + " ast.literal_eval, and save it with json.dumps.";
    } else if (NOT_A_NUMBER.matcher(text).find()) {
      return " It has NaN or Infinity, which Python writes but JSON does not allow. Replace them"
          + " with null.";
    } else if (MONGO_SHELL.matcher(text).find()) {
      return " It seems to be the output of MongoDB's shell, not JSON. Export it with mongoexport.";
    } else if (BARE_KEY.matcher(text).find()) {
      return " It seems to be JavaScript, whose keys have no quotes. Save it with JSON.stringify.";
    } else if (TRAILING_COMMA.matcher(text).find()) {
      return " It has a comma before a closing bracket, which JSON does not allow.";
    }
    return "";
  }
}
