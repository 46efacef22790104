package dev.xsdk;

import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.V2Services;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** The methods of {@link XClient} that report its spend. */
abstract class SpendReports extends V2Services {
  private final Transport transport;

  SpendReports(Transport transport) {
    super(transport);
    this.transport = transport;
  }

  abstract TweetsService tweets();

  /** An estimate of what calls have cost, from the UTC day on which the client was built. */
  public Spend spend() {
    return transport.spend(null, null);
  }

  /**
   * The dollars that are left of the budget, or of this client's account's if that is less. What
   * calls under way have reserved is not taken off. It is empty if there is no budget.
   *
   * @since 1.2.0
   */
  public Optional<BigDecimal> budgetLeft() {
    // A post is always made as the client's user, so it meets that account's budget too.
    return transport.budgetLeft(Requests.callOf(tweets().post("Never sent")));
  }

  /** An estimate of what calls cost on a range of UTC days, both included. */
  public Spend spend(LocalDate from, LocalDate to) {
    Arguments.dateRange(from, to);
    return transport.spend(from, to);
  }

  /**
   * One account's part of {@link #spend(LocalDate, LocalDate)}. A resource that several accounts
   * read on one day is billed once, and counts for the first.
   *
   * @param userId the account's X user id
   * @since 1.2.0
   */
  public Spend spend(String userId, LocalDate from, LocalDate to) {
    Arguments.dateRange(from, to);
    return transport.spendStore().spend(IdFormat.USER_ID.require("userId", userId), from, to);
  }

  /**
   * The spend of each account on a range of UTC days, both included, by X user id. The app's own
   * calls belong to no account, and are left out.
   *
   * @since 1.2.0
   */
  public Map<String, Spend> spendByAccount(LocalDate from, LocalDate to) {
    Arguments.dateRange(from, to);
    return transport.spendStore().spendByAccount(from, to);
  }
}
