package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.text.XUrls;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** Reads what the arguments name: tweets, files, and standard input as {@code -}. */
final class Inputs {
  static final Path STANDARD = Path.of("-");

  private static final int MAX_TEXT_BYTES = 16 << 20;

  private Inputs() {}

  static boolean isTweet(String idOrLink) {
    return idOrLink.matches("[0-9]{1,19}") || XUrls.tweetId(idOrLink).isPresent();
  }

  static String tweetId(String idOrLink) {
    if (!isTweet(idOrLink)) {
      throw new IllegalArgumentException("Give a tweet's link or id, not " + idOrLink);
    }
    return XUrls.tweetId(idOrLink).orElse(idOrLink);
  }

  /** A short text in UTF-8, or in the UTF-16 that PowerShell's {@code >} writes. */
  static String text(String file, Terminal terminal) throws IOException {
    String name = file.equals("-") ? "The input" : file;
    try (InputStream in =
        file.equals("-") ? terminal.in : Files.newInputStream(existing(Path.of(file)))) {
      byte[] bytes = in.readNBytes(MAX_TEXT_BYTES + 1);
      if (bytes.length > MAX_TEXT_BYTES) {
        throw new IllegalArgumentException(name + " is over the limit of 16 MiB");
      }
      boolean hasUtf16Mark = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
      return (hasUtf16Mark ? UTF_16 : UTF_8)
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replaceFirst("^\uFEFF", "")
          .replace("\r\n", "\n");
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(name + " is not UTF-8. Save it in that encoding.", e);
    }
  }

  /** Reads a file or standard input, but does not wait for someone to type a data set. */
  static <T> T read(
      Path source, Terminal terminal, Function<Path, T> ofFile, Function<InputStream, T> ofStream) {
    if (!source.equals(STANDARD)) {
      return ofFile.apply(existing(source));
    }
    if (terminal.isScreen(Terminal.IN)) {
      throw new IllegalArgumentException("Name a file to read, or pipe one in");
    }
    return ofStream.apply(terminal.in);
  }

  /** Whether an argument that could also be a query or a tweet names a file of saved tweets. */
  static boolean isFile(String argument) {
    if (isTweet(argument)) {
      return false;
    }
    // A mistyped name must not become a paid search, nor a word a folder of that name.
    if (argument.matches("(?i)\\S*\\.(jsonl?|ndjson|gz|zip)")
        && !argument.matches(".*[a-z]{2}:.*")) {
      existing(Path.of(argument));
    }
    return argument.matches(".*[./\\\\].*") && new File(argument).exists();
  }

  static Path existing(Path file) {
    if (!Files.exists(file)) {
      throw new IllegalArgumentException("There is no file " + file);
    }
    return file;
  }
}
