package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.model.Tweet;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccountKeysTest {
  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder().withOAuth2());
  private final FakeX x = jobs.x;

  @Test
  void eachAccountPostsOnceForAKey() {
    for (String name : List.of("ann", "bob", "cy", "bob", "ann")) {
      String id = hello(name);
      String root = as(name).postThread(List.of("1", "2")).idempotencyKey("k").execute().id();

      assertThat(x.user(name).tweets()).extracting(Tweet::id).hasSize(3).contains(id, root);
    }
  }

  @Test
  void oneAccountNeverSendsAnothersDraft() {
    TweetsService ann = as("ann");
    TweetsService bob = as("bob");
    x.fail("tweets.post", Fault.outOfCredits());
    assertThatThrownBy(ann.postOnce("k", () -> ann.post("Ann's"))::execute)
        .isInstanceOf(OutOfCreditsException.class);

    assertThatIllegalArgumentException()
        .isThrownBy(bob.postOnce("k", () -> ann.post("Ann's"))::execute)
        .withMessageContaining("another account");
    assertThat(bob.postOnce("k", () -> bob.post("Bob's")).execute().data().text())
        .isEqualTo("Bob's");
    assertThat(x.requestCount("users.me")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"ann, bob, false", "bob, ann, false", "bob, ann, true"})
  void aKeyThatRelease110SavedHoldsForItsAuthor(String first, String second, boolean isProtected) {
    String id = savedByRelease110();
    jobs.ann.setProtected(isProtected);

    List.of(first, second, first, second).forEach(this::hello);

    assertThat(jobs.ann.tweets()).extracting(Tweet::id).containsExactly(id);
    assertThat(x.user("bob").tweets()).hasSize(1);
  }

  @Test
  void aKeyThatRelease110SavedHoldsThoughItsTweetIsDeleted() {
    String id = savedByRelease110();
    as("ann").delete(id).execute();

    assertThat(hello("ann")).isEqualTo(id);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"type\":\"https://api.twitter.com/2/problems/client-forbidden\"}",
        "{\"detail\":\"Your account is temporarily locked.\"}",
        "{\"title\":\"Forbidden\"}"
      })
  void aKeyThatRelease110SavedHoldsThoughXRefusesToShowItsTweet(String refusal) {
    String id = savedByRelease110();
    x.fail("tweets.get", Fault.reply(403, refusal));

    try {
      assertThat(hello("ann")).isEqualTo(id);
    } catch (ForbiddenException e) {
      assertThat(e.failureKind()).isIn(FailureKind.APP, FailureKind.ACCOUNT);
    }

    assertThat(x.requestCount("tweets.post")).isZero();
    assertThat(hello("ann")).isEqualTo(id);
  }

  private String savedByRelease110() {
    String id = jobs.ann.post("Hello");
    String record =
        """
        {"content":"ef73ae6a8b47cd3601ab3fad1fb8099e","reply":{"data":{"id":"%s","text":"Hello"}},"version":1}""";
    jobs.stores.stateStore().compareAndSet("post:k", null, record.formatted(id), null);
    return id;
  }

  private String hello(String name) {
    TweetsService tweets = as(name);
    return tweets.postOnce("k", tweets.post("Hello")).execute().data().id();
  }

  private TweetsService as(String name) {
    return jobs.restart().withCredentials(x.user(name).oauth2Credentials()).tweets();
  }
}
