package dev.xsdk.spring;

import static dev.xsdk.spring.Apps.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.accounts.AccountEvent;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.TweetEvent;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.web.embedded.tomcat.TomcatReactiveWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.context.AnnotationConfigServletWebServerApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;

class EventsTest {
  @AutoClose private final FakeX x = FakeX.builder().withoutSamples().start();
  private final Bot bot = new Bot();
  private final String[] keys = {
    "x.bearer-token=" + x.auth().bearerToken(),
    "x.client-secret=" + x.auth().clientSecret(),
    "x.oauth2-access-token=" + Apps.tokens(x).accessToken()
  };

  static final class Bot {
    final List<String> mentions = new CopyOnWriteArrayList<>();
    final AtomicInteger failuresLeft = new AtomicInteger();

    final List<String> accounts = new CopyOnWriteArrayList<>();

    @EventListener
    public void on(AccountEvent event) {
      accounts.add(event.kind().name());
    }

    @EventListener
    public void on(XSignInEvent event) {
      accounts.add(event.account().user().username());
    }

    @EventListener(condition = "#a0.mention")
    public void on(TweetEvent event) {
      if (failuresLeft.getAndDecrement() > 0) {
        throw new IllegalStateException("Not yet");
      }
      mentions.add(event.tweet().id());
    }
  }

  private String mention() {
    return x.user("ann").post("Hello @" + x.me().username());
  }

  private WebApplicationContextRunner servletApp(int port) {
    return new WebApplicationContextRunner(AnnotationConfigServletWebServerApplicationContext::new)
        .withConfiguration(Apps.STARTER)
        .withConfiguration(AutoConfigurations.of(ServletWebServerFactoryAutoConfiguration.class))
        .withBean(Bot.class, () -> bot)
        .withPropertyValues(
            "server.address=127.0.0.1", "server.port=" + port, "server.servlet.context-path=/app");
  }

  private static void awaitSubscriptions(ApplicationContext context) throws InterruptedException {
    until(() -> context.getBean(EventSubscriptions.class).progress().orElseThrow().equals("done"));
  }

  @Test
  void aServletAppRegistersItsWebhookAndItsBeansGetEachEventOnce() throws IOException {
    int port = freePort();
    String url = "http://127.0.0.1:" + port + "/app/hooks/x";
    x.fail("webhooks.list", Fault.reply(400, "{}"));
    servletApp(port)
        .withBean(SimpleMeterRegistry.class)
        .withBean(
            "security", FilterRegistrationBean.class, EventsTest::denyAllAsSpringSecurityWould)
        .withPropertyValues(Apps.base(x))
        .withPropertyValues(keys)
        .withPropertyValues(
            "server.servlet.register-default-servlet=true",
            "x.webhook.path=/hooks/x",
            "x.webhook.url=" + url,
            "x.events.subscribe=mentions,quotes")
        .run(
            context -> {
              awaitSubscriptions(context);
              assertThat(x.activity().subscriptions()).hasSize(3);
              assertThat(x.requestCount("users.me")).as("over two tries").isOne();
              assertHandledOnceAfterAFailure(url);
              assertThat(post(url + "/other")).isEqualTo(403);
              MeterRegistry meters = context.getBean(MeterRegistry.class);
              assertThat(meters.get("x.webhook.requests").tag("status", "401").timer().count())
                  .isOne();
            });
  }

  @Test
  void aWebFluxAppHasTheEndpointToo() {
    new ReactiveWebApplicationContextRunner()
        .withConfiguration(Apps.STARTER)
        .withBean(Bot.class, () -> bot)
        .withPropertyValues(Apps.base(x))
        .withPropertyValues(keys)
        .withPropertyValues("x.webhook.path=/x")
        .run(
            context -> {
              WebServer server = serve(context.getBean(WebFilter.class));
              try {
                String url = "http://127.0.0.1:" + server.getPort() + "/x";
                x.client()
                    .webhooks()
                    .ensure(url)
                    .events(x.me().id(), EventFamily.MENTIONS)
                    .execute();
                assertHandledOnceAfterAFailure(url);
                assertThat(post(url + "/other")).isEqualTo(404);
              } finally {
                server.stop();
                server.destroy();
              }
            });
  }

  private void assertHandledOnceAfterAFailure(String url) throws Exception {
    bot.failuresLeft.set(1);
    String id = mention();
    x.webhooks().awaitDeliveries();
    x.webhooks().redeliverLast();
    x.webhooks().awaitDeliveries();
    assertThat(bot.mentions).containsExactly(id);
    assertThat(post(url)).as("unsigned").isEqualTo(401);
  }

  @Test
  void theActivityStreamNeedsNoServerAndEndsWithTheApp() throws Exception {
    List<String> typed = new CopyOnWriteArrayList<>();
    Apps.on(x)
        .withBean(Bot.class, () -> bot)
        .withBean(
            XReceiverCustomizer.class,
            () -> builder -> builder.onMention(event -> typed.add(event.tweet().id())))
        .withPropertyValues(keys)
        .withPropertyValues(
            "x.events.stream=true",
            "x.events.subscribe=mentions",
            "x.events.user-id=" + x.me().id())
        .run(
            context -> {
              awaitSubscriptions(context);
              x.streams().awaitConnections(1);
              String id = mention();
              until(() -> !bot.mentions.isEmpty());
              assertThat(bot.mentions).containsExactly(id).isEqualTo(typed);
              assertThat(x.requestCount("users.me")).isZero();
            });
    until(() -> x.streams().openConnections() == 0);
  }

