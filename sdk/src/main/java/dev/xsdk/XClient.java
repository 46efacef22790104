package dev.xsdk;

import dev.xsdk.accounts.Accounts;
import dev.xsdk.accounts.internal.AccountTokens;
import dev.xsdk.accounts.internal.UserIds;
import dev.xsdk.compliance.ComplianceService;
import dev.xsdk.core.ClientBuilder;
import dev.xsdk.core.RawRequest;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.auth.EnvironmentCredentials;
import dev.xsdk.core.internal.call.AccountRules;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.call.RawCalls;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.events.EventsService;
import dev.xsdk.events.WebhooksService;
import dev.xsdk.media.MediaService;
import dev.xsdk.polling.Poller;
import dev.xsdk.streams.RulesService;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v1.V1Services;
import dev.xsdk.v2.V2Services;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A client of the X API. It is thread-safe and holds the connections, so make one and keep it.
 *
 * <pre>{@code
 * try (XClient client = XClient.builder().credentials(Credentials.bearer(token)).build()) {
 *   for (Tweet tweet : client.tweets().search("java lang:en").limit(50).items()) {
 *     System.out.println(tweet.text());
 *   }
 * }
 * }</pre>
 */
public final class XClient extends V2Services implements AutoCloseable {
  private final Transport transport;
  private final Stores stores;
  private final @Nullable AccountTokens accounts;

  private XClient(Transport transport, Stores stores, @Nullable AccountTokens accounts) {
    super(transport);
    this.transport = transport;
    this.stores = stores;
    this.accounts = accounts;
  }

  /** A builder with the default settings and no credentials. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * A client with the default settings and the credentials in the environment.
   *
   * @throws dev.xsdk.core.error.CredentialsException naming the variables that are missing
   * @see Builder#credentialsFromEnv()
   */
  public static XClient fromEnv() {
    return builder().credentialsFromEnv().build();
  }

  /**
   * A client with only these credentials, for serving many users. It shares this one's connections,
   * settings, stores and budget, so it is cheap to make and need not be closed. Closing it ends
   * only its own calls and streams; closing this one ends them all.
   */
  public XClient withCredentials(Credentials first, Credentials... more) {
    return new XClient(transport.withCredentials(first, more), stores, accounts);
  }

  /**
   * Signs in, lists and signs out the accounts that this app acts for.
   *
   * @throws IllegalStateException if the builder was not given {@link Builder#oauth2}
   * @since 1.2.0
   */
  public Accounts accounts() {
    return new Accounts(AccountTokens.require(accounts));
  }

  /**
   * A client that acts for one of the {@link #accounts()}, and keeps the app's bearer token for the
   * calls that take no user. Like one from {@link #withCredentials}, it is cheap to make and need
   * not be closed. If the user is not signed in, its calls fail without asking X.
   *
   * @throws IllegalArgumentException if {@code userId} is not a numeric id
   * @throws IllegalStateException if the builder was not given {@link Builder#oauth2}
   * @since 1.2.0
   */
  public XClient forAccount(String userId) {
    return new XClient(AccountTokens.require(accounts).transportFor(userId), stores, accounts);
  }

  /**
   * The id of the X user whom this client acts for. Credentials that do not know it cost one user
   * read, once.
   *
   * @throws dev.xsdk.core.error.CredentialsException if the client acts for no user
   * @since 1.2.0
   */
  public String userId() {
    return UserIds.of(transport);
  }

  /**
   * A call to something that the SDK lacks. Where the path is that of a known operation, it has
   * that one's host, kinds of credentials, rate limits and price. Any other write is taken to be
   * unsafe to repeat, and costs nothing in the estimate.
   *
   * @param path percent-encoded, with or without a query, such as {@code /2/tweets?ids=20}
   */
  @CheckReturnValue
  public RawRequest<JsonObject> raw(String method, String path) {
    return new RawRequest<>(
        RawCalls.of(transport, method, path, Operations::find, Operations.retirements()));
  }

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

