package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.bots.ReplyRecords.Waiting;
import dev.xsdk.bots.internal.Routes;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.json.OpenEnum;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.TweetEvent;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.polling.Poller;
import dev.xsdk.polling.internal.PollSchedule;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetField;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers each mention of the signed-in account once. It is thread-safe.
 *
 * <pre>{@code
 * ReplyBot.builder(client)
 *     .onCommand("echo", turn -> turn.reply("You said: " + turn.arguments()))
 *     .otherwise(turn -> turn.reply("Try: echo hi"))
 *     .build()
 *     .run();
 * }</pre>
 *
 * <p>It can poll, be a receiver's {@code onMention} handler, or both. All versions of an edited
 * tweet are one mention. It ignores its own tweets and mentions that a reply only inherited, stops
 * answering a user who says "stop", and limits its answers to one author in one conversation. It
 * remembers all this through a restart only if the client has durable stores.
 *
 * @since 1.2.0
 */
public final class ReplyBot implements WebhookHandler<TweetEvent> {
  private static final System.Logger LOG = System.getLogger("dev.xsdk.bots");

  /** These are free. Expansions are billed, and each page would reserve more of the budget. */
  private static final FieldSelection FIELDS =
      FieldSelection.of(
          TweetField.AUTHOR_ID,
          TweetField.CONVERSATION_ID,
          TweetField.CREATED_AT,
          TweetField.DISPLAY_TEXT_RANGE,
          TweetField.EDIT_HISTORY_TWEET_IDS,
          TweetField.ENTITIES,
          TweetField.IN_REPLY_TO_USER_ID,
          TweetField.LANG,
          TweetField.NOTE_TWEET,
          TweetField.REFERENCED_TWEETS);

  private final MentionLoop loop;

  private ReplyBot(ReplySettings settings) {
    this.loop = new MentionLoop(settings);
  }

  /** Starts a bot for the user whom the client's credentials act for. */
  public static Builder builder(XClient client) {
    return new Builder(client);
  }

  /**
   * Handles the mentions that are new or are waiting for another try, and returns. The first poll
   * starts from now. An outage, a spent daily budget, a lack of credit or a locked account ends the
   * poll and goes to {@link Builder#onFailure}; the next poll goes on from there.
   *
   * @return how many mentions the handlers finished
   * @throws dev.xsdk.core.error.XException if waiting cannot help, as when the user has signed out.
   *     No mention is lost.
   */
  public int poll() {
    return loop.poll(PollSchedule::canBeWaitedOut);
  }

  /**
   * Polls again and again on this thread, and returns once the thread is interrupted or the client
   * is closed. It ends with an exception only where {@link Poller#run} does, such as when X refuses
   * the credentials.
   */
  public void run() {
    loop.run();
  }

  /**
   * Handles a mention, a reply or a quote from a receiver, and ignores other tweets and other
   * accounts' events. If it fails, it throws so that X sends the event again, and also keeps the
   * mention for later tries on a thread of its own.
   */
  @Override
  public void handle(TweetEvent event) {
    loop.received(Objects.requireNonNull(event, "event"));
  }

  /** The mentions that failed five times, oldest first. They stay until retried or discarded. */
  public List<SkippedMention> setAside() {
    return entriesSetAside().map(Waiting::skipped).toList();
  }

  /**
   * Fetches a mention that is set aside, and handles it now.
   *
   * @return false if it was skipped this time, as when it is deleted
   * @throws dev.xsdk.core.error.XException if it fails again, and so stays set aside. The cause is
   *     the handler's exception.
   * @throws IllegalArgumentException if the mention is not set aside
   */
  public boolean retry(String tweetId) {
    Waiting entry = entryOf(tweetId);
    return loop.retry(loop.records(), Responder.Source.RETRY, entry);
  }

  /**
   * Gives up a mention that is set aside.
   *
   * @throws IllegalArgumentException if the mention is not set aside
   */
  public void discard(String tweetId) {
    String key = entryOf(tweetId).key();
    loop.records().discard(key);
  }

  /** Whether a user has told the bot to stop. */
  public boolean isOptedOut(String userId) {
    String id = IdFormat.USER_ID.require("userId", userId);
    return loop.records().isOptedOut(id);
  }

