package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.ActivityKind;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Which account each charge belongs to, and the budget of each. A post costs $0.015. */
class AccountSpendTest {
  @AutoClose private final FakeX x = FakeX.builder().withoutSamples().start();
  private final FakeUser ann = x.user("ann");
  private final FakeUser bob = x.user("bob");
  private final Credentials app = Credentials.bearer(x.auth().bearerToken());

  private static Budget daily(String dollars) {
    return Budget.perDay(new BigDecimal(dollars));
  }

  private static Map<String, Double> totals(XClient client) {
    Map<String, Double> totals = new HashMap<>();
    client
        .spendByAccount(LocalDate.EPOCH, LocalDate.MAX)
        .forEach((user, spend) -> totals.put(user, spend.total().doubleValue()));
    return totals;
  }

  @Test
  void aUsersCallsAreTheirsAndTheAppsOwnAreNobodys() {
    try (XClient client = x.clientBuilder().credentials(app, ann.credentials()).build()) {
      client.tweets().get(ann.post("Read by the app")).execute();
      client.tweets().post("By Ann").execute();
      client.tweets().post("By Bob").credentials(bob.credentials()).execute();
      XClient forBob = client.withCredentials(app, bob.credentials());
      forBob.tweets().get(ann.post("Read for Bob, with the app's token")).execute();

      assertThat(totals(client)).isEqualTo(Map.of(ann.id(), 0.015, bob.id(), 0.02));
      assertThat(client.spend().total()).isEqualByComparingTo("0.04");
      assertThat(client.spend(bob.id(), LocalDate.EPOCH, LocalDate.MAX).byKind())
          .containsOnlyKeys("post", "post.create");
    }
  }

  @Test
  void anActivityEventBelongsToTheUserThatItsSubscriptionNames() {
    XClient client = x.client();
    client.activity().subscribe(ActivityKind.POST_CREATE).userId(bob.id()).execute();
    try (var stream = client.streams().activity().open()) {
      x.streams().awaitConnections(1);
      bob.post("News");
      stream.iterator().next();
    }
    assertThat(totals(client)).isEqualTo(Map.of(bob.id(), 0.005));
  }

  @Test
  void anAccountStopsAtItsOwnBudgetAndAllStopAtTheOverallOne() {
    try (XClient client =
        x.clientBuilder()
            .budget(daily("0.05"))
            .budgetPerAccount(user -> user.equals(ann.id()) ? daily("0.02") : null)
            .build()) {
      XClient forAnn = client.withCredentials(ann.credentials());
      XClient forBob = client.withCredentials(bob.credentials());
      forAnn.tweets().post("One").execute();
      assertThatThrownBy(() -> forAnn.tweets().post("Two").execute())
          .isInstanceOfSatisfying(
              BudgetExceededException.class, e -> assertThat(e.isRetryable()).isTrue())
          .hasMessageContaining("$0.005 of account " + ann.id() + "'s budget of $0.02 a day");
      assertThat(forAnn.budgetLeft()).contains(new BigDecimal("0.005"));
      assertThat(client.withCredentials(app).budgetLeft()).contains(new BigDecimal("0.035"));
      forBob.tweets().post("One").execute();
      forBob.tweets().post("Two").execute();
      assertThatThrownBy(() -> forBob.tweets().post("Three").execute())
          .hasMessageContaining("of the budget of $0.05 a day");

      x.advance(Duration.ofDays(1));
      forAnn.tweets().post("Tomorrow").execute();
      assertThat(x.requestCount("tweets.post")).isEqualTo(4);
    }
  }

  @Test
  void anAccountsStreamStopsAtTheEventThatPassesItsBudget() {
    x.streams().addRule("tea");
    try (XClient client = x.clientBuilder().budgetPerAccount(daily("0.01")).build();
        var stream = client.withCredentials(app, ann.credentials()).streams().filtered().open()) {
      x.streams().awaitConnections(1);
      IntStream.range(0, 3).forEach(i -> bob.post("Tea " + i));
      assertThatThrownBy(() -> stream.forEach(event -> {}))
          .isInstanceOf(BudgetExceededException.class)
          .hasMessageContaining("$0.015 is spent, past account " + ann.id());
    }
  }

  @Test
  void aTokenThatDoesNotNameItsUserCannotEscapeTheirBudget() {
    try (XClient client = x.clientBuilder().budgetPerAccount(daily("0.02")).build()) {
      client.withCredentials(ann.credentials()).tweets().post("One").execute();
      XClient unnamed = client.withCredentials(ann.oauth2Credentials());
      for (int call = 0; call < 2; call++) {
        assertThatThrownBy(() -> unnamed.tweets().post("Two").execute())
            .isInstanceOf(BudgetExceededException.class);
      }
      assertThat(x.requestCount("users.me")).isOne();
    }
  }

  @Test
  void pagesShrinkToWhatAnotherClientHasLeftOfAnAccountsBudget() {
    for (int i = 0; i < 40; i++) {
      bob.post("Tea " + i);
    }
    XClient.Builder settings =
        x.clientBuilder()
            .credentials(ann.credentials())
            .spendStore(SpendStore.inMemory())
            .budgetPerAccount(daily("0.10"));
    try (XClient first = settings.build();
        XClient second = settings.build()) {
      first.tweets().post("One").execute();
      var pages = second.tweets().search("tea").maxResults(20).pages().iterator();
      assertThat(pages.next().data()).hasSize(17);
      assertThatThrownBy(pages::next).isInstanceOf(BudgetExceededException.class);
    }
  }

  @Test
  void aStoreWrittenForAnEarlierReleaseCountsTheTotalAndRefusesToLimitAnAccount() {
    SpendStore real = SpendStore.inMemory();
    InvocationHandler earlier =
        (proxy, method, arguments) ->
            method.isDefault()
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : method.invoke(real, arguments);
    Class<?>[] type = {SpendStore.class};
    XClient.Builder settings =
        x.clientBuilder()
            .spendStore(
                (SpendStore) Proxy.newProxyInstance(type[0].getClassLoader(), type, earlier))
            .budget(daily("1"));
    try (XClient plain = settings.build();
        XClient limited = settings.budgetPerAccount(daily("1")).build()) {
      plain.tweets().post("One").execute();
      assertThatThrownBy(() -> limited.tweets().post("Two").execute())
          .hasMessageContaining("does not implement the methods of SpendStore for accounts");
      assertThat(plain.spend().total()).isEqualByComparingTo("0.015");
    }
  }
}
