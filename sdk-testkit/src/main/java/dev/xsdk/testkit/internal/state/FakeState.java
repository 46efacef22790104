package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All of the fake's state. One lock guards it, and nothing touches a socket while holding that. */
public final class FakeState {
  public static final String APP_ID = "30000001";

  /** Whether the optional x-sdk-chat is present. */
  public static final boolean HAS_CHAT = isPresent("dev.xsdk.chat.XChat");

  public static final String NEEDS_CHAT =
      "FakeX plays Chat only with x-sdk-chat on the class path.";

  private static final Duration MAX_WAIT = Duration.ofSeconds(60);

  public final TimeSource time;
  public final IdGenerator ids;
  public final Map<String, Account> accounts = new LinkedHashMap<>();

  /** Media by key, and polls and places by id, with every field. */
  public final Map<String, JsonObject> media = new HashMap<>();

  public final Map<String, JsonObject> polls = new HashMap<>();
  public final Map<String, JsonObject> places = new HashMap<>();
  public final NavigableMap<String, UserList> lists = new TreeMap<>(IdGenerator.ORDER);
  public final Posts posts;
  public final Uploads uploads;
  public final Messages messages;
  public final Tokens tokens;
  public final StreamLog streams;
  public final WebhookRegistry hooks;
  public final ActivityRegistry activity;

  /** How old a tweet is when timelines and search first list it. */
  public Duration timelineLag = Duration.ZERO;

  /** Whether the app has the limits of a self-serve account. */
  public boolean selfServe;

  /** How many tweets have been returned as {@code data}, repeats included. */
  public long tweetsRead;

  private final Map<String, Account> byName = new HashMap<>();
  private @Nullable ChatConversations chat;

  public FakeState(TimeSource time, int maxTweets) {
    this.time = time;
    this.ids = new IdGenerator(time);
    this.posts = new Posts(this, maxTweets);
    this.uploads = new Uploads(this);
    this.messages = new Messages(this);
    this.tokens = new Tokens(time);
    this.streams = new StreamLog(this, maxTweets);
    this.hooks = new WebhookRegistry(this);
    this.activity = new ActivityRegistry(this);
  }

  /** Chat's state, made on first use. The caller holds the lock. */
  public ChatConversations chat() {
    if (!HAS_CHAT) {
      throw new IllegalStateException(NEEDS_CHAT);
    }
    if (chat == null) {
      chat = new ChatConversations(this);
    }
    return chat;
  }

  private static boolean isPresent(String className) {
    try {
      Class.forName(className, false, FakeState.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  public synchronized <T> T get(Supplier<T> action) {
    return action.get();
  }

  public synchronized void run(Runnable action) {
    action.run();
  }

  /** As {@link #get}, for what a test does with no request: a refusal is then its bad argument. */
  public synchronized <T> T act(Supplier<T> action) {
    try {
      return action.get();
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }

  /** Wakes the threads in {@link #await}. */
  synchronized void signal() {
    notifyAll();
  }

  /** Waits in real time, and says whether the condition came true. */
  public synchronized boolean await(BooleanSupplier condition, Duration timeout)
      throws InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    while (!condition.getAsBoolean()) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return true;
  }

  /** Waits on behalf of a test, which should fail rather than hang. */
  public void expect(BooleanSupplier condition, String what) {
    try {
      if (!await(condition, MAX_WAIT)) {
        throw new IllegalStateException("FakeX waited " + MAX_WAIT.toSeconds() + " s for " + what);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for " + what, e);
    }
  }

  public @Nullable Account named(String username) {
    return byName.get(username.toLowerCase(Locale.ROOT));
  }

  /** The account with this username, made now if there is none. */
  public Account account(String username, String name, String description) {
    Account known = named(username);
    if (known != null) {
      return known;
    }
    if (!username.matches("\\w{1,15}")) {
      throw new IllegalArgumentException(
          "A username is 1 to 15 letters, digits or underscores, not \"" + username + "\"");
    }
    return add(
        fields()
            .put("id", Long.toString(1_500_000_000_000_000_001L + accounts.size()))
            .put("name", name)
            .put("username", username)
            .put("created_at", iso(time.now().minus(Duration.ofDays(365))))
            .put("description", description)
            .put("profile_image_url", "https://images.example/profile/" + username + "_normal.png")
            .put("protected", false)
            .put("verified", false)
            .put("verified_type", "none")
            .json());
  }

  Account add(JsonObject profile) {
    Account account = new Account(profile);
    accounts.put(account.id, account);
    byName.put(account.username.toLowerCase(Locale.ROOT), account);
    return account;
  }

  public void follow(Account source, Account target, boolean following) {
    if (toggle(source.following, target.id, following)) {
      toggle(target.followers, source.id, following);
      hooks.related("follow_events", following ? "follow" : "unfollow", source, target);
    }
  }

  /** Puts an id in a set or takes it out, and says whether that changed anything. */
  public static boolean toggle(Set<String> set, String id, boolean present) {
    return present ? set.add(id) : set.remove(id);
  }
}
