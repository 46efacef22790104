package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.Response;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.Identity;
import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.StreamConnection;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.time.TimeSource;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The transport. It drives each {@link Exchange}, on the caller's thread or on its own. */
public final class Pipeline implements Transport {
  /**
   * What per-user clients share.
   *
   * @param anonymousKey names the rate limits of calls without credentials, such as a feed's
   */
  private record Shared(TokenEndpoint tokens, Workers workers, String anonymousKey) {}

  private final Settings settings;
  private final Shared shared;
  private final List<Identity> identities;
  private final Lifetime lifetime;

  private Pipeline(Settings settings, Shared shared, List<Identity> identities, Lifetime lifetime) {
    this.settings = settings;
    this.shared = shared;
    this.identities = identities;
    this.lifetime = lifetime;
  }

  public static Transport open(Settings settings, List<Identity> identities) {
    Shared shared =
        new Shared(
            new TokenEndpoint(settings.route(), settings.events()::refreshed),
            new Workers(),
            Identity.digest(String.join("\n", settings.secrets())));
    return new Pipeline(settings, shared, identities, new Lifetime(null));
  }

  @Override
  public <T> Response<T> execute(Call<T> call) {
    Exchange<T> exchange = exchange(call);
    lifetime.add(exchange);
    try {
      for (CompletableFuture<Void> pause; (pause = exchange.step()) != null; ) {
        await(pause);
      }
      return exchange.result();
    } finally {
      lifetime.remove(exchange);
    }
  }

  /** Ends early on an interrupt or a cancellation, which the next step then reports. */
  private static void await(CompletableFuture<Void> pause) {
    try {
      pause.get();
    } catch (InterruptedException e) {
      pause.cancel(false);
      Thread.currentThread().interrupt();
    } catch (CancellationException closed) {
      // The exchange knows that it is cancelled.
    } catch (ExecutionException e) {
      throw new XException("The TimeSource failed to wait: " + e.getCause(), e.getCause());
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The callback only cleans up.
  public <T> CompletableFuture<Response<T>> executeAsync(Call<T> call) {
    Exchange<T> exchange;
    try {
      exchange = exchange(call);
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
    CompletableFuture<Response<T>> future = new CompletableFuture<>();
    lifetime.add(exchange);
    // Whoever ends the future first, by cancelling or with a timeout, ends the call.
    future.whenComplete(
        (response, failure) -> {
          if (lifetime.remove(exchange)) {
            exchange.close();
          }
        });
    shared.workers.run(() -> drive(exchange, future));
    return future;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Each step reports to the future.
  private <T> void drive(Exchange<T> exchange, CompletableFuture<Response<T>> future) {
    try {
      CompletableFuture<Void> pause = exchange.step();
      if (pause != null) {
        pause.whenComplete((done, cancelled) -> shared.workers.run(() -> drive(exchange, future)));
        return;
      }
      lifetime.remove(exchange);
      future.complete(exchange.result());
    } catch (RuntimeException | Error e) {
      lifetime.remove(exchange);
      future.completeExceptionally(e);
    }
  }

  @Override
  public StreamConnection connect(Call<?> call) {
    return new Opening(call, settings, sender(call), lifetime);
  }

  @Override
  public <T> void charge(Call<T> call, List<T> events) {
    settings.ledger().chargeEvents(call, events);
  }

  @Override
  public boolean hasBudget() {
    return settings.ledger().hasBudget();
  }

  @Override
  public Headers headers() {
    return settings.route().headers();
  }

  @Override
  public Spend spend(@Nullable LocalDate from, @Nullable LocalDate to) {
    return settings.ledger().spend(from, to);
  }

  @Override
  public TimeSource time() {
    return settings.route().time();
  }

  @Override
  public RetryPolicy retries() {
    return settings.retries();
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
    return new Pipeline(settings, shared, Identity.all(first, more), new Lifetime(lifetime));
  }

  @Override
  public Runnable onClose(AutoCloseable resource) {
    lifetime.add(resource);
    return () -> lifetime.remove(resource);
  }

  @Override
  public void close() {
    lifetime.close();
    if (lifetime.isRoot()) {
      shared.workers.close();
      settings.route().http().close();
    }
  }

  private <T> Exchange<T> exchange(Call<T> call) {
    return new Exchange<>(call, settings, sender(call), shared.anonymousKey);
  }

  private Sender sender(Call<?> call) {
    return new Sender(call, settings, shared.tokens, identities);
  }
}
