package dev.xsdk.it.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.archive.Archive;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.tweets.Conversation;
import dev.xsdk.tweets.Conversation.Cause;
import dev.xsdk.tweets.Conversation.Reason;
import dev.xsdk.tweets.ConversationRequest;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversationTest extends Fixture {
  /** The naive model: a tweet that knows its parent. */
  private static final class Post {
    final List<String> versions = new ArrayList<>();
    FakeUser author;
    Post parent;
    String repliedTo;
    boolean deleted;

    String id() {
      return versions.get(versions.size() - 1);
    }

    boolean isSelfReply() {
      return parent != null && parent.author.equals(author);
    }
  }

  private final List<Post> posts = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 144", "3, 167", "4, 169", "5, 719", "6, 721", "7, 9000", "8, 1"})
  void randomTreesMatchANaiveModel(int seed, int hoursOld) {
    Random random = new Random(seed);
    boolean deletesRoot = seed == 8;
    grow(random, !deletesRoot);
    x.advance(Duration.ofHours(hoursOld));
    Post root = posts.get(0);
    root.deleted = deletesRoot;
    posts.stream().skip(1).forEach(post -> post.deleted = random.nextInt(8) == 0);
    posts.stream().filter(post -> post.deleted).forEach(post -> post.author.delete(post.id()));
    List<Post> alive = posts.stream().filter(post -> !post.deleted).toList();

    for (int i = 0; i < 3; i++) {
      Post given = alive.get(random.nextInt(alive.size()));
      String id = given.versions.get(0);
      Conversation whole = client.tweets().conversation(id).limit(1000).execute();
      assertThat(ids(whole.tweets())).isEqualTo(tree(post -> true));
      assertThat(whole.isComplete()).isTrue();
      assertThat(whole.tweet().id()).isEqualTo(given.id());
      assertThat(whole.missing().values()).containsOnly(Reason.DELETED);
      assertThat(ids(Conversation.of(whole.tweets(), id).tweets())).isEqualTo(tree(post -> true));

      List<Post> chain = new ArrayList<>(List.of(root));
      for (Post post = given; post != null && !post.deleted; post = post.parent) {
        chain.add(post);
      }
      assertThat(ids(client.tweets().ancestors(id).execute().tweets()))
          .isEqualTo(tree(chain::contains));
    }
    if (!root.deleted) {
      assertThat(ids(client.tweets().authorThread(root.id()).execute().tweets()))
          .isEqualTo(tree(this::isInRootsThread));
    }
    assertThat(x.requestCount(hoursOld < 156 ? "tweets.searchAll" : "tweets.search")).isZero();
  }

  @Test
  void aThreadIsTheSameFromAnyOfItsTweetsAndLeavesOutTheAuthorsOtherReplies() {
    String first = ann.post("1/3");
    String second = ann.reply(first, "2/3");
    String aside = ann.reply(bob.reply(first, "Why?"), "Because");
    String more = ann.reply(aside, "And more");
    String third = ann.reply(second, "3/3");

    for (String id :
        List.of(first, second, "https://x.com/ann/status/" + third, bob.retweet(first))) {
      assertThat(ids(client.tweets().authorThread(id).execute().tweets()))
          .containsExactly(first, second, third);
    }
    assertThat(ids(client.tweets().authorThread(more).execute().tweets()))
        .containsExactly(aside, more);
  }

  @Test
  void aHiddenParentBecomesAPlaceholderInEveryRendering() {
    String root = ann.post("Tea <b>or</b> *coffee*?");
    String hidden = bob.reply(root, "Secret");
    String last = ann.reply(hidden, "Agreed");
    x.user("cy").reply(root, "Tea\nof course");
    bob.setProtected(true);

    Conversation up = client.tweets().ancestors(last).execute();
    assertThat(up.missing()).isEqualTo(Map.of(hidden, Reason.PROTECTED));
    assertThat(up.incompleteCause()).contains(Cause.GAP);
    assertThat(ids(up.repliesTo(hidden))).containsExactly(last);
    Conversation all =
        client.tweets().conversation(last).limit(9).select(TweetView.FIELDS).execute();
    assertThat(Jsoup.parse(all.toHtml(TweetHtml.standard())).select("section > div"))
        .map(row -> row.className() + " " + row.select(".xsdk-text, .xsdk-missing").text())
        .containsExactly(
            "xsdk-level-0 Tea <b>or</b> *coffee*?",
            "xsdk-level-1 This post is from a protected or suspended account.",
            "xsdk-level-2 Agreed",
            "xsdk-level-1 Tea of course");
    assertThat(all.toMarkdown()).contains("\\*coffee\\*", "\n> > Agreed\n\n> ", "> Tea\\\n> of");
    assertThat(all.toText()).startsWith("@ann  20").contains("\n        Agreed\n\n    @cy  ");
    assertThat(up.toText()).startsWith("[This conversation is incomplete");
  }

  @Test
  void aLimitOrABudgetIsNeededAndACutResultSaysSo() {
    String root = rootWithReplies(30);

    assertThatIllegalArgumentException().isThrownBy(client.tweets().conversation(root)::execute);
    assertThat(x.requests()).isEmpty();
    Conversation cut = client.tweets().conversation(root).limit(15).executeAsync().join();
    assertThat(cut.tweets()).hasSize(15);
    assertThat(cut.incompleteCause()).contains(Cause.LIMIT);
    assertThat(client.spend().byKind().keySet()).containsExactly("post");
    assertThat(client.spend().total()).isEqualByComparingTo("0.075");
    assertThatThrownBy(client.tweets().ancestors("20")::execute)
        .isInstanceOf(NotFoundException.class);
  }

  @Test
  void whatTheBudgetStoppedResumesEvenAfterDaySeven() {
    String root = rootWithReplies(30);
    BudgetExceededException stop =
        catchThrowableOfType(
            BudgetExceededException.class, withBudget("0.10").tweets().conversation(root)::execute);
    Conversation part = stop.partialResult(Conversation.class).orElseThrow();
    assertThat(stop.getSuppressed()).as("no checkpoint of the search inside").hasSize(1);
    assertThat(part.incompleteCause()).contains(Cause.BUDGET);
    assertThat(part.tweets()).hasSize(20);
    x.advance(Duration.ofDays(40));

    var rest =
        client.tweets().conversation(root).limit(99).resumeFrom(stop.checkpoint().orElseThrow());
    Conversation whole = rest.including(part.tweets()).execute();
    assertThat(whole.tweets()).hasSize(31);
    assertThat(whole.isComplete()).isTrue();
    assertThat(client.spend().total()).isEqualByComparingTo("0.055");
    assertThat(rest.execute().incompleteCause()).contains(Cause.SKIPPED);
  }

  @Test
  void aResumedThreadKeepsTheBranchesThatWereFetchedBeforeItsStartWasKnown() {
    List<String> chain = new ArrayList<>(List.of(ann.reply(bob.post("Ask me"), "0")));
    while (chain.size() < 25) {
      chain.add(ann.reply(chain.get(chain.size() - 1), "" + chain.size()));
    }
    String branch = ann.reply(chain.get(1), "An afterthought");
    String last = chain.get(24);
    BudgetExceededException stop =
        catchThrowableOfType(
            BudgetExceededException.class, withBudget("0.07").tweets().authorThread(last)::execute);

    var rest = client.tweets().authorThread(last).resumeFrom(stop.checkpoint().orElseThrow());
    Conversation whole =
        rest.including(stop.partialResult(Conversation.class).orElseThrow().tweets()).execute();

    assertThat(ids(whole.tweets())).hasSize(26).containsAll(chain).contains(branch);
  }

  @Test
  void sinceIdPaysOnlyForNewReplies() {
    String root = rootWithReplies(30);
    List<TweetView> old = withBudget("1").tweets().conversation(root).execute().tweets();
    String reply = ann.reply(old.get(5).id(), "New");

    Conversation fresh =
        client
            .tweets()
            .conversation(root)
            .limit(99)
            .sinceId(old.get(30).id())
            .including(old)
            .execute();

    assertThat(ids(fresh.repliesTo(old.get(5).id()))).containsExactly(reply);
    assertThat(fresh.tweets()).hasSize(32);
    assertThat(client.spend().total()).isEqualByComparingTo("0.005");
  }

  @Test
  void manyConversationsTakeFewSearchesAndASavedRunResumes() {
    for (int i = 0; i < 40; i++) {
      ann.reply(bob.reply(ann.post("Topic " + i), "#tea " + i), "Thanks " + i);
    }
    List<TweetView> tea =
        client
            .tweets()
            .search("#tea")
            .select(TweetView.FIELDS)
            .limit(99)
            .items(TweetView::of)
            .stream()
            .toList();
    ConversationRequest<List<Conversation>> request = client.tweets().conversations(tea);

    assertThat(request.limit(999).execute()).hasSize(40).allMatch(it -> it.tweets().size() == 3);
    assertThat(x.requests("tweets.search"))
        .hasSize(1 + 4)
        .allMatch(search -> search.parameters().get("query").length() <= 512);
    for (int limit : new int[] {7, 31, 32, 70, 999}) {
      List<Conversation> all = request.limit(limit).saveTo(file()).execute();
      assertThat(saved(file())).hasSize(Math.min(limit, 120)).doesNotHaveDuplicates();
      assertThat(all).allMatch(it -> it.isComplete() == (limit == 999));
    }
    long requests = x.requestCount("*");
    var fewer = client.tweets().conversations(tea.subList(5, 40));
    assertThat(fewer.limit(999).saveTo(file()).execute()).allMatch(it -> it.tweets().size() == 3);
    assertThat(x.requestCount("*")).isEqualTo(requests);
    try (Archive archive = Archive.open(file())) {
      assertThat(Conversation.allOf(archive.tweets()))
          .hasSize(40)
          .allMatch(Conversation::isComplete);
    }
  }

  @Test
  @Tag("slow")
  void aChainOfTenThousandNeedsNoRecursion() {
    List<String> chain = new ArrayList<>(List.of(ann.post("0")));
    while (chain.size() < 10_000) {
      chain.add(ann.reply(chain.get(chain.size() - 1), "" + chain.size()));
    }

    Conversation thread = client.tweets().authorThread(chain.get(5000)).execute();
    assertThat(ids(thread.tweets())).isEqualTo(chain);
    assertThat(List.of(thread.toText(), thread.toMarkdown(), thread.toHtml(TweetHtml.standard())))
        .allMatch(text -> text.contains(chain.get(9999)));
    var up =
        client.tweets().ancestors(chain.get(9999)).including(thread.tweets().subList(100, 10_000));
    assertThat(ids(up.execute().tweets())).isEqualTo(chain);
    assertThat(x.requestCount("tweets.lookup")).isEqualTo(1 + 100);
  }

  private String rootWithReplies(int count) {
    String root = ann.post("Root");
    for (int i = 0; i < count; i++) {
      bob.reply(root, "Reply " + i);
    }
    return root;
  }

  /** Replies go to any version of their parent. X allows no edit of a reply to someone else. */
  private void grow(Random random, boolean mayEditRoot) {
    while (posts.size() < 60) {
      Post post = new Post();
      String text = "Post " + posts.size();
      post.author = posts.isEmpty() || random.nextInt(3) > 0 ? ann : bob;
      if (posts.isEmpty()) {
        post.versions.add(post.author.post(text));
      } else {
        post.parent = posts.get(random.nextInt(posts.size()));
        List<String> versions = post.parent.versions;
        post.repliedTo = versions.get(random.nextInt(versions.size()));
        post.versions.add(post.author.reply(post.repliedTo, text));
      }
      posts.add(post);
      Post edited = posts.get(random.nextInt(posts.size()));
      boolean mayEdit = edited.parent == null ? mayEditRoot : edited.isSelfReply();
      if (mayEdit && edited.versions.size() < 3 && random.nextBoolean()) {
        edited.versions.add(edited.author.edit(edited.id(), "Edit " + posts.size()));
      }
      x.advance(Duration.ofSeconds(10));
    }
  }

  private boolean isInRootsThread(Post post) {
    return post.parent == null
        || (post.author.equals(ann)
            && post.isSelfReply()
            && (post.parent.deleted || isInRootsThread(post.parent)));
  }

  /**
   * The wanted posts, depth first. Orphans come where their deleted parent would under the root.
   */
  private List<String> tree(Predicate<Post> wanted) {
    return posts.stream()
        .filter(post -> !post.deleted && wanted.test(post))
        .sorted(Comparator.comparing(this::path))
        .map(Post::id)
        .toList();
  }

  /** All ids have one length, so sorting by this text walks the tree. */
  private String path(Post post) {
    if (post.parent == null) {
      return "";
    }
    boolean orphan = post.parent.deleted && post.parent.parent != null;
    return (orphan ? post.repliedTo : path(post.parent)) + post.versions.get(0);
  }
}