  /**
   * Where pollers' positions and post keys are kept: in {@link Builder#stores}, or in memory.
   *
   * @since 1.1.0
   */
  public StateStore stateStore() {
    return stores.stateStore();
  }

  /**
   * For the SDK's own modules.
   *
   * @since 1.1.0
   */
  public Transport transport() {
    return transport;
  }

  /** Reads, searches, posts and reacts to tweets. */
  public TweetsService tweets() {
    return new TweetsService(stateStore(), transport);
  }

  /**
   * A poller that delivers each new tweet of a listing, oldest first, and keeps its position in
   * this client's stores.
   *
   * <pre>{@code
   * client.poller("java", client.tweets().search("java")).poll(tweet -> save(tweet));
   * }</pre>
   *
   * @param name names the saved position: 1 to 400 characters
   * @param request mentions, a search, a timeline, bookmarks or any other listing of tweets
   * @throws IllegalArgumentException if the request has an end, a page token or an order other than
   *     newest first
   * @since 1.1.0
   */
  public Poller<Tweet> poller(String name, PagedRequest<?, TweetPage, Tweet> request) {
    return Poller.of(stateStore(), name, request);
  }

  /** Uploads images and videos. */
  public MediaService media() {
    return new MediaService(transport);
  }

  /** Finds which stored tweets and users must be deleted. */
  public ComplianceService compliance() {
    return new ComplianceService(transport);
  }

  /** The rules of the filtered stream. */
  public RulesService rules() {
    return new RulesService(transport);
  }

  /**
   * Subscribes to X Activity events, and receives them from a webhook or the activity stream.
   *
   * @since 1.1.0
   */
  public EventsService events() {
    return new EventsService(transport, stores.seenEvents(), accounts);
  }

  /** Registers webhooks. */
  public WebhooksService webhooks() {
    return new WebhooksService(transport, accounts);
  }

  /** The older v1.1 API, through the same connections and settings. */
  public V1Services v1() {
    return new V1Services(transport) {};
  }

  /**
   * Ends the reads and streams under way, and closes the connections. It first waits for writes and
   * token refreshes that have begun, for at most the {@linkplain Builder#closeTimeout close
   * timeout}, which is 10 seconds by default. Later calls fail.
   */
  @Override
  public void close() {
    transport.close();
  }

  /** Sets up an {@link XClient}. */
  public static final class Builder extends ClientBuilder<Builder> {
    /** Read when the client is built, because saved tokens may be in stores that are set later. */
    private Function<@Nullable TokenStore, List<Credentials>> credentials = tokens -> List.of();

    private @Nullable SpendStore spendStore;
    private @Nullable Stores stores;
    private @Nullable OAuth2Flow flow;
    private @Nullable TokenStore accountStore;
    private PriceTable prices = PriceTable.standard();
    private @Nullable Budget budget;
    private @Nullable Function<String, @Nullable Budget> accountBudgets;

    private Builder() {}

    /**
     * Sets the credentials, in place of any set before. Each call uses the first, in the order
     * given, that its operation accepts.
     */
    public Builder credentials(Credentials first, Credentials... more) {
      List<Credentials> given = List.copyOf(AbstractCredentials.all(first, more));
      credentials = tokens -> given;
      return this;
    }

    /**
     * Replaces the credentials with each set that the environment holds, in this order:
     *
     * <ol>
     *   <li>{@code X_BEARER_TOKEN};
     *   <li>{@code X_OAUTH2_ACCESS_TOKEN};
     *   <li>{@code X_CLIENT_ID} and any {@code X_CLIENT_SECRET}, for the tokens that {@link
     *       OAuth2Flow#signInOnce(String...)} saved under the name {@code X_ACCOUNT}, in the {@link
     *       #stores} or else in {@code X_TOKEN_DIR}. They are renewed as they expire;
     *   <li>{@code X_CONSUMER_KEY}, {@code X_CONSUMER_SECRET}, {@code X_ACCESS_TOKEN} and {@code
     *       X_ACCESS_TOKEN_SECRET}, for OAuth 1.0a;
     *   <li>the consumer key and secret alone, to fetch the bearer token if none is set.
     * </ol>
     *
     * @throws dev.xsdk.core.error.CredentialsException if there is no set or part of one is
     *     missing; it names the variables. With {@code X_CLIENT_ID}, {@link #build()} throws it.
     */
    public Builder credentialsFromEnv() {
      return credentialsFromEnv(System.getenv());
    }

