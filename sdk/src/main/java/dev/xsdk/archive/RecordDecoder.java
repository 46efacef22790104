package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes the records of one file. It has no state, so several threads can use it at once. */
final class RecordDecoder {
  private static final Pattern EXPORT_VARIABLE = Pattern.compile("window\\.YTD\\.(\\w+)\\..*");

  private final Utf8Input input;
  private final ExportAccount account;

  RecordDecoder(Utf8Input input, ExportAccount account) {
    this.input = input;
    this.account = account;
  }

  /** {@code variable} is what a script assigns the record to, or empty. */
  DecodedRecord decode(RawRecord raw, String variable) throws BadRecordException {
    Matcher export = variable.isEmpty() ? null : EXPORT_VARIABLE.matcher(variable);
    if (export == null || !export.matches()) {
      // People often cut the script's opening off an export, to make JSON of it.
      boolean exportEntry = raw.keys().size() == 1 && raw.hasObject("tweet");
      return exportEntry ? decode(raw).withEachTweet(account::complete) : decode(raw);
    }
    if (!raw.hasObject("tweet") && !raw.has("full_text") && !raw.has("text")) {
      throw new BadRecordException(
          "the record is from "
              + export.group(1).replace('_', '-')
              + ".js, a file of X's account export that does not hold the account's tweets. Open"
              + " the export's zip, its folder or its tweets.js.");
    }
    return decode(raw).withEachTweet(account::complete);
  }

  private DecodedRecord decode(RawRecord raw) throws BadRecordException {
    try {
      DecodedRecord asSent = ApiRecordReader.read(raw);
      if (asSent != null) {
        return asSent;
      }
      input.check(raw.json(), 0, raw.json().length);
      Object tree = Json.parse(raw.json());
      return tree instanceof String text
          ? decodeString(text)
          : read(raw.hasDollarKeys() ? SavedValues.withoutMongoWrappers(tree) : tree);
    } catch (DecodeException e) {
      // A wrong encoding can look like bad grammar, and is then the cause worth naming.
      input.check(raw.json(), 0, raw.json().length);
      String hint = OtherSyntaxes.hint(raw.json(), 0, raw.json().length);
      throw new BadRecordException(e.getMessage() + hint, null, e);
    }
  }

  private static DecodedRecord decodeString(String text) throws BadRecordException {
    String context = "the record is a string, as if JSON was encoded twice. Inside it, ";
    try {
      return read(SavedValues.withoutMongoWrappers(SavedValues.parse(text)));
    } catch (BadRecordException bad) {
      throw new BadRecordException(context + bad.problem, bad.json, bad.getCause());
    } catch (DecodeException e) {
      byte[] inside = text.getBytes(UTF_8);
      String hint = OtherSyntaxes.hint(inside, 0, inside.length);
      throw new BadRecordException(context + "reading failed: " + e.getMessage() + hint, null, e);
    }
  }

  private static DecodedRecord read(@Nullable Object tree) throws BadRecordException {
    return SavedRecordReader.read(
        tree instanceof JsonObject json ? json : JsonObject.empty().with("tweets", tree), 0);
  }
}
