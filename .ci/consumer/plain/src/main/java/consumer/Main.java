package consumer;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.feeds.xquik.model.XquikEvent;
import dev.xsdk.feeds.xquik.model.XquikTweet;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.view.TweetHtml;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Uses what packaging can break: reflection, services, resources and optional modules. */
public final class Main {
  private static final boolean VIRTUAL = Runtime.version().feature() >= 21;

  private Main() {}

  public static void main(String[] args) throws Exception {
    try (FakeX x = FakeX.start()) {
      List<Tweet> tweets = search(x.client());
      check(!tweets.isEmpty(), "the search found nothing");
      searchFromManyThreads(x.client(), tweets);
      receiveAWebhook(x);

      XquikTweet fromAFeed = XJson.read("{\"id\":\"1\",\"text\":\"Hi\"}", XquikTweet.class);
      roundTrip(tweets.get(0), Tweet.class);
      roundTrip(fromAFeed, XquikTweet.class);
      roundTrip(XJson.read("{\"eventType\":\"new\"}", XquikEvent.class), XquikEvent.class);
      roundTrip(TweetField.CREATED_AT, TweetField.class);
      roundTrip(JsonObject.parse("{\"a\":[1]}"), JsonObject.class);

      check(TweetText.weightedLength("example.com") == 23, "the list of domains is missing");
      check(!TweetHtml.stylesheet().isEmpty(), "the stylesheet is missing");
      System.out.printf(
          "ok: %d tweets on the %s path, JDK %s, %s threads%n",
          tweets.size(),
          XClient.class.getModule().isNamed() ? "module" : "class",
          Runtime.version().feature(),
          VIRTUAL ? "virtual" : "platform");
    }
  }

  private static List<Tweet> search(XClient client) {
    List<Tweet> tweets = new ArrayList<>();
    client.tweets().search("java").tweetFields(TweetField.CREATED_AT).items().forEach(tweets::add);
    return tweets;
  }

  private static void searchFromManyThreads(XClient client, List<Tweet> expected) throws Exception {
    ExecutorService threads =
        VIRTUAL
            ? (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null)
            : Executors.newCachedThreadPool();
    try {
      Callable<List<Tweet>> search = () -> search(client);
      for (Future<List<Tweet>> found : threads.invokeAll(Collections.nCopies(32, search))) {
        check(found.get().equals(expected), "a thread found other tweets");
      }
    } finally {
      threads.shutdown();
    }
  }

  private static void receiveAWebhook(FakeX x) throws Exception {
    List<String> mentions = new CopyOnWriteArrayList<>();
    XReceiver receiver =
        XReceiver.builder()
            .consumerSecret(x.auth().consumerSecret())
            .onMention(mention -> mentions.add(mention.tweet().id()))
            .build();
    try (WebhookServer server = WebhookServer.start(receiver, 0)) {
      x.client().webhooks().ensure(server.url()).accountActivity().execute();
      String id = x.user("ann").post("Hello @" + x.me().username());
      x.webhooks().awaitDeliveries();
      check(mentions.equals(List.of(id)), "the mention did not arrive once");
    }
  }

  private static <T> void roundTrip(T value, Class<T> type) throws Exception {
    var two = new com.fasterxml.jackson.databind.ObjectMapper();
    var three = new tools.jackson.databind.ObjectMapper();
    check(two.readValue(two.writeValueAsString(value), type).equals(value), "Jackson 2: " + type);
    check(
        three.readValue(three.writeValueAsString(value), type).equals(value), "Jackson 3: " + type);
  }

  private static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
