package dev.xsdk.core.internal.call;

import dev.xsdk.core.CallListener;
import dev.xsdk.core.Response;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.concurrent.Leases;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.internal.concurrent.WorkUnderWay;
import dev.xsdk.core.internal.http.ConnectionSettings;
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
import org.jspecify.annotations.Nullable;

/** Sends calls: budget, retries, rate limits, auth, HTTP and reading. Thread-safe. */
public interface Transport extends AutoCloseable {
  /** A call that is ready to be run. It is checked and encoded here, and nothing blocks. */
  <T> ResumableTask<Response<T>> start(Call<T> call);

  /** A transfer that is ready to be run, with the call's operation, credentials and options. */
  ResumableTask<Boolean> start(Call<?> call, Transfer transfer);

  /** Runs a task on this thread. An interrupt ends it, and so does closing the client. */
  <T> T run(ResumableTask<T> task);

  /**
   * Runs a task on the client's threads. Cancelling the future cancels the task, and a failure to
   * make the task fails the future.
   */
  <T> CompletableFuture<T> runAsync(Supplier<? extends ResumableTask<T>> task);

  /**
   * The credentials that the call would be sent with; null if it takes none.
   *
   * @throws dev.xsdk.core.error.CredentialsException if there are none that it accepts
   */
  @Nullable Credentials credentialsFor(Call<?> call);

  /** A connection that is not open yet. Nothing blocks here. */
  StreamConnection connect(Call<?> call);

  /** What adds the events of a stream, or of a webhook, to the spend. */
  <T> EventCharger<T> charger(Call<T> call);

  /** Tells each of the client's listeners. What they throw is logged. */
  void tellListeners(Consumer<CallListener> news);

  /**
   * Tests whether the budget probably covers a call's worst case. It asks the store at most once.
   */
  Predicate<Call<?>> affordable();

  /** The most that a call can cost, in millionths of a dollar. */
  long worstCase(Call<?> call);

  /** What is left of the tightest budget that limits a call; empty if none does. */
  Optional<BigDecimal> budgetLeft(Call<?> call);

  /** The estimated spend of a range of UTC days: by default, from the client's first to today. */
  Spend spend(@Nullable LocalDate from, @Nullable LocalDate to);

  /** Where the client keeps its spend. */
  SpendStore spendStore();

  /** The client's credentials, in the order in which calls try them. */
  List<AbstractCredentials> credentials();

  /** X's OAuth routes, through this client's connections. */
  TokenEndpoint tokenEndpoint();

  /** How the client reaches the server. */
  ConnectionSettings route();

  default TimeSource time() {
    return route().time();
  }

  /** How far {@link #time} was ahead of X's clock at the latest response; zero if it was right. */
  Duration clockSkew();

  /** What closing the client waits for. */
  default WorkUnderWay underWay() {
    return route().underWay();
  }

  /** The client's policy, for work that decides by itself what is safe to repeat. */
  RetryPolicy retries();

  /** What replaces every host, without a last slash; null if nothing does. */
  default @Nullable String baseUrl() {
    return route().baseUrl();
  }

  /**
   * A transport with only these credentials, sharing the pool, the stores and the budget. It holds
   * nothing that needs closing. Closing it ends only its own calls, and closing this one ends all.
   */
  Transport withCredentials(Credentials first, Credentials... more);

  /** See {@link WorkUnderWay#onClose}. */
  default Runnable onClose(AutoCloseable resource) {
    return underWay().onClose(resource);
  }

  /** What the locks of this client, and of the per-user clients beside it, share. */
  Leases leases();

  /** Whether this client, or the one that it came from, is closed and past its grace period. */
  default boolean isClosed() {
    return underWay().isFinished();
  }

  /**
   * Cancels the reads under way and closes what is registered. Writes and token refreshes under way
   * have until the close timeout. Later calls fail.
   */
  @Override
  void close();
}
