package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.CallListener;
import dev.xsdk.core.Response;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.EventCharger;
import dev.xsdk.core.internal.call.StreamConnection;
import dev.xsdk.core.internal.call.Transfer;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Leases;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.internal.http.ConnectionSettings;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The transport: it makes a {@link RetryingCall} of each call, for a {@link TaskDriver} to run. */
public final class HttpTransport implements Transport {
  /** What a client shares with its per-user clients, besides its settings. */
  record Shared(
      Leases leases,
      TokenEndpoint tokens,
      TaskDriver driver,
      RateLimiter limiter,
      ClockSkew skew,
      RetirementNotices retirements) {}

  private final ClientSettings settings;
  private final Shared shared;
  private final List<AbstractCredentials> credentials;
  private final boolean ownsShared;

  private HttpTransport(
      ClientSettings settings,
      Shared shared,
      List<AbstractCredentials> credentials,
      boolean ownsShared) {
    this.settings = settings;
    this.shared = shared;
    this.credentials = credentials;
    this.ownsShared = ownsShared;
  }

  public static Transport open(ClientSettings settings, List<AbstractCredentials> credentials) {
    Shared shared =
        new Shared(
            new Leases(),
            new TokenEndpoint(settings.route(), settings.events()::refreshed),
            new TaskDriver(),
            new RateLimiter(settings),
            new ClockSkew(),
            new RetirementNotices());
    return new HttpTransport(settings, shared, credentials, /* ownsShared= */ true);
  }

  @Override
  public <T> ResumableTask<Response<T>> start(Call<T> call) {
    AttemptSender sender = sender(call, null);
    return new RetryingCall<>(
        call, settings, shared.limiter, sender, new ApiAttempt<>(call, settings, sender));
  }

  @Override
  public ResumableTask<Boolean> start(Call<?> call, Transfer transfer) {
    AttemptSender sender = sender(call, transfer);
    return new RetryingCall<>(
        call, settings, shared.limiter, sender, new TransferAttempt(transfer, settings, sender));
  }

  @Override
  public <T> T run(ResumableTask<T> task) {
    return shared.driver.run(task, underWay());
  }

  @Override
  public <T> CompletableFuture<T> runAsync(Supplier<? extends ResumableTask<T>> task) {
    ResumableTask<T> made;
    try {
      made = task.get();
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
    return shared.driver.runAsync(made, underWay());
  }

  @Override
  public @Nullable Credentials credentialsFor(Call<?> call) {
    return sender(call, null).identity();
  }

  @Override
  public StreamConnection connect(Call<?> call) {
    return new StreamOpener(call, settings, sender(call, null));
  }

  @Override
  public <T> EventCharger<T> charger(Call<T> call) {
    return new BatchedEventCharger<>(call, settings.spendTracker());
  }

  @Override
  public void tellListeners(Consumer<CallListener> news) {
    settings.events().tell(news);
  }

  @Override
  public ConnectionSettings route() {
    return settings.route();
  }

  @Override
  public Predicate<Call<?>> affordable() {
    return settings.spendTracker().affordable();
  }

  @Override
  public long worstCase(Call<?> call) {
    return settings.spendTracker().pricing().worstCase(call);
  }

  @Override
  public Optional<BigDecimal> budgetLeft(Call<?> call) {
    long left = settings.spendTracker().remaining(call);
    return left == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(Money.dollars(Math.max(0, left)));
  }

  @Override
  public Spend spend(@Nullable LocalDate from, @Nullable LocalDate to) {
    return settings.spendTracker().spend(from, to);
  }

  @Override
  public SpendStore spendStore() {
    return settings.spendTracker().store();
  }

  @Override
  public List<AbstractCredentials> credentials() {
    return credentials;
  }

  @Override
  public TokenEndpoint tokenEndpoint() {
    return shared.tokens.forCall(settings.route());
  }

  @Override
  public RetryPolicy retries() {
    return settings.retries();
  }

  @Override
  public Duration clockSkew() {
    return shared.skew.get();
  }

  @Override
  public Transport withCredentials(Credentials first, Credentials... more) {
    return new HttpTransport(
        settings.forUser(), shared, AbstractCredentials.all(first, more), /* ownsShared= */ false);
  }

  @Override
  public Leases leases() {
    return shared.leases;
  }

  @Override
  public void close() {
    underWay().close();
    if (ownsShared) {
      shared.driver.close();
      settings.route().http().close();
    }
  }

  private AttemptSender sender(Call<?> call, @Nullable Transfer transfer) {
    return new AttemptSender(call, settings, shared, credentials, transfer);
  }
}
