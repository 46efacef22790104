package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.polling.PollResult;
import dev.xsdk.testkit.FakeX;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A listing that has no since_id, and is not in the order of its ids. */
class BookmarkPollerTest {
  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder());
  private final XClient client =
      jobs.restart(
          builder ->
              builder.credentials(
                  Credentials.oauth2(jobs.x.auth().issueTokens(jobs.x.me()).accessToken())));
  private final String me = jobs.x.me().id();
  private final List<String> handled = new ArrayList<>();

  @Test
  void newBookmarksComeInTheOrderOfBookmarkingWhateverTheirIds() {
    List<String> ids = jobs.mention(110);
    Collections.shuffle(ids, new Random(16));
    add(ids.subList(0, 25));
    assertThat(poll(Long.MAX_VALUE).count()).isZero();
    add(ids.subList(25, 110));

    assertThat(poll(7).count()).isEqualTo(7);
    poll(Long.MAX_VALUE);
    long requests = jobs.x.requestCount("bookmarks.list");
    poll(Long.MAX_VALUE);

    assertThat(handled).isEqualTo(ids.subList(25, 110));
    assertThat(jobs.x.requestCount("bookmarks.list")).isEqualTo(requests + 1);
  }

  @Test
  void anEmptyListingIsAStartToo() {
    poll(100);
    List<String> ids = jobs.mention(12);
    add(ids);

    assertThat(poll(100).gaps()).isEmpty();
    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void removingBookmarksBringsNoOldOnesBack() {
    List<String> ids = jobs.mention(30);
    add(ids.subList(0, 29));
    poll(100);
    for (int top = 28; top > 10; top -= 3) {
      ids.subList(top - 2, top + 1).forEach(this::remove);
      poll(100);
    }
    add(ids.subList(29, 30));

    poll(100);

    assertThat(handled).containsExactly(ids.get(29));
  }

  @Test
  void aTweetThatIsBookmarkedAgainHidesNoneBelowIt() {
    List<String> ids = jobs.mention(8);
    add(ids.subList(0, 5));
    poll(100);
    add(ids.subList(5, 8));
    remove(ids.get(4));
    add(ids.subList(4, 5));

    poll(100);

    assertThat(handled).isEqualTo(ids.subList(5, 8));
  }

  @Test
  void aTweetThatIsBookmarkedAgainHidesNoneOnTheNextPage() {
    List<String> ids = jobs.mention(17);
    add(ids.subList(0, 5));
    poll(100);
    add(ids.subList(5, 17));
    remove(ids.get(4));
    add(ids.subList(4, 5));

    poll(100);

    assertThat(handled).isEqualTo(ids.subList(5, 17));
  }

  @Test
  void ifNothingThatWasSeenIsLeftThatIsAGap() {
    List<String> ids = jobs.mention(12);
    add(ids);
    poll(100);
    ids.subList(2, 12).forEach(this::remove);

    assertThat(poll(100).gaps()).hasSize(1);
    assertThat(poll(100).gaps()).isEmpty();
    assertThat(handled).isEqualTo(ids.subList(0, 2));
  }

  private PollResult poll(long limit) {
    return client
        .poller(
            "b", client.bookmarks().list(me).maxResults(handled.isEmpty() ? 10 : 5).limit(limit))
        .poll(tweet -> handled.add(tweet.id()));
  }

  private void add(List<String> ids) {
    ids.forEach(id -> client.bookmarks().add(me, id).execute());
  }

  private void remove(String id) {
    client.bookmarks().remove(me, id).execute();
  }
}
