package dev.xsdk.core.calls;

import dev.xsdk.core.CallAttempt;
import dev.xsdk.core.CallListener;
import dev.xsdk.core.ClientBuilder;
import dev.xsdk.core.Operation;
import dev.xsdk.core.Request;
import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.AccountRules;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.JsonReader;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.core.time.VirtualTime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import mockwebserver3.SocketEffect;
import org.junit.jupiter.api.AfterEach;

/** A server on loopback, a clock that never really waits, and some operations to call. */
public abstract class Rig {
  protected static final Instant START = Instant.parse("2026-03-01T12:00:00Z");
  protected static final String BEARER = "app-bearer-secret";
  protected static final String DATA = "{\"data\":[{\"id\":\"1\"}]}";

  /** Reads {@code data} as posts and {@code users} as included users. */
  private static final Codec<JsonObject> REPLY =
      new Codec<>() {
        @Override
        public JsonObject read(JsonReader in) {
          return Codecs.OBJECT.read(in);
        }

        @Override
        public Object write(JsonObject value) {
          return value;
        }

        @Override
        public boolean hasData(JsonObject value) {
          return value.containsKey("data");
        }

        @Override
        public void meter(JsonObject value, boolean included, ResourceSink sink) {
          value.objects("data").forEach(o -> sink.accept("post", o.string("id").get(), false));
          value.objects("users").forEach(o -> sink.accept("user", o.string("id").get(), true));
        }
      };

  protected static final Endpoint<JsonObject> READ =
      endpoint("things.list", "GET", "/2/things")
          .scopes("thing.read")
          .param(Param.query("size", Codecs.INTEGER, "max_results").max(100).assumed(10))
          .param(Param.query("expansions", Codecs.STRING.list(), "expansions"))
          .billing("post", null, null)
          .billedSize("size")
          .build();

  protected static final Endpoint<JsonObject> POST =
      endpoint("things.post", "POST", "/2/things")
          .body(Endpoint.Body.JSON)
          .param(Param.body("text", Codecs.STRING, "text").preset("hello"))
          .billing(null, "post.create", "post.create.url")
          .billedText("text")
          .build();

  protected final MockWebServer server = started();
  protected final VirtualTime time = VirtualTime.startingAt(START);
  protected final Heard heard = new Heard();
  private final List<Transport> transports = new CopyOnWriteArrayList<>();

  @AfterEach
  protected void closeAll() {
    transports.forEach(Transport::close);
    server.close();
  }

  protected static Endpoint.Builder<JsonObject> endpoint(String name, String method, String path) {
    return bare(name, method, path).auth(AuthScheme.values());
  }

  protected static Endpoint.Builder<JsonObject> bare(String name, String method, String path) {
    return Endpoint.builder(name, method, "https://api.x.com", path, REPLY);
  }

  protected static MockWebServer started() {
    try {
      MockWebServer server = new MockWebServer();
      server.start(InetAddress.getLoopbackAddress(), 0);
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected String url() {
    return "http://127.0.0.1:" + server.getPort();
  }

  protected Builder anonymous() {
    return new Builder().baseUrl(url()).time(time).listener(heard);
  }

  protected Builder builder() {
    return anonymous().credentials(Credentials.bearer(BEARER));
  }

  protected Transport client() {
    return builder().build();
  }

  protected static Req request(Transport client, Endpoint<JsonObject> endpoint) {
    return new Req(Call.of(client, endpoint));
  }

  protected static MockResponse.Builder reply(int status, String body) {
    return new MockResponse.Builder().code(status).body(body);
  }

  protected static MockResponse.Builder ok() {
    return reply(200, DATA);
  }

  /** For long loops: on a reused connection, MockWebServer takes 40 ms to send a body. */
  protected static MockResponse.Builder okAndClose() {
    return ok().setHeader("Connection", "close");
  }

  /** The server reads the request and hangs up. */
  protected static MockResponse.Builder reset() {
    return new MockResponse.Builder().onResponseStart(new SocketEffect.CloseSocket());
  }

  protected static MockResponse.Builder stall() {
    return new MockResponse.Builder().onResponseStart(SocketEffect.Stall.INSTANCE);
  }

  protected void enqueue(MockResponse.Builder... replies) {
    for (MockResponse.Builder reply : replies) {
      server.enqueue(reply.build());
    }
  }

  protected void answer(Handler handler) {
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) throws InterruptedException {
            return handler.answer(request).build();
          }
        });
  }

  protected RecordedRequest received() throws InterruptedException {
    return server.takeRequest(60, TimeUnit.SECONDS);
  }

  protected static String body(RecordedRequest request) {
    return request.getBody() == null ? "" : request.getBody().utf8();
  }

  protected interface Handler {
    MockResponse.Builder answer(RecordedRequest request) throws InterruptedException;
  }

  protected final class Builder extends ClientBuilder<Builder> {
    private List<AbstractCredentials> credentials = List.of();
    private Budget budget;
    private PriceTable prices = PriceTable.standard();
    private SpendStore spendStore;

    public Builder credentials(Credentials first, Credentials... more) {
      credentials = AbstractCredentials.all(first, more);
      return this;
    }

    public Builder budget(Budget budget) {
      this.budget = budget;
      return this;
    }

    public Builder prices(PriceTable prices) {
      this.prices = prices;
      return this;
    }

    public Builder spendStore(SpendStore store) {
      this.spendStore = store;
      return this;
    }

    public Builder key(String key) {
      return secretHeader("X-Api-Key", "", key);
    }

    public Transport build() {
      Transport transport = transport(credentials, budget, prices, spendStore, AccountRules.NONE);
      transports.add(transport);
      return transport;
    }
  }

  protected static final class Req extends Request<Req, JsonObject> {
    Req(Call<JsonObject> call) {
      super(call);
    }

    public Req set(String name, Object value) {
      return new Req(call().set(name, value));
    }

    @Override
    protected Req copy(Call<JsonObject> call) {
      return new Req(call);
    }
  }

  protected static final class Heard implements CallListener {
    public final List<CallAttempt> attempts = new CopyOnWriteArrayList<>();
    public final List<XException> waits = new CopyOnWriteArrayList<>();
    public final List<String> refreshes = new CopyOnWriteArrayList<>();
    public final List<BigDecimal> spends = new CopyOnWriteArrayList<>();

    @Override
    public void onAttempt(CallAttempt attempt) {
      attempts.add(attempt);
    }

    @Override
    public void onWait(Operation operation, Duration wait, XException reason) {
      waits.add(reason);
    }

    @Override
    public void onRefresh(String account) {
      refreshes.add(account);
    }

    @Override
    public void onSpend(Operation operation, BigDecimal dollars) {
      spends.add(dollars);
    }
  }

  /** Time whose waits end only when the test ends them. */
  protected static final class HeldTime implements TimeSource {
    public final BlockingQueue<CompletableFuture<Void>> waits = new LinkedBlockingQueue<>();

    @Override
    public Instant now() {
      return START;
    }

    @Override
    public void sleep(Duration duration) {
      throw new AssertionError("A sleep could not be ended by closing the client");
    }

    @Override
    public CompletableFuture<Void> after(Duration duration) {
      CompletableFuture<Void> wait = new CompletableFuture<>();
      waits.add(wait);
      return wait;
    }
  }
}
