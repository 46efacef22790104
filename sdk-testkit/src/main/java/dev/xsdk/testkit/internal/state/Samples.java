package dev.xsdk.testkit.internal.state;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The made-up accounts and tweets that a fake starts with. */
public final class Samples {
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

  private final World world;
  private final List<Post> posted = new ArrayList<>();
  private Instant at;

  private Samples(World world) {
    this.world = world;
    this.at = world.time.now().minus(Duration.ofHours(12));
  }

  public static void load(World world, Account me) {
    new Samples(world).write(me);
  }

  private void write(Account me) {
    Account dev = world.account("sample_dev", "Sample Developer", "Writes code & tests. A sample.");
    Account cafe = world.account("sample_cafe", "Sample Café ☕", "A sample coffee shop.");
    Account news = world.account("sample_news", "Sample News", "Sample headlines.");
    Account intl = world.account("sample_intl", "حساب تجريبي", "A sample in many scripts.");
    List<Account> authors = List.of(dev, cafe, news, intl);
    for (Account author : authors) {
      world.follow(author, me, true);
    }
    world.follow(me, dev, true);
    world.follow(me, news, true);
    for (String text : PLAIN) {
      post(new Draft(authors.get(posted.size() % 3), text));
    }
    post(new Draft(me, "Hello from the sample app."));
    post(new Draft(cafe, "Closed on Monday for repairs to the roaster."));
    post(new Draft(intl, "أتعلم Java هذا الأسبوع وأستمتع بها كثيرًا #برمجة"));
    post(new Draft(intl, "היום כתבתי את התוכנית הראשונה שלי ב-Java"));
    post(new Draft(intl, "今日は Java でストリームを書きました。"));
    post(new Draft(dev, "👩‍💻 Java generics: List<String> & Map<K, V> walk into a bar 🍻 #java"));
    post(new Draft(news, "Sample Corp ($SMPL) rewrites its billing in Java, says @sample_dev"));
    post(
        new Draft(
            dev, "Notes from a long Java migration. " + String.join(" ", PLAIN.subList(0, 5))));
    Post article =
        post(
            new Draft(
                news,
                "What is new in Java: https://example.com/articles/new-in-java?part=1&lang=en"));

    Draft photos = new Draft(cafe, "Fresh beans from Java, roasted this morning ☕");
    photos.mediaKeys = List.of(photo("A sack of coffee beans"), photo("A cup on a wooden table"));
    Post beans = post(photos);

    Draft poll = new Draft(dev, "Which Java version do you run in production?");
    poll.pollOptions = List.of("11", "17", "21", "Don't ask");
    poll.pollMinutes = 1440;
    Post question = post(poll);

    Draft reply = new Draft(news, "@sample_dev Java 17 here, and no complaints.");
    reply.replyTo = question;
    Draft answer = new Draft(dev, "@sample_news Same. Java upgrades have become dull, happily.");
    answer.replyTo = post(reply);
    post(answer);

    Draft quote = new Draft(dev, "The only Java dependency that I never exclude.");
    quote.quote = beans;
    post(quote);
    posted.add(world.posts.composeRetweet(cafe, article, at));
    world.posts.like(dev, beans, true);
    world.posts.like(me, article, true);
    world.feed.startWith("java", posted);
  }

  private Post post(Draft draft) {
    Post post = world.posts.compose(draft, at);
    at = at.plus(Duration.ofMinutes(17));
    posted.add(post);
    return post;
  }

  private String photo(String altText) {
    String key = "3_" + world.ids.at(at);
    world.media.put(key, Upload.describe(key, "photo", altText));
    return key;
  }
}
