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
import dev.xsdk.core.internal.concurrent.WorkUnderWay;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.time.TimeSource;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The transport: it makes a {@link RetryingCall} of each call, for a {@link TaskDriver} to run. */
public final class HttpTransport implements Transport {
  /** What per-user clients share. */
  private record Shared(
      Leases leases,
      TokenEndpoint tokens,
      AsyncThreads threads,
      AsyncThreads longWork,
      RateLimiter limiter,
      ClockSkew skew) {}

  private final ClientSettings settings;
  private final Shared shared;
  private final List<AbstractCredentials> identities;
  private final CloseScope scope;
  private final TaskDriver driver;

  private HttpTransport(
      ClientSettings settings,
      Shared shared,
      List<AbstractCredentials> identities,
      CloseScope scope) {
    this.settings = settings;
    this.shared = shared;
    this.identities = identities;
    this.scope = scope;
    this.driver = new TaskDriver(shared.threads, shared.longWork, settings.route().underWay());
  }

  public static Transport open(ClientSettings settings, List<AbstractCredentials> identities) {
    Shared shared =
        new Shared(
            new Leases(),
            new TokenEndpoint(settings.route(), settings.events()::refreshed),
            new AsyncThreads(),
            new AsyncThreads(),
            new RateLimiter(settings),
            new ClockSkew());
    return new HttpTransport(settings, shared, identities, new CloseScope(null));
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
    return driver.run(task);
  }

  @Override
  public <T> CompletableFuture<T> runAsync(Supplier<? extends ResumableTask<T>> task) {
    ResumableTask<T> made;
    try {
      made = task.get();
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
    return driver.runAsync(made);
  }

  @Override
  public @Nullable Credentials credentialsFor(Call<?> call) {
    return sender(call, null).identity();
  }

  @Override
  public StreamConnection connect(Call<?> call) {
    return new StreamOpener(call, settings, sender(call, null), scope);
  }

  @Override
  public <T> EventCharger<T> charger(Call<T> call) {
    return settings.spendTracker().charger(call);
  }

  @Override
  public void tellListeners(Consumer<CallListener> news) {
    settings.events().tell(news);
  }

  @Override
  public Headers headers() {
    return settings.route().headers();
  }

  @Override
  public Predicate<Call<?>> affordable() {
    return settings.spendTracker().affordable();
  }

  @Override
  public long worstCase(Call<?> call) {
    return settings.spendTracker().worstCase(call);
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
    return identities;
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
  public TimeSource time() {
    return settings.route().time();
  }

  @Override
  public Duration clockSkew() {
    return shared.skew.get();
  }

  @Override
  public WorkUnderWay underWay() {
    return settings.route().underWay();
  }

  @Override
  public OkHttpClient http() {
    return settings.route().http().plain();
  }

  @Override
  public @Nullable String baseUrl() {
    return settings.route().baseUrl();
  }

  @Override
  public Transport withCredentials(Credentials first, Credentials... more) {
    return new HttpTransport(
        settings.forUser(), shared, AbstractCredentials.all(first, more), new CloseScope(scope));
  }

  @Override
  public Runnable onClose(AutoCloseable resource) {
    scope.add(resource);
    return () -> scope.remove(resource);
  }

  @Override
  public Leases leases() {
    return shared.leases;
  }

  @Override
  public boolean isClosed() {
    return settings.route().underWay().isFinished();
  }

  @Override
  public void close() {
    WorkUnderWay underWay = settings.route().underWay();
    underWay.windDown();
    scope.close();
    underWay.finish();
    if (scope.isRoot()) {
      shared.threads.close();
      shared.longWork.close();
      settings.route().http().close();
    }
  }

  private AttemptSender sender(Call<?> call, @Nullable Transfer transfer) {
    return new AttemptSender(call, settings, shared.tokens, shared.skew, identities, transfer);
  }
}