    /**
     * As {@link #credentialsFromEnv()}, with these variables in place of the process's own.
     *
     * @since 1.2.0
     */
    public Builder credentialsFromEnv(Map<String, String> variables) {
      credentials = new EnvironmentCredentials(Map.copyOf(variables)).forClient();
      return this;
    }

    /**
     * Sets the app's OAuth 2 client, for {@link XClient#accounts()} and {@link XClient#forAccount}.
     * The accounts' tokens are kept in the {@link #stores}, which by default are in memory.
     *
     * @since 1.2.0
     */
    public Builder oauth2(OAuth2Flow flow) {
      this.flow = Objects.requireNonNull(flow, "flow");
      return this;
    }

    /**
     * As {@link #oauth2(OAuth2Flow)}, with the accounts' tokens in a store of their own.
     *
     * @since 1.2.0
     */
    public Builder oauth2(OAuth2Flow flow, TokenStore tokens) {
      this.accountStore = Objects.requireNonNull(tokens, "tokens");
      return oauth2(flow);
    }

    /** Refuses calls that could take the estimated spend past a budget. The default is none. */
    public Builder budget(Budget budget) {
      this.budget = Objects.requireNonNull(budget, "budget");
      return this;
    }

    /**
     * Gives each account a budget of its own. A call for an account must fit both that and any
     * overall {@link #budget}.
     *
     * @since 1.2.0
     */
    public Builder budgetPerAccount(Budget budget) {
      Objects.requireNonNull(budget, "budget");
      return budgetPerAccount(userId -> budget);
    }

    /**
     * As {@link #budgetPerAccount(Budget)}, with a budget that depends on the account.
     *
     * @param ofUserId gives the budget for an X user id, or null for none. It is called for each
     *     billed call, on any thread, so it should not block.
     * @since 1.2.0
     */
    public Builder budgetPerAccount(Function<String, @Nullable Budget> ofUserId) {
      this.accountBudgets = Objects.requireNonNull(ofUserId, "ofUserId");
      return this;
    }

    /** Estimates spend by these prices. The default is {@link PriceTable#standard()}. */
    public Builder prices(PriceTable prices) {
      this.prices = Objects.requireNonNull(prices, "prices");
      return this;
    }

    /** Keeps spend in a store that other clients can share. By default each has its own. */
    public Builder spendStore(SpendStore store) {
      this.spendStore = Objects.requireNonNull(store, "store");
      return this;
    }

    /**
     * Keeps the client's state in these stores, so that it outlives the process and other instances
     * can share it. This replaces any single store set before. The stores stay yours to close.
     *
     * @since 1.1.0
     */
    public Builder stores(Stores stores) {
      this.stores = Objects.requireNonNull(stores, "stores");
      return rateLimitStore(stores.rateLimitStore()).spendStore(stores.spendStore());
    }

    /** A new client with the settings so far. */
    public XClient build() {
      List<Credentials> given = credentials.apply(stores == null ? null : stores.tokenStore());
      List<AbstractCredentials> held = given.stream().map(AbstractCredentials::of).toList();
      AccountRules rules = new AccountRules(accountBudgets, UserIds::of, UserIds::ofEvent);
      Transport transport = transport(held, budget, prices, spendStore, rules);
      Stores used = stores == null ? Stores.inMemory(transport.time()) : stores;
      TokenStore tokens = accountStore == null ? used.tokenStore() : accountStore;
      AccountTokens accounts = flow == null ? null : new AccountTokens(transport, flow, tokens);
      return new XClient(transport, used, accounts);
    }
  }
}
