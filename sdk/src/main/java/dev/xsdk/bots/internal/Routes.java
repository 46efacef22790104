package dev.xsdk.bots.internal;

import dev.xsdk.core.webhook.WebhookHandler;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A bot's handlers, by quick reply and by command. A builder fills one, and its bot keeps a copy.
 *
 * @param <T> the kind of turn that the handlers take
 */
public final class Routes<T> {
  private static final Pattern SPACE = Pattern.compile("(?U)\\s+");

  /**
   * The handler that takes a message.
   *
   * @param route names the route. Bots store it, so it must not change between releases.
   * @param arguments the part of the message that the route did not match
   */
  public record Match<T>(String route, WebhookHandler<T> handler, String arguments) {}

  private final Map<String, WebhookHandler<T>> commands = new HashMap<>();
  private final Map<String, WebhookHandler<T>> choices = new HashMap<>();
  private final Map<String, WebhookHandler<T>> prefixes = new HashMap<>();
  private WebhookHandler<T> otherwise = turn -> {};

  public void onCommand(String word, WebhookHandler<T> handler) {
    if (SPACE.matcher(word).find()) {
      throw new IllegalArgumentException("A command is one word, unlike \"" + word + "\".");
    }
    add(commands, "command", commandName(word), handler);
  }

  public void onQuickReply(String metadata, WebhookHandler<T> handler) {
    add(choices, "quick reply", metadata, handler);
  }

  public void onQuickReplyPrefix(String prefix, WebhookHandler<T> handler) {
    add(prefixes, "prefix", prefix, handler);
  }

  public void otherwise(WebhookHandler<T> handler) {
    otherwise = Objects.requireNonNull(handler, "handler");
  }

  public Routes<T> copy() {
    Routes<T> copy = new Routes<>();
    copy.commands.putAll(commands);
    copy.choices.putAll(choices);
    copy.prefixes.putAll(prefixes);
    copy.otherwise = otherwise;
    return copy;
  }

  public Match<T> match(Optional<String> quickReplyMetadata, String text) {
    return quickReplyMetadata.flatMap(this::byChoice).orElseGet(() -> byText(text));
  }

  private Optional<Match<T>> byChoice(String metadata) {
    WebhookHandler<T> exact = choices.get(metadata);
    if (exact != null) {
      return Optional.of(new Match<>("choice " + metadata, exact, ""));
    }
    return prefixes.entrySet().stream()
        .filter(prefix -> metadata.startsWith(prefix.getKey()))
        .max(Comparator.comparingInt(prefix -> prefix.getKey().length()))
        .map(
            prefix ->
                new Match<>(
                    "prefix " + prefix.getKey(),
                    prefix.getValue(),
                    metadata.substring(prefix.getKey().length())));
  }

  private Match<T> byText(String text) {
    String[] words = SPACE.split(text.strip(), 2);
    WebhookHandler<T> command = commands.get(commandName(words[0]));
    return command == null
        ? new Match<>("otherwise", otherwise, text)
        : new Match<>(
            "command " + commandName(words[0]), command, words.length == 2 ? words[1] : "");
  }

  private static String commandName(String word) {
    return word.substring(word.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
  }

  private void add(
      Map<String, WebhookHandler<T>> routes, String kind, String name, WebhookHandler<T> handler) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("The " + kind + " is empty.");
    }
    if (routes.putIfAbsent(name, Objects.requireNonNull(handler, "handler")) != null) {
      throw new IllegalArgumentException("The " + kind + " \"" + name + "\" has a route already.");
    }
  }
}
