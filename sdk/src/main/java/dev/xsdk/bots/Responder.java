package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.bots.ReplyRecords.Waiting;
import dev.xsdk.bots.SkippedMention.Reason;
import dev.xsdk.bots.internal.Routes;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.polling.internal.PollSchedule;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One try at one mention, under the mention's lock. It decides whether the handler is to run, runs
 * it, and acts on the kind of any failure.
 */
final class Responder {
  /** X gives a webhook 10 seconds to answer. */
  private static final Duration MAX_LOCK_WAIT = Duration.ofSeconds(5);

  /** Far more than any real chain of causes. It ends one that loops. */
  private static final int MAX_CAUSES = 20;

  /** The whole text must be the request, so "stop the war" does not match. */
  private static final Pattern STOP =
      Pattern.compile(
          "((please|pls|just|bot) ){0,3}"
              + "(stop|unsubscribe|opt ?out|leave me alone|(dont|do not|never) (reply|respond|answer|mention|tag))"
              + "( (replying|responding|answering|mentioning|tagging|messaging|tweeting"
              + "|to|at|me|my|posts|tweets|it|stop|now|again|anymore|please|pls|thanks|bot)){0,6}");

  private static final Pattern START = Pattern.compile("start|unstop|opt ?in");

  /** Where the mention comes from. */
  enum Source {
    POLL,
    RECEIVER,
    WAITING_LIST,
    RETRY
  }

  /** The mention failed, and is on the waiting list. */
  static final class Postponed extends XException {
    private static final long serialVersionUID = 1L;

    /** Whether the next mention would probably fail too, as in an outage. */
    final boolean endsPoll;

    Postponed(String tweetId, Throwable cause, boolean endsPoll) {
      super(
          FailureKind.TEMPORARY,
          "The mention " + tweetId + " was not answered, and is kept for another try: " + cause,
          cause);
      this.endsPoll = endsPoll;
    }
  }

  private final ReplySettings settings;
  private final XClient client;
  private final ReplyRecords records;
  private final Supplier<String> username;
  private final String key;
  private final StoredRecord progress;
  private String tweetId;
  private @Nullable Waiting waiting;

  Responder(
      ReplySettings settings,
      ReplyRecords records,
      Supplier<String> username,
      String key,
      String tweetId) {
    this.settings = settings;
    this.client = settings.client();
    this.records = records;
    this.username = username;
    this.key = key;
    this.tweetId = tweetId;
    this.progress = records.mention(key);
  }

  /**
   * Gives whether the handler ran to its end.
   *
   * @param given null if the tweet must be fetched
   * @throws Postponed if the mention is to be tried again from the waiting list
   * @throws XException for a failure of the account, the app, the store or X, which any other
   *     mention would run into too
   */
  boolean run(Source source, @Nullable Mention given) {
    String busy = "Another thread or instance is handling the mention " + tweetId + ".";
    try (StoreLock unused = progress.lock(client.transport(), MAX_LOCK_WAIT, busy)) {
      waiting = records.waiting(key).orElse(null);
      if (waiting == null ? given == null : !mayTake(source, waiting)) {
        return false;
      }
      boolean handled =
          (given != null && given.isComplete()) ? consider(given) : fetchAndConsider();
      if (waiting != null) {
        records.removeWaiting(key);
      }
      return handled;
    }
  }

  /** A poll skips a waiting mention, since it began by trying the whole waiting list. */
  private static boolean mayTake(Source source, Waiting entry) {
    return source == Source.RETRY || (source != Source.POLL && !entry.isSetAside());
  }

  private boolean fetchAndConsider() {
    if (progress.read().containsKey("done")) {
      return false;
    }
    Mention found = fetch(tweetId);
    if (found != null && !found.newestId().equals(tweetId)) {
      found = fetch(found.newestId());
    }
    if (found == null) {
      return skip(Reason.REFUSED, "The tweet is deleted or hidden.");
    }
    return !found.isOwnOrRetweet(records.userId()) && consider(found);
  }

  private boolean consider(Mention mention) {
    tweetId = mention.tweet().id();
    JsonObject state = progress.read();
    boolean isFinished = state.containsKey("done") || tweetId.equals(state.get("refused"));
    String words = mention.words();
    boolean saysStop = STOP.matcher(words).matches();
    // An edit of a finished mention can still ask the bot to stop.
    if ((isFinished && !saysStop) || mention.isInherited(records.userId(), username, this::fetch)) {
      return false;
    }
    if (saysStop || START.matcher(words).matches()) {
      records.setOptedOut(mention.authorId(), saysStop, tweetId);
    }
    if (isFinished) {
      return false;
    } else if (saysStop || records.isOptedOut(mention.authorId())) {
      return skip(Reason.OPTED_OUT, "Its author has told the bot to stop.");
    } else if (!records.mayAnswer(mention, settings.maxAnswers())) {
      return skip(Reason.TOO_MANY_ANSWERS, tooManyAnswers());
    }
    return runHandler(mention, state);
  }

