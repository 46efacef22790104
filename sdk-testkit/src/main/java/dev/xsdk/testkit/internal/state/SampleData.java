package dev.xsdk.testkit.internal.state;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The made-up accounts and tweets that a fake starts with. */
public final class SampleData {
  /** The fake's own user, who is there with or without the samples. */
  public static final String OWN_USERNAME = "sample_app";

  private static final List<String> PLAIN =
      List.of(
          "Moved the last service to Java 17 today. Records alone were worth the trip.",
          "Java tip: try-with-resources closes things in the reverse of the order you opened them.",
          "Three hours of debugging Java, and it was a missing flush().",
          "Text blocks have made the SQL in our Java code readable again. #java",
          "Is there a Java developer alive who has not written their own retry loop?",
          "The best Java code I wrote this week was the 400 lines that I deleted.",
          "Our Java build went from nine minutes to two. The secret was fewer plugins.",
          "Reminder that a Java char is not a character. Count code points.",
          "Hiking up a volcano in East Java this weekend. No laptop. 🌋",
          "Taught my first Java class today. Best question: why is it called a heap?",
          "Switch expressions are my favourite small thing in modern Java.",
          "A Java stack trace is a story told backwards. #java #debugging",
          "Profiled our Java service: a third of the time went to formatting log lines.",
          "Every Java project has a class named Utils, and nobody knows who started it.",
          "Java or Kotlin for a new backend? Wrong answers only.",
          "Flight Recorder found our Java memory leak before lunch.",
          "Dark roast from Java, oat milk, green build. Good morning.",
          "An immutable Java object is one less thing to think about at 3 a.m.",
          "Gave our Java tests a fake clock, and the suite lost four minutes of sleep().",
          "Twenty years of Java and I still look up the date pattern letters.");

  private final FakeState state;
  private final List<Post> posted = new ArrayList<>();
  private Instant at;

  private SampleData(FakeState state) {
    this.state = state;
    this.at = state.time.now().minus(Duration.ofHours(12));
  }

  public static void load(FakeState state, Account me) {
    new SampleData(state).write(me);
  }

  private void write(Account me) {
    Account dev = state.account("sample_dev", "Sample Developer", "Writes code & tests. A sample.");
    Account cafe = state.account("sample_cafe", "Sample Café ☕", "A sample coffee shop.");
    Account news = state.account("sample_news", "Sample News", "Sample headlines.");
    Account intl = state.account("sample_intl", "حساب تجريبي", "A sample in many scripts.");
    List<Account> authors = List.of(dev, cafe, news, intl);
    for (Account author : authors) {
      state.follow(author, me, true);
    }
    state.follow(me, dev, true);
    state.follow(me, news, true);
    for (String text : PLAIN) {
      post(authors.get(posted.size() % 3), text);
    }
    post(me, "Hello from the sample app.");
    post(cafe, "Closed on Monday for repairs to the roaster.");
    post(intl, "أتعلم Java هذا الأسبوع وأستمتع بها كثيرًا #برمجة");
    post(intl, "היום כתבתי את התוכנית הראשונה שלי ב-Java");
    post(intl, "今日は Java でストリームを書きました。");
    post(dev, "👩‍💻 Java generics: List<String> & Map<K, V> walk into a bar 🍻 #java");
    post(news, "Sample Corp ($SMPL) rewrites its billing in Java, says @sample_dev");
    post(dev, "Notes from a long Java migration. " + String.join(" ", PLAIN.subList(0, 5)));
    Post article =
        post(news, "What is new in Java: https://example.com/articles/new-in-java?part=1&lang=en");

    TweetDraft photos = new TweetDraft(cafe, "Fresh beans from Java, roasted this morning ☕");
    photos.mediaKeys = List.of(photo("A sack of coffee beans"), photo("A cup on a wooden table"));
    Post beans = post(photos);

    TweetDraft poll = new TweetDraft(dev, "Which Java version do you run in production?");
    poll.pollOptions = List.of("11", "17", "21", "Don't ask");
    poll.pollMinutes = 1440;
    Post question = post(poll);

    TweetDraft reply = new TweetDraft(news, "@sample_dev Java 17 here, and no complaints.");
    reply.replyTo = question;
    TweetDraft answer =
        new TweetDraft(dev, "@sample_news Same. Java upgrades have become dull, happily.");
    answer.replyTo = post(reply);
    post(answer);

    TweetDraft quote = new TweetDraft(dev, "The only Java dependency that I never exclude.");
    quote.quote = beans;
    post(quote);
    posted.add(state.posts.composeRetweet(cafe, article, at));
    state.posts.like(dev, beans, true);
    state.posts.like(me, article, true);
    state.streams.startWith("java", posted);
  }

  private Post post(Account author, String text) {
    return post(new TweetDraft(author, text));
  }

  private Post post(TweetDraft draft) {
    Post post = state.posts.compose(draft, at);
    at = at.plus(Duration.ofMinutes(17));
    posted.add(post);
    return post;
  }

  private String photo(String altText) {
    String key = "3_" + state.ids.at(at);
    state.media.put(key, Upload.describe(key, "photo", altText));
    return key;
  }
}
