package dev.xsdk.it.reading;

import dev.xsdk.XClient;
import dev.xsdk.archive.Archive;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.view.TweetView;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** An empty FakeX with two users, and a folder to save in. */
abstract class Fixture {
  final FakeX x = FakeX.builder().withoutSamples().withoutRateLimits().start();
  final XClient client = x.client();
  final FakeUser ann = x.user("ann");
  final FakeUser bob = x.user("bob");
  @TempDir Path folder;
  private final List<XClient> clients = new ArrayList<>();

  @AfterEach
  void stop() {
    clients.forEach(XClient::close);
    x.close();
  }

  XClient withBudget(String dollars) {
    clients.add(x.clientBuilder().budget(Budget.total(new BigDecimal(dollars))).build());
    return clients.get(clients.size() - 1);
  }

  Path file() {
    return folder.resolve("tweets.jsonl");
  }

  /** Posts tweets with the hashtag #tea, and returns their ids, newest first. */
  List<String> postTea(int count) {
    List<String> ids = new ArrayList<>();
    while (ids.size() < count) {
      ids.add(ann.post("Cup " + ids.size() + " of #tea ☕"));
    }
    Collections.reverse(ids);
    return ids;
  }

  static List<String> saved(Path file) {
    try (Archive archive = Archive.open(file)) {
      return ids(archive.tweets().stream().toList());
    }
  }

  static List<String> ids(List<TweetView> tweets) {
    return tweets.stream().map(TweetView::id).toList();
  }
}