  @Test
  void aServletAppConnectsAccountsSubscribesThemAndSeesThemLeave() throws IOException {
    int port = freePort();
    String app = "http://127.0.0.1:" + port + "/app";
    servletApp(port)
        .withPropertyValues(signInProperties(app))
        .withPropertyValues(
            "x.webhook.path=/hook",
            "x.webhook.url=" + app + "/hook",
            "x.events.subscribe-accounts=mentions")
        .run(
            context -> {
              awaitSubscriptions(context);
              assertSignsInOnlyTheBrowserThatBegan(app, "/app/home");
              until(() -> x.activity().subscriptions().size() == 2);
              String id = mention();
              x.activity().revoke(x.me());
              x.webhooks().awaitDeliveries();
              assertThat(bot.mentions).containsExactly(id);
              assertThat(bot.accounts).containsExactly("SIGNED_IN", "sample_app", "REVOKED");
            });
  }

  @Test
  void aWebFluxAppHasTheSignInRoutesToo() {
    new ReactiveWebApplicationContextRunner()
        .withConfiguration(Apps.STARTER)
        .withBean(Bot.class, () -> bot)
        .withPropertyValues(signInProperties("http://127.0.0.1"))
        .run(
            context -> {
              WebServer server = serve(context.getBean(WebFilter.class));
              try {
                assertSignsInOnlyTheBrowserThatBegan(
                    "http://127.0.0.1:" + server.getPort(), "/home");
              } finally {
                server.stop();
                server.destroy();
              }
            });
  }

  @ParameterizedTest
  @CsvSource({
    "x.sign-in.scopes=offline_access, offline.access",
    "x.redirect-uri=, x.redirect-uri",
    "x.sign-in.return-path=//elsewhere.example, x.sign-in.return-path"
  })
  void aBadSignInPropertyStopsTheApp(String property, String named) {
    Apps.on(x)
        .withPropertyValues(signInProperties("https://app.example"))
        .withPropertyValues(property)
        .run(context -> assertThat(context).getFailure().rootCause().hasMessageContaining(named));
  }

  private String[] signInProperties(String app) {
    return new String[] {
      "x.base-url=" + x.baseUrl(),
      keys[0],
      keys[1],
      "x.client-id=" + x.auth().clientId(),
      "x.redirect-uri=" + app + "/x/back",
      "x.sign-in.path=/x/connect",
      "x.sign-in.return-path=/home"
    };
  }

  private void assertSignsInOnlyTheBrowserThatBegan(String app, String home) throws Exception {
    HttpClient browser = HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
    String firstTab = redirect(browser, app + "/x/connect");
    String secondTab = redirect(browser, app + "/x/connect");
    String approved = app + "/x/back?" + URI.create(x.auth().approve(firstTab, x.me())).getQuery();
    String denied = app + "/x/back?" + URI.create(x.auth().deny(secondTab)).getQuery();
    for (String refused : List.of(approved, app + "/x/back", app + "/x/back?state=%FF&code")) {
      assertThat(redirect(HttpClient.newHttpClient(), refused))
          .isEqualTo(home + "?x-sign-in=refused");
    }
    assertThat(redirect(browser, denied)).isEqualTo(home + "?x-sign-in=refused");
    assertThat(redirect(browser, approved)).isEqualTo(home);
    assertThat(bot.accounts).containsExactly("SIGNED_IN", "sample_app");
  }

  private static String redirect(HttpClient browser, String url) throws Exception {
    HttpRequest request = HttpRequest.newBuilder(URI.create(url)).build();
    return browser
        .send(request, HttpResponse.BodyHandlers.discarding())
        .headers()
        .firstValue("Location")
        .get();
  }

  private static FilterRegistrationBean<Filter> denyAllAsSpringSecurityWould() {
    FilterRegistrationBean<Filter> security =
        new FilterRegistrationBean<>(
            (request, response, rest) -> ((HttpServletResponse) response).setStatus(403));
    security.setOrder(-100);
    return security;
  }

  private static WebServer serve(WebFilter filter) {
    TomcatReactiveWebServerFactory factory = new TomcatReactiveWebServerFactory(0);
    factory.setAddress(InetAddress.getLoopbackAddress());
    WebServer server =
        factory.getWebServer(
            WebHttpHandlerBuilder.webHandler(
                    exchange -> {
                      exchange.getResponse().setStatusCode(HttpStatus.NOT_FOUND);
                      return exchange.getResponse().setComplete();
                    })
                .filter(filter)
                .build());
    server.start();
    return server;
  }

  private static int post(String url) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .POST(HttpRequest.BodyPublishers.ofString("{}"))
            .build();
    return HttpClient.newHttpClient()
        .send(request, HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }

  private static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }
}
