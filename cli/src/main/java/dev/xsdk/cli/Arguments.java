package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line with picocli, without taking the words of a query for options. */
public final class Arguments {
  private static final String UNDECODED = "\uFFFD";

  private Arguments() {}

  /**
   * Reads the arguments. {@code @ann}, {@code -is:retweet} and all after {@code --} are plain
   * words. An {@code int} is a count of at least 1, and a {@code BigDecimal} is US dollars.
   *
   * @throws IllegalArgumentException with one line that names the mistake
   */
  public static ParseResult parse(CommandLine parser, String... args) {
    parser
        .setSeparator("=")
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setUnmatchedOptionsArePositionalParams(true)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(int.class, Arguments::count)
        .registerConverter(Integer.class, Arguments::count)
        .registerConverter(BigDecimal.class, Arguments::dollars)
        .registerConverter(Instant.class, Arguments::time)
        .registerConverter(Path.class, Arguments::path);
    // Letting -java through would also let a mistyped option become part of a paid search.
    for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
      if (args[i].startsWith("--")
          && !parser.getCommandSpec().optionsMap().containsKey(args[i].split("=", 2)[0])) {
        throw new IllegalArgumentException("There is no option " + args[i]);
      }
    }
    try {
      return parser.parseArgs(args);
    } catch (ParameterException e) {
      throw new IllegalArgumentException(explain(e), e);
    }
  }

  private static String explain(ParameterException e) {
    if (e instanceof MissingParameterException missing) {
      ArgSpec first = missing.getMissing().get(0);
      return name(first) + (first.isOption() ? " needs a value" : " is missing");
    }
    if (e instanceof UnmatchedArgumentException extra) {
      return "Too many arguments, from \""
          + extra.getUnmatched().get(0)
          + "\" on. Put a text of several words in quotes.";
    }
    if (e.getCause() instanceof TypeConversionException cause && e.getArgSpec() != null) {
      return name(e.getArgSpec()) + " " + cause.getMessage();
    }
    return String.valueOf(e.getMessage());
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static Integer count(String value) {
    if (!value.matches("[1-9][0-9]{0,8}")) {
      throw new TypeConversionException("needs a number from 1 to 999999999, not " + value);
    }
    return Integer.valueOf(value);
  }

  private static BigDecimal dollars(String value) {
    if (!value.matches("\\$?(?=.*\\d)\\d{0,7}(\\.\\d{1,6})?")) {
      throw new TypeConversionException("needs US dollars, such as 2.50, not " + value);
    }
    return new BigDecimal(value.replace("$", ""));
  }

  /** The time of day and the offset are optional, and default to midnight in UTC. */
  private static Instant time(String value) {
    String text = value.strip().replace(' ', 'T');
    String time = text.contains("T") ? text : text + "T00:00";
    try {
      return OffsetDateTime.parse(time.matches(".*T.*[Z+-].*") ? time : time + "Z").toInstant();
    } catch (DateTimeException e) {
      throw new TypeConversionException(
          "needs a time such as 2026-12-01 or 2026-12-01T09:30:00Z, not " + value);
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "is no file name that Java can use here: "
              + name
              + (name.matches("\\p{ASCII}*") ? "" : ". Set LC_ALL=C.UTF-8."));
    }
  }

  /**
   * The arguments as they were typed. Under {@code LANG=C}, Java replaces each byte that is not
   * ASCII, which would garble a post or a query. Linux still has the original bytes.
   */
  static String[] undamaged(String[] args) {
    if (Arrays.stream(args).noneMatch(arg -> arg.contains(UNDECODED))) {
      return args;
    }
    try {
      byte[] bytes = Files.readAllBytes(Path.of("/proc/self/cmdline"));
      List<String> words = List.of(new String(bytes, 0, bytes.length - 1, UTF_8).split("\0", -1));
      String[] typed =
          words
              .subList(Math.max(0, words.size() - args.length), words.size())
              .toArray(String[]::new);
      if (ascii(typed).equals(ascii(args)) && !String.join(" ", typed).contains(UNDECODED)) {
        return typed;
      }
    } catch (IOException notLinux) {
      // Refused below.
    }
    throw new IllegalArgumentException(
        "An argument has characters that could not be decoded. Write it in UTF-8, and set LC_ALL=C.UTF-8.");
  }

  private static String ascii(String[] words) {
    return String.join("\0", words).replaceAll("\\P{ASCII}", "");
  }
}
