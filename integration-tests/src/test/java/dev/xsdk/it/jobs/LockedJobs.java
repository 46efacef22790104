package dev.xsdk.it.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.bots.DirectMessageBot;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.events.DirectMessageEvent;
import dev.xsdk.events.WebhookEvents;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.jdbc.JdbcStores;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import okhttp3.OkHttpClient;

/** Each job that takes a lock, written so that it runs on release 1.1.0 as well as on this one. */
final class LockedJobs implements UnaryOperator<String> {
  private final Map<String, String> settings;
  private final Runnable underLock;
  private final JdbcStores stores;
  private final XClient client;

  /**
   * @param underLock runs where the job must be alone: in its handler, or as it sends
   * @param onRead is told each key that the job reads from the state store
   */
  LockedJobs(Map<String, String> settings, Runnable underLock, Consumer<Object> onRead) {
    this.settings = settings;
    this.underLock = underLock;
    stores =
        JdbcStores.builder().timeout(Duration.ofMinutes(1)).sqlite(Path.of(settings.get("db")));
    StateStore watched =
        proxy(
            StateStore.class,
            (self, method, args) -> {
              if (method.getName().equals("get")) {
                onRead.accept(args[0]);
              }
              return method.invoke(stores.stateStore(), args);
            });
    OkHttpClient http =
        new OkHttpClient.Builder()
            .addInterceptor(
                chain -> {
                  String path = chain.request().url().encodedPath();
                  if (chain.request().method().equals("POST")
                      && path.matches(".*/(tweets|messages|public_keys)")) {
                    underLock.run();
                  }
                  return chain.proceed(chain.request());
                })
            .build();
    client =
        XClient.builder()
            .baseUrl(settings.get("url"))
            .credentials(Credentials.oauth2(settings.get("token")))
            .httpClient(http)
            .timeout(Duration.ofMinutes(1))
            .stores(
                proxy(
                    Stores.class,
                    (self, method, args) ->
                        method.getName().equals("stateStore")
                            ? watched
                            : method.invoke(stores, args)))
            .build();
  }

  /** Gives the job's result, or its failure. */
  @Override
  public String apply(String job) {
    try (stores;
        client) {
      return String.valueOf(run(job));
    } catch (Exception e) {
      return "failed: " + e;
    }
  }

  private Object run(String job) throws Exception {
    String me = settings.get("me");
    return switch (job) {
      case "poll" ->
          client.poller("p", client.users().mentions(me)).withHistory().poll(t -> underLock.run());
      case "postOnce" ->
          client.tweets().postOnce("k", client.tweets().post("Hello")).execute().data().id();
      case "chatRegister" -> chat().register();
      case "chatSend" -> chat().send(settings.get("ann"), "Hi").idempotencyKey("k").execute().id();
      case "chatMessage" -> {
        chat()
            .handler(m -> underLock.run())
            .handle(XJson.read(settings.get("event"), ChatActivity.class));
        yield "handled";
      }
      default -> {
        DirectMessageBot.Builder bot =
            DirectMessageBot.builder(client, me).otherwise(turn -> turn.reply("Pong"));
        byte[] body = settings.get("event").getBytes(UTF_8);
        (job.equals("answerInSeenEvents") ? bot.seenEvents(stores.seenEvents()) : bot)
            .build()
            .handle((DirectMessageEvent) WebhookEvents.parse(body).get(0));
        yield "handled";
      }
    };
  }

  private XChat chat() {
    ChatKeys keys = ChatKeys.fromBytes(Base64.getDecoder().decode(settings.get("keys")));
    return XChat.builder(client).keys(keys).build();
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
