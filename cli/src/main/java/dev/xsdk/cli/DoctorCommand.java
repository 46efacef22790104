package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.cli.CheckReport.Finding;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Says which keys work, and tests what the SDK assumes about X. */
final class DoctorCommand extends PaidCommands {
  /** Warns of calls to retired operations, which this command makes on purpose. */
  private static final Logger RETIRING = Logger.getLogger("dev.xsdk.retiring");

  /** The oldest tweet on X. It has no media and refers to no other. */
  private static final String FIRST_TWEET = "20";

  @Option(names = "--write")
  boolean write;

  @Option(names = "--read-only")
  boolean readOnly;

  /** Variables that replace the fake's own, so that a test can give wrong ones. */
  final Map<String, String> fakeVariables = new HashMap<>();

  DoctorCommand() {
    budget = new BigDecimal("0.25");
  }

  @Command(name = "doctor")
  void doctor(@Option(names = "--tweet", paramLabel = "LINK") @Nullable String longPost) {
    if (write && readOnly) {
      throw new IllegalArgumentException("Give --write or --read-only, not both");
    }
    RETIRING.setLevel(Level.OFF);
    String longPostId = longPost == null ? null : Inputs.tweetId(longPost);
    String tweetId = demo ? postSamples(fake()) : FIRST_TWEET;
    TimeSource time = time();
    CheckReport report = new CheckReport(terminal);
    terminal.print(
        "x-sdk live check of %s, %s, Java %s"
            .formatted(
                demo ? "FakeX" : server().map(url -> "another server than X").orElse("X"),
                LocalDate.ofInstant(time.now(), ZoneOffset.UTC),
                Runtime.version().feature()));
    terminal.print(
        "Worst-case cost: %s, under a budget of %s. %s"
            .formatted(dollars(worstCase()), dollars(budget), effects()));

    terminal.print("\nCredentials");
    Map<String, String> variables = new HashMap<>(keys());
    variables.putAll(fakeVariables);
    CredentialChecks keys = new CredentialChecks(this::clientWith, variables, tweetId);
    keys.run(report);
    XClient app = keys.app();
    XClient user = keys.user();
    XClient x = app != null ? app : user;
    if (x == null) {
      throw new IllegalStateException("No credentials work, so nothing else was checked.");
    }
    Optional<BigDecimal> balance = balance(x);

    terminal.print("\nAssumptions");
    new AssumptionChecks(x, time, tweetId).run(report, longPostId);
    if (write && user != null) {
      new WriteChecks(user, time).run(report);
    } else if (write) {
      report.check("A post is accepted", () -> Finding.fail("--write needs a user."));
    }
    report.check("X charges no more than the estimate", () -> charge(balance, x));

    terminal.print("\nOpen questions");
    new OpenQuestions(app, user, time).run(report, x, tweetId, readOnly);
    terminal.print("\nEstimated cost: " + dollars(spent()));
    if (report.failures() > 0) {
      throw new IllegalStateException("Checks that failed: " + report.failures());
    }
  }

  private XClient clientWith(Map<String, String> variables) {
    return openPaid(
        XClient.builder()
            .credentialsFromEnv(variables)
            .rateLimitPolicy(RateLimitPolicy.failFast()));
  }

  private String effects() {
    if (readOnly) {
      return "It only reads.";
    }
    return (write ? "It posts one tweet, and deletes it." : "It posts nothing.")
        + " It subscribes to follow events for a moment.";
  }

  /** Every read at its full size and price, as if X never billed a repeat only once. */
  private BigDecimal worstCase() {
    // Two for the app's credentials, and one each for five checks by id.
    int posts = 2 + 5 + AssumptionChecks.SEARCH_SIZE + AssumptionChecks.TIMELINE_SIZE;
    // Three for users' credentials, one author, and one for follow events.
    BigDecimal reads = price("post", posts).add(price("user", 3 + 1 + 1)).add(price("dm.event", 1));
    // Finding the post reads the user, and what the account has posted in the last minute.
    BigDecimal writes =
        price("post.create", 1)
            .add(price("content.manage", 1))
            .add(price("media.upload", 1))
            .add(price("user", 1))
            .add(price("post", 5));
    return (write ? reads.add(writes) : reads).stripTrailingZeros();
  }

  private static BigDecimal price(String kind, int count) {
    return Objects.requireNonNull(PriceTable.standard().prices().get(kind))
        .multiply(BigDecimal.valueOf(count));
  }

  /** The balance is private, so only its change is reported. */
  private static Finding charge(Optional<BigDecimal> before, XClient x) {
    Optional<BigDecimal> charged = before.flatMap(start -> balance(x).map(start::subtract));
    if (charged.isEmpty()) {
      return Finding.skip("X did not give the balance.");
    }
    if (charged.get().signum() <= 0) {
      return Finding.skip("The balance has not fallen yet.");
    }
    // X may round the balance to cents.
    BigDecimal estimate = x.spend().total().setScale(2, RoundingMode.UP);
    String detail =
        "The balance fell by $" + charged.get().stripTrailingZeros().toPlainString() + ".";
    return charged.get().compareTo(estimate) <= 0
        ? Finding.pass(detail)
        : Finding.fail(detail + " Was anything else using the account?");
  }

  private static Optional<BigDecimal> balance(XClient x) {
    try {
      Optional<Double> dollars = x.usage().credits().execute().data().totalBalance();
      return dollars.map(it -> BigDecimal.valueOf(it).setScale(6, RoundingMode.HALF_UP));
    } catch (XException e) {
      return Optional.empty();
    }
  }

  /** Gives the id of a tweet like X's first. */
  private static String postSamples(FakeX x) {
    FakeUser author = x.user("sample_host");
    String first = author.post("A plain sample");
    x.advance(Duration.ofHours(1));
    author.post("🎤 Our Q&A starts at noon #sample");
    author.post("🎤 Notes from the Q&A #sample " + "One more good question. ".repeat(12));
    x.advance(Duration.ofHours(1));
    x.stub("v1.help.rateLimitStatus", 200, "{\"resources\":{}}");
    x.stub("chat.conversations", 200, "{\"meta\":{\"result_count\":0}}");
    return first;
  }
}
