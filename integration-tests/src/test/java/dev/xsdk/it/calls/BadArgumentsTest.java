package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.archive.TweetTable;
import dev.xsdk.bots.ReplyBot;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.query.Query;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.XReceiver;
import dev.xsdk.feeds.xanguard.XanguardReceiver;
import dev.xsdk.feeds.xquik.XquikClient;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.StreamRule;
import dev.xsdk.v2.model.TweetField;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The same bad argument gets the same exception, at once, in generated and hand-written code. */
class BadArgumentsTest {
  @AutoClose private final FakeX x = FakeX.builder().withoutSamples().start();
  private final XClient client = x.client();

  @Test
  void aSecretThatIsNotSet() {
    List<Function<String, ?>> takers =
        List.of(
            Credentials::bearer,
            OAuth2Flow.builder("id")::clientSecret,
            XReceiver.builder()::clientSecret,
            XanguardReceiver.builder()::secret,
            XquikClient.builder()::apiKey);
    for (String unset : new String[] {null, " ", "${X_SECRET}"}) {
      allRefuse(takers, unset, IllegalArgumentException.class);
    }
  }

  @Test
  void anId() {
    List<Function<String, ?>> takers =
        List.of(
            client.tweets()::get,
            client.tweets()::ancestors,
            client.tweets().postThread("Hello")::replyTo,
            client.users()::mentions,
            id -> client.events().ensure(id, EventFamily.MENTIONS),
            id -> client.spend(id, LocalDate.EPOCH, LocalDate.EPOCH),
            ReplyBot.builder(client).build()::retry);
    allRefuse(takers, null, NullPointerException.class);
    allRefuse(takers, "1.9E+18", IllegalArgumentException.class);
  }

  @Test
  void aNullIsNamedBeforeAnythingIsSent() {
    var search = client.tweets().search("java");
    allAreNamed(
        Map.of(
            "action", () -> search.items().forEachAsync(null).join(),
            "join", () -> search.items(null).iterator().next(),
            "checkpoint", () -> search.resumeFrom(null).execute(),
            "selection", () -> search.select(null).execute(),
            "name", () -> search.queryParam(null, "a").execute(),
            "path", () -> client.raw("GET", null).execute(),
            "options", () -> client.streams().filtered().open(null),
            "dollars", () -> Budget.perDay(null),
            "maxDelay", () -> RetryPolicy.builder().backoff(Duration.ZERO, null)),
        "");
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void aNullArrayIsNamed() {
    Map<String, ThrowingCallable> takers =
        Map.of(
            "tweetFields",
                () -> client.tweets().get("20").tweetFields((TweetField[]) null).execute(),
            "ids", () -> client.tweets().lookup((String[]) null).execute(),
            "queries", () -> Query.any((Query[]) null),
            "ways", () -> StreamOptions.builder().recovery((GapRecovery[]) null),
            "wanted", () -> client.rules().sync((StreamRule[]) null).execute());
    allAreNamed(takers, "");
  }

  @Test
  void anArrayThatHoldsANullIsNamed() {
    Map<String, ThrowingCallable> takers =
        Map.of(
            "values", () -> FieldSelection.of(TweetField.LANG, null),
            "queries", () -> Query.any(Query.from("ada"), null),
            "ways", () -> StreamOptions.builder().recovery(GapRecovery.replay(), null),
            "wanted", () -> client.rules().sync((StreamRule) null).execute(),
            "scopes", () -> OAuth2Flow.builder("id").build().start("tweet.read", null),
            "more",
                () ->
                    client.events().ensure("1", EventFamily.MENTIONS, (EventFamily) null).execute(),
            "archives", () -> TweetTable.of((Path) null));
    allAreNamed(takers, " holds a null");
  }

  @Test
  void aDuration() {
    List<Function<Duration, ?>> takers =
        List.of(
            client.tweets().get("20")::timeout,
            XClient.builder()::timeout,
            StreamOptions.builder()::idleTimeout,
            idle ->
                client
                    .poller("p", client.tweets().search("a"))
                    .interval(Duration.ofNanos(1), idle));
    allRefuse(takers, null, NullPointerException.class);
    allRefuse(takers, Duration.ZERO, IllegalArgumentException.class);
  }

  private static <T> void allRefuse(List<Function<T, ?>> takers, T bad, Class<?> exception) {
    for (Function<T, ?> taker : takers) {
      assertThatThrownBy(() -> taker.apply(bad), "method %s given %s", takers.indexOf(taker), bad)
          .isExactlyInstanceOf(exception)
          .hasMessageNotContaining("Cannot invoke");
    }
  }

  private static void allAreNamed(Map<String, ThrowingCallable> takers, String suffix) {
    takers.forEach(
        (name, call) ->
            assertThatThrownBy(call)
                .isInstanceOf(NullPointerException.class)
                .hasMessage(name + suffix));
  }
}