  private boolean runHandler(Mention mention, JsonObject state) {
    Routes.Match<ReplyTurn> route = settings.routes().match(Optional.empty(), mention.body());
    ReplyTurn turn =
        new ReplyTurn(
            settings,
            mention,
            route.arguments(),
            // An event may have lacked the edit history, which the fetched tweet has.
            records.postKey(mention.key()),
            draftIsEnough -> beforePost(mention, draftIsEnough));
    Throwable thrown = null;
    try {
      if (state.bool("drafted").orElse(false)) {
        turn.sendSavedDraft();
      }
      route.handler().handle(turn);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      thrown = e;
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      thrown = e;
    }
    XException replyFailure = turn.failure();
    if (replyFailure != null) {
      return replyFailed(replyFailure, state.containsKey("drafted") && !tweetId.equals(key));
    } else if (thrown != null) {
      return postpone(
          thrown, causes(thrown).findFirst().filter(PollSchedule::canBeWaitedOut).isPresent());
    }
    progress.write(JsonObject.empty().with("done", true));
    return true;
  }

  private void beforePost(Mention mention, boolean draftIsEnough) {
    if (!records.countAnswer(mention, settings.maxAnswers())) {
      throw new XException(tooManyAnswers());
    }
    progress.write(JsonObject.empty().with("drafted", draftIsEnough));
  }

  /**
   * @param draftMayBeStale whether the draft may answer a version that has since been edited
   */
  private boolean replyFailed(XException failure, boolean draftMayBeStale) {
    if (draftMayBeStale && failure.failureKind() == FailureKind.REQUEST) {
      // The refusal has dropped that draft, so the next try writes one for this version.
      progress.write(JsonObject.empty());
      return postpone(failure, false);
    }
    Optional<FailureKind> known =
        causes(failure)
            .map(XException::failureKind)
            .filter(kind -> kind != FailureKind.OUTCOME_UNKNOWN)
            .findFirst();
    return switch (failure.failureKind()) {
      case REQUEST -> skip(Reason.REFUSED, String.valueOf(failure.getMessage()));
      // This counts toward setting it aside, unless an outage or the account caused it.
      case OUTCOME_UNKNOWN ->
          postpone(failure, known.isPresent() && known.get() != FailureKind.REQUEST);
      case TEMPORARY, ACCOUNT, APP -> throw failure;
    };
  }

  /** Puts the mention on the waiting list. Only a failure that may not pass counts against it. */
  private boolean postpone(Throwable failure, boolean willPass) {
    if (PollSchedule.isStopped(client.transport())) {
      throw new CallCancelledException("The bot was interrupted, or its client closed.", failure);
    }
    Waiting before = waiting;
    long failures = (before == null ? 0 : before.failures()) + (willPass ? 0 : 1);
    Waiting entry = new Waiting(key, tweetId, failures, ErrorBodies.oneLine(failure.toString()));
    records.putWaiting(entry);
    if (!entry.isSetAside() || (before != null && before.isSetAside())) {
      throw new Postponed(tweetId, failure, willPass);
    }
    waiting = null; // The entry must stay.
    settings.onSkip().accept(entry.skipped());
    return false;
  }

  /** A refusal holds for one version only, since X may have refused it for being edited. */
  private boolean skip(Reason reason, String message) {
    settings.onSkip().accept(new SkippedMention(tweetId, reason, message));
    progress.write(
        reason == Reason.REFUSED
            ? JsonObject.empty().with("refused", tweetId)
            : JsonObject.empty().with("done", true));
    return false;
  }

  /** Null if the tweet is deleted or hidden. */
  private @Nullable Mention fetch(String id) {
    try {
      var response = client.tweets().get(id).select(settings.fields()).execute();
      return Mention.of(response.data(), response);
    } catch (XException e) {
      if (e.failureKind() != FailureKind.REQUEST) {
        throw e;
      }
      return null;
    }
  }

  private String tooManyAnswers() {
    return "Its author has had " + settings.maxAnswers() + " answers in this conversation.";
  }

  /** The SDK's exceptions among a failure and its causes, since a handler may wrap one. */
  private static Stream<XException> causes(Throwable failure) {
    return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
        .limit(MAX_CAUSES)
        .filter(XException.class::isInstance)
        .map(XException.class::cast);
  }
}
