package dev.xsdk.cli;

import dev.xsdk.core.json.Model;
import dev.xsdk.core.text.RichText;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.UserPage;
import dev.xsdk.view.RichTexts;
import dev.xsdk.view.TweetMarkdown;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.stream.Collectors;

/** Writes responses for {@code --format md}. */
final class Markdown {
  private static final String RULE = "\n\n---\n\n";

  private Markdown() {}

  static String of(Model response) {
    if (response instanceof UserPage page) {
      return page.data().stream().map(Markdown::of).collect(Collectors.joining());
    }
    List<TweetView> tweets = List.of();
    if (response instanceof TweetPage page) {
      tweets = TweetView.listOf(page.data(), page);
    } else if (response instanceof StreamedTweet event) {
      tweets = List.of(TweetView.of(event));
    }
    return tweets.stream().map(Markdown::of).collect(Collectors.joining());
  }

  private static String of(TweetView tweet) {
    return TweetMarkdown.standard().renderCard(tweet) + RULE;
  }

  private static String of(User user) {
    TweetMarkdown markdown = TweetMarkdown.standard();
    return markdown.render(
            RichText.scan(user.name() + " (@" + user.username() + "), id " + user.id()))
        + "\n\n"
        + markdown.render(RichTexts.bio(user))
        + RULE;
  }
}
