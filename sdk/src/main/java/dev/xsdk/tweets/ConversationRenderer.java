package dev.xsdk.tweets;

import static java.time.ZoneOffset.UTC;

import dev.xsdk.core.text.PhotoSize;
import dev.xsdk.tweets.Conversation.Node;
import dev.xsdk.v2.model.Media;
import dev.xsdk.view.MediaUrls;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetMarkdown;
import dev.xsdk.view.TweetPlainText;
import dev.xsdk.view.TweetView;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Writes a conversation as a flat, indented list, so that no depth can overflow a parser. */
final class ConversationRenderer {
  /** The stylesheet has a class for each level up to this. */
  private static final int MAX_INDENT = 6;

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(UTC);

  private ConversationRenderer() {}

  static String html(Conversation conversation, TweetHtml cards) {
    StringBuilder out = new StringBuilder("<section class=\"xsdk-conversation\">\n");
    notice(conversation)
        .ifPresent(text -> out.append("<p class=\"xsdk-incomplete\">" + text + "</p>\n"));
    for (Node node : conversation.nodes()) {
      TweetView tweet = node.tweet();
      out.append("<div class=\"xsdk-level-" + indent(node) + "\">")
          .append(
              tweet == null
                  ? "<p class=\"xsdk-missing\">" + placeholder(conversation, node) + "</p>"
                  : cards.renderCard(tweet))
          .append("</div>\n");
    }
    return out.append("</section>").toString();
  }

  static String markdown(Conversation conversation) {
    return lines(conversation, "> ", "*%s*", TweetMarkdown.standard()::renderCard);
  }

  static String text(Conversation conversation) {
    return lines(conversation, "    ", "[%s]", ConversationRenderer::plainCard);
  }

  private static String lines(
      Conversation conversation, String step, String remark, Function<TweetView, String> render) {
    StringBuilder out = new StringBuilder();
    notice(conversation).ifPresent(text -> out.append(remark.formatted(text)).append('\n'));
    for (Node node : conversation.nodes()) {
      if (!out.isEmpty()) {
        // A blank line one level up ends the quote of the previous sibling.
        out.append(step.repeat(Math.max(0, indent(node) - 1)).stripTrailing()).append('\n');
      }
      TweetView tweet = node.tweet();
      String prefix = step.repeat(indent(node));
      String block =
          tweet == null ? remark.formatted(placeholder(conversation, node)) : render.apply(tweet);
      block.lines().forEach(line -> out.append((prefix + line).stripTrailing()).append('\n'));
    }
    return out.toString();
  }

  private static String plainCard(TweetView tweet) {
    Optional<String> author =
        tweet
            .author()
            .map(it -> "@" + it.username())
            .or(() -> tweet.authorId().map("User "::concat));
    String time = tweet.createdAt().map(TIME::format).orElse("Undated");
    List<String> lines = new ArrayList<>();
    lines.add(author.map(name -> name + "  ").orElse("") + time + "  " + tweet.permalink());
    lines.add(TweetPlainText.standard().render(tweet));
    for (Media media : tweet.media()) {
      MediaUrls.bestVideo(media)
          .or(() -> MediaUrls.image(media, PhotoSize.LARGE))
          .ifPresent(lines::add);
    }
    return String.join("\n", lines);
  }

  private static int indent(Node node) {
    return Math.min(node.indent(), MAX_INDENT);
  }

  private static String placeholder(Conversation conversation, Node node) {
    return switch (Objects.requireNonNull(conversation.missing().get(node.key()))) {
      case DELETED -> "This post was deleted.";
      case PROTECTED -> "This post is from a protected or suspended account.";
      case UNAVAILABLE -> "This post is unavailable.";
      case NOT_FETCHED -> "This post was not fetched.";
    };
  }

  private static Optional<String> notice(Conversation conversation) {
    return conversation
        .incompleteCause()
        .map(
            cause ->
                "This conversation is incomplete: "
                    + switch (cause) {
                      case LIMIT -> "the limit was reached.";
                      case BUDGET -> "the budget ran out.";
                      case FAILURE -> "a request failed.";
                      case SKIPPED -> "posts that were fetched earlier are left out.";
                      case GAP -> "what came before a missing post is not known.";
                    });
  }
}
