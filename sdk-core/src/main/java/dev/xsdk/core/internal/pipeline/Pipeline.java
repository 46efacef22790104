package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.Response;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.*;
import dev.xsdk.core.internal.auth.*;
import dev.xsdk.core.internal.call.*;
import dev.xsdk.core.internal.http.*;
import dev.xsdk.core.time.TimeSource;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The transport: one attempt for each call. */
public final class Pipeline implements Transport {
  private final Settings settings;
  private final Http http;
  private final List<Identity> identities;
  private final Lifetime lifetime;
  private final Workers workers = new Workers();

  private Pipeline(Settings settings, Http http, List<Identity> identities, Lifetime lifetime) {
    this.settings = settings;
    this.http = http;
    this.identities = identities;
    this.lifetime = lifetime;
  }

  public static Transport open(Settings settings, Http http, List<Identity> identities) {
    return new Pipeline(settings, http, identities, new Lifetime(null));
  }

  private okhttp3.Call newCall(Call<?> call, OkHttpClient client) {
    Outgoing out = Outgoing.of(call, settings.baseUrl(), settings.headers());
    String auth =
        identities.stream()
            .filter(i -> call.endpoint().authSchemes().contains(i.scheme()))
            .findFirst()
            .map(i -> i.grant(new TokenEndpoint()).authorization(out, time().now()))
            .orElse(null);
    return client.newCall(new Delivery(call.endpoint().isSafeToRepeat()).request(out, auth));
  }

  private ApiException failure(Call<?> call, Reply reply) {
    return Failures.of(
        call.endpoint().toString(), reply, List.of(), settings.secrets(), time().now());
  }

  @Override
  public <T> Response<T> execute(Call<T> call) {
    try {
      Reply reply =
          Reply.read(
              newCall(call, http.api().newBuilder().callTimeout(settings.timeout()).build())
                  .execute());
      if (!reply.isSuccessful()) {
        throw failure(call, reply);
      }
      T body = call.endpoint().read(reply.body());
      var codec = call.endpoint().codec();
      if (codec != null && !call.endpoint().partial() && !codec.hasData(body)) {
        throw failure(call, reply);
      }
      return new Response<>(body, reply.status(), reply.headers());
    } catch (IOException e) {
      throw call.endpoint().isSafeToRepeat()
          ? new ConnectionException(call.endpoint() + " failed: " + e, e)
          : new OutcomeUnknownException(call.endpoint() + " failed: " + e, e);
    }
  }

  @Override
  public <T> CompletableFuture<Response<T>> executeAsync(Call<T> call) {
    return CompletableFuture.supplyAsync(() -> execute(call), workers::run);
  }

  @Override
  public StreamConnection connect(Call<?> call) {
    return new StreamConnection() {
      private volatile okhttp3.@Nullable Call current;
      private volatile boolean cancelled;

      @Override
      public okhttp3.Response open(Duration readTimeout) {
        okhttp3.Call sent =
            newCall(
                call,
                http.api()
                    .newBuilder()
                    .callTimeout(Duration.ZERO)
                    .readTimeout(readTimeout)
                    .build());
        current = sent;
        if (cancelled) {
          sent.cancel();
        }
        try {
          okhttp3.Response response = sent.execute();
          if (!response.isSuccessful()) {
            throw failure(call, Reply.read(response));
          }
          return response;
        } catch (IOException e) {
          throw cancelled
              ? new CallCancelledException("Cancelled", e)
              : new ConnectionException(call.endpoint() + " failed: " + e, e);
        }
      }

      @Override
      public void cancel() {
        cancelled = true;
        okhttp3.Call sent = current;
        if (sent != null) {
          sent.cancel();
        }
      }
    };
  }

  @Override
  public <T> void charge(Call<T> call, T event) {}

  @Override
  public TimeSource time() {
    return settings.time();
  }

  @Override
  public OkHttpClient http() {
    return http.plain();
  }

  @Override
  public @Nullable String baseUrl() {
    return settings.baseUrl();
  }

  @Override
  public Transport withCredentials(Credentials first, Credentials... more) {
    return new Pipeline(settings, http, Identity.all(first, more), new Lifetime(lifetime));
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
      workers.close();
      http.close();
    }
  }
}
