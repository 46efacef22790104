package dev.xsdk.testkit;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.time.TimeSource;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;

/**
 * Runs a {@link FakeX} as a program, for tests in any language. It listens on 127.0.0.1, follows
 * the system clock, and runs until its process is ended.
 *
 * <p>Once it is listening it prints its keys as {@code NAME=value} lines, the last of which is
 * {@code X_BASE_URL}, or with {@code --json} as one line of JSON. It prints nothing else to
 * standard output. {@code --help} lists the options.
 *
 * @since 1.1.0
 */
public final class FakeXServer {
  private static final String USAGE =
      """
      Runs FakeX on 127.0.0.1 and prints its keys. The last line is X_BASE_URL.

        --port N               the port; by default a free one
        --json                 print one line of JSON instead
        --user NAME            also print the id and tokens of this user; may be repeated
        --without-samples      start with no tweet and no stream rule
        --without-rate-limits  leave out X's rate limits
        --self-serve           refuse what X keeps for Enterprise accounts
        --replay FILE          start from recorded tweets
      """;

  private final FakeX.Builder builder = FakeX.builder().time(TimeSource.system());
  private final List<String> usernames = new ArrayList<>();
  private boolean json;

  private FakeXServer() {}

  /** Starts the fake. The exit status is 2 for a bad option, and 1 if the port cannot be used. */
  public static void main(String[] args) throws InterruptedException {
    if (List.of(args).contains("--help")) {
      System.out.print(USAGE);
      return;
    }
    try {
      start(List.of(args), System.out);
      new CountDownLatch(1).await();
    } catch (IllegalArgumentException e) {
      System.err.print(e.getMessage() + "\n\n" + USAGE);
      System.exit(2);
    } catch (UncheckedIOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  static FakeX start(List<String> args, PrintStream out) {
    FakeXServer server = new FakeXServer();
    server.read(new ArrayDeque<>(args));
    FakeX x = server.builder.start();
    try {
      out.print(server.format(server.keys(x)) + "\n");
    } catch (IllegalArgumentException badUsername) {
      x.close();
      throw badUsername;
    }
    out.flush();
    return x;
  }

  private void read(Deque<String> args) {
    while (!args.isEmpty()) {
      String[] option = args.removeFirst().split("=", 2);
      if (option.length == 2) {
        args.addFirst(option[1]);
      }
      switch (option[0]) {
        case "--port" -> builder.port(port(value(option[0], args)));
        case "--json" -> json = true;
        case "--user" -> usernames.add(value(option[0], args));
        case "--without-samples" -> builder.withoutSamples();
        case "--without-rate-limits" -> builder.withoutRateLimits();
        case "--self-serve" -> builder.withSelfServeLimits();
        case "--replay" -> builder.replay(Path.of(value(option[0], args)));
        default -> throw new IllegalArgumentException("There is no option " + option[0]);
      }
    }
  }

  private static String value(String option, Deque<String> args) {
    if (args.isEmpty()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return args.removeFirst();
  }

  private static int port(String text) {
    if (!text.matches("[0-9]{1,5}")) {
      throw new IllegalArgumentException("A port is from 0 to 65535, not " + text);
    }
    return Integer.parseInt(text);
  }

  private Map<String, String> keys(FakeX x) {
    Map<String, String> keys = new LinkedHashMap<>();
    FakeAuth auth = x.auth();
    keys.put("X_BEARER_TOKEN", auth.bearerToken());
    keys.put("X_CONSUMER_KEY", auth.consumerKey());
    keys.put("X_CONSUMER_SECRET", auth.consumerSecret());
    keys.put("X_CLIENT_ID", auth.clientId());
    keys.put("X_CLIENT_SECRET", auth.clientSecret());
    keys.put("X_PUBLIC_CLIENT_ID", auth.publicClientId());
    addUser(keys, "X_", x.me());
    for (String name : usernames) {
      addUser(keys, "X_" + name.toUpperCase(Locale.ROOT) + "_", x.user(name));
    }
    keys.put("X_BASE_URL", x.baseUrl());
    return keys;
  }

  private static void addUser(Map<String, String> keys, String prefix, FakeUser user) {
    keys.put(prefix + "USER_ID", user.id());
    keys.put(prefix + "USERNAME", user.username());
    keys.put(prefix + "OAUTH2_ACCESS_TOKEN", user.oauth2AccessToken());
    keys.put(prefix + "ACCESS_TOKEN", user.token());
    keys.put(prefix + "ACCESS_TOKEN_SECRET", user.tokenSecret());
  }

  private String format(Map<String, String> keys) {
    return json
        ? JsonObject.of(keys).toJson()
        : keys.entrySet().stream()
            .map(key -> key.getKey() + "=" + key.getValue())
            .collect(Collectors.joining("\n"));
  }
}