  /**
   * Stops or resumes the answers to a user, as their "stop" or "start" would. Call it from a
   * handler when a user asks for that in other words.
   */
  public void setOptedOut(String userId, boolean optedOut) {
    String id = IdFormat.USER_ID.require("userId", userId);
    loop.records().setOptedOut(id, optedOut, null);
  }

  private Stream<Waiting> entriesSetAside() {
    return loop.records().waiting().stream().filter(Waiting::isSetAside);
  }

  private Waiting entryOf(String tweetId) {
    String id = IdFormat.TWEET_ID.require("tweetId", tweetId);
    return entriesSetAside()
        .filter(entry -> entry.tweetId().equals(id) || entry.key().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("The mention " + id + " is not set aside."));
  }

  /**
   * Collects routes and settings. Giving a route twice throws an {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final XClient client;
    private final Routes<ReplyTurn> routes = new Routes<>();
    private FieldSelection fields = FIELDS;
    private int maxAnswers = 10;
    private @Nullable Duration timelineLag;
    private @Nullable String pollerName;
    private PollSchedule schedule = PollSchedule.DEFAULT;
    private UnaryOperator<Poller<Tweet>> polling = UnaryOperator.identity();
    private Consumer<? super SkippedMention> onSkip =
        skipped -> LOG.log(Level.WARNING, "The bot skipped " + skipped);
    private Consumer<? super RuntimeException> onFailure =
        failure -> LOG.log(Level.WARNING, "The bot will try again", failure);

    private Builder(XClient client) {
      this.client = Objects.requireNonNull(client, "client");
    }

    /**
     * Takes mentions whose first word after the handles is this, in any case and with or without a
     * slash. A bare "stop" reaches no route.
     */
    public Builder onCommand(String word, WebhookHandler<ReplyTurn> handler) {
      routes.onCommand(word, handler);
      return this;
    }

    /** Takes the mentions that no command does. By default they go unanswered. */
    public Builder otherwise(WebhookHandler<ReplyTurn> handler) {
      routes.otherwise(handler);
      return this;
    }

    /** Sets the most answers to one author in one conversation. The default is 10. */
    public Builder maxAnswersPerConversation(int most) {
      maxAnswers = Arguments.within("most", most, 1, 10_000);
      return this;
    }

    /**
     * Asks for more fields and expansions with each tweet that the bot fetches. X bills expansions.
     */
    public Builder select(FieldSelection more) {
      fields = fields.and(Objects.requireNonNull(more, "more").values().toArray(OpenEnum[]::new));
      return this;
    }

    /** Sets the waits between polls, as {@link Poller#interval} does. */
    public Builder interval(Duration busy, Duration idle) {
      schedule = new PollSchedule(busy, idle);
      return this;
    }

    /**
     * Changes the poller of the mentions, as in {@code polling(Poller::skipBacklogOverBudget)}. Its
     * {@code interval} and {@code onFailure} have no effect: the bot has its own.
     */
    public Builder polling(UnaryOperator<Poller<Tweet>> change) {
      polling = Objects.requireNonNull(change, "change");
      return this;
    }

    /**
     * Names the saved position, so that the bot can go on where a {@link Poller} of the account's
     * mentions stopped. The default is {@code reply-bot-} and the account's id.
     */
    public Builder pollerName(String name) {
      pollerName = StoredRecord.checkName("A poller's name", name);
      return this;
    }

    /** As {@link dev.xsdk.tweets.PostOnceRequest#timelineLag}, for each answer. */
    public Builder timelineLag(Duration lag) {
      timelineLag = Arguments.positive("lag", lag);
      return this;
    }

    /** Reports each mention that is left unanswered. By default it is logged as a warning. */
    public Builder onSkip(Consumer<? super SkippedMention> listener) {
      onSkip = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Reports each failure after which the bot will try again. If the listener throws, {@code poll}
     * and {@code run} end with that exception. By default a failure is logged as a warning.
     */
    public Builder onFailure(Consumer<? super RuntimeException> listener) {
      onFailure = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** The bot. This makes no call to X. */
    public ReplyBot build() {
      return new ReplyBot(
          new ReplySettings(
              client,
              routes.copy(),
              fields,
              maxAnswers,
              timelineLag,
              pollerName,
              polling,
              schedule,
              onSkip,
              onFailure));
    }
  }
}
