package dev.xsdk.it.chat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatKeyStore;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.testing.LastRelease;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeChat;
import dev.xsdk.testkit.FakeX;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bot of the last release is replaced by one of this, on the same key file and database. */
@Tag("slow")
class ChatUpgradeTest {
  /** The same bot on either release. It handles an event's JSON, and closes at an empty text. */
  static final class App implements UnaryOperator<String> {
    private final JdbcStores stores;
    private final XClient client;
    private final ChatBot bot;

    App(String baseUrl, String token, Path folder, List<String> handled) {
      stores = JdbcStores.sqlite(folder.resolve("bot.db"));
      client =
          XClient.builder()
              .baseUrl(baseUrl)
              .credentials(Credentials.oauth2(token))
              .stores(stores)
              .build();
      XChat chat =
          XChat.builder(client).keyStore(ChatKeyStore.inFile(folder.resolve("keys"))).build();
      chat.register();
      bot =
          ChatBot.builder(chat)
              .greeting("Welcome")
              .otherwise(
                  turn -> {
                    handled.add(turn.arguments());
                    turn.reply("re " + turn.arguments());
                  })
              .build();
    }

    @Override
    public String apply(String event) {
      try {
        if (event.isEmpty()) {
          client.close();
          stores.close();
        } else {
          bot.handle(XJson.read(event, ChatActivity.class));
        }
        return "";
      } catch (Exception e) {
        throw new AssertionError(e);
      }
    }
  }

  @Test
  void nothingIsRegisteredGreetedOrRunAgain(@TempDir Path folder) throws Exception {
    List<String> handled = new ArrayList<>();
    try (FakeX x = FakeX.builder().withoutSamples().start()) {
      String token = x.auth().issueTokens(x.me()).accessToken();
      UnaryOperator<String> old = LastRelease.start(App.class, x.baseUrl(), token, folder, handled);
      FakeChat ann = x.user("ann").chat();
      BlockingQueue<String> events = new LinkedBlockingQueue<>();
      x.client().events().ensure(x.me().id(), EventFamily.MESSAGES).execute();
      XReceiver receiver =
          x.client()
              .events()
              .receiver()
              .streamOnly()
              .onActivity(
                  ChatActivity.class,
                  event -> {
                    if (!event.chatEvent().senderId().orElseThrow().equals(x.me().id())) {
                      events.add(XJson.write(event));
                    }
                  })
              .build();
      try (StreamHandle unused = x.client().streams().activity().listen(receiver)) {
        x.streams().awaitConnections(1);
        ChatMessage first = ann.send(x.me(), "one");
        String firstEvent = events.take();
        assertThat(old.apply(firstEvent)).isEmpty();
        assertThat(old.apply("")).isEmpty();

        App upgraded = new App(x.baseUrl(), token, folder, handled);
        upgraded.apply(firstEvent);
        upgraded.bot.catchUp();
        ann.edit(first, "one, edited");
        ann.send(x.me(), "two");
        upgraded.bot.catchUp();
        upgraded.apply("");
      }
      assertThat(handled).containsExactly("one", "two");
      assertThat(ann.messagesWith(x.me()))
          .filteredOn(one -> !one.isOwn())
          .map(ChatMessage::text)
          .containsExactly("Welcome", "re one", "re two");
      assertThat(x.requestCount("chat.addPublicKey")).isOne();
    }
  }
}
