package dev.xsdk.tweets;

import static dev.xsdk.tweets.ReplyIndex.isBefore;
import static java.util.Objects.requireNonNull;

import dev.xsdk.archive.internal.IdSet;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.error.ResumePoint;
import dev.xsdk.tweets.Conversation.Cause;
import dev.xsdk.tweets.ReplyIndex.Group;
import dev.xsdk.view.TweetView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what one run of a {@link ConversationRequest} fetches, and builds its result. */
final class ConversationReader {
  /** As many conversations as fit in the longest query. */
  private static final int MAX_ROOTS = 26;

  private final ConversationFetcher fetcher;
  private final ReplyIndex index;
  private final SearchProgress progress;
  private final ConversationRequest<?> options;

  ConversationReader(ConversationFetcher fetcher, ConversationRequest<?> options) {
    this.fetcher = fetcher;
    this.index = fetcher.index;
    this.progress = fetcher.progress;
    this.options = options;
  }

  Conversation ancestors(String given) {
    String id = fetcher.require(given);
    return fetchAndBuild(
        () -> {
          for (String key = id; key != null; key = index.parent(key).orElse(null)) {
            lookUp(Stream.concat(Stream.of(key), index.parent(key).stream()));
          }
          // If an ancestor is missing, only the conversation's id leads to the root.
          if (lookUp(Stream.of(conversationIdOf(id)))) {
            lookUp(Stream.of(conversationIdOf(id))); // It may have a newer version.
          }
        },
        cause -> {
          String root = index.groupOf(id).root();
          List<String> chain = new ArrayList<>();
          String key = index.key(id);
          while (!key.equals(root) && index.get(key) != null) {
            chain.add(key);
            key = index.parent(key).orElse(root);
          }
          boolean gap = cause == null && !key.equals(root);
          return new Conversation(index, new Group(root, chain, id), gap ? Cause.GAP : cause);
        });
  }

  Conversation authorThread(String given) {
    String id = fetcher.require(given);
    String author = requireNonNull(index.get(id)).authorId().orElse("");
    Predicate<String> continuesThread = key -> isSelfReply(key, author);
    return fetchAndBuild(
        () -> search(List.of(id), " from:" + author, continuesThread),
        cause -> {
          Group whole = index.groupOf(id);
          String top = topOfThread(id, whole.root(), author);
          // The thread may begin further up, and a resumed search will not return these again.
          boolean keepsOrphans = index.get(top) == null && cause != null && cause != Cause.LIMIT;
          Set<String> thread = new LinkedHashSet<>();
          for (String key : whole.members()) {
            String parent = index.parent(key).orElse("");
            boolean afterGap = index.get(parent) == null && (keepsOrphans || isBefore(top, parent));
            if (continuesThread.test(key)
                && (parent.equals(top) || thread.contains(parent) || afterGap)) {
              thread.add(key);
            }
          }
          return new Conversation(index, new Group(top, List.copyOf(thread), id), orSkipped(cause));
        });
  }

  Conversation conversation(String given) {
    checkBounded();
    String id = fetcher.require(given);
    return fetchAndBuild(
        () -> search(List.of(id), "", key -> true),
        cause -> new Conversation(index, index.groupOf(id), orSkipped(cause)));
  }

  List<Conversation> conversations(List<TweetView> given) {
    checkBounded();
    List<String> ids = given.stream().map(it -> it.retweetedId().orElse(it.id())).toList();
    Stream.concat(given.stream(), given.stream().flatMap(it -> it.retweeted().stream()))
        .filter(tweet -> tweet.conversationId().isPresent())
        .forEach(index::add);
    return fetchAndBuild(
        () -> {
          lookUp(ids.stream());
          search(ids.stream().filter(id -> index.get(id) != null).toList(), "", key -> true);
        },
        cause ->
            groupsOf(ids).map(group -> new Conversation(index, group, orSkipped(cause))).toList());
  }

  private Stream<Group> groupsOf(List<String> ids) {
    return index.groups(Set.copyOf(ids.stream().map(index::key).toList())::contains).stream();
  }

  /** Searches the conversations of known tweets, and then looks up the parents that are absent. */
  private void search(List<String> ids, String filter, Predicate<String> needsParent) {
    NavigableSet<String> roots = new TreeSet<>(IdSet.ORDER);
    ids.stream().map(this::conversationIdOf).filter(IdSet::isNumber).forEach(roots::add);
    if (!progress.current.isEmpty()) {
      fetcher.search(progress.current, filter);
    }
    for (String root : roots) {
      if (!progress.done.contains(root) && !fetcher.reachedLimit()) {
        fetcher.search(nextBatch(roots.tailSet(root), filter), filter);
      }
    }
    // A parent that search missed may have an absent parent too.
    Set<String> wanted = new LinkedHashSet<>();
    do {
      for (String key : groupsOf(ids).flatMap(group -> group.members().stream()).toList()) {
        wanted.addAll(List.of(key, conversationIdOf(key)));
        index
            .parent(key)
            .filter(it -> needsParent.test(key) && !wasSkipped(it))
            .ifPresent(wanted::add);
      }
    } while (lookUp(wanted.stream()));
  }

  /** As many of these conversations as fit in one query. */
  private List<String> nextBatch(Collection<String> roots, String filter) {
    // Each version of an edited root may have replies under its own conversation id.
    List<String> next =
        roots.stream().filter(root -> !progress.done.contains(root)).limit(MAX_ROOTS).toList();
    lookUp(next.stream());
    NavigableSet<String> batch = new TreeSet<>(IdSet.ORDER);
    for (String root : next) {
      TweetView tweet = index.get(root);
      NavigableSet<String> larger = new TreeSet<>(batch);
      larger.addAll(tweet == null ? List.of() : ReplyIndex.versions(tweet));
      larger.add(root);
      if (!batch.isEmpty() && !fetcher.fitsOneSearch(larger, filter)) {
        break;
      }
      batch = larger;
    }
    return List.copyOf(batch);
  }

  /** Looks up those of the ids that are absent or have a newer version. */
  private boolean lookUp(Stream<String> ids) {
    return fetcher.lookUp(ids.flatMap(id -> index.idToLookUp(id).stream()).toList());
  }

  private String conversationIdOf(String id) {
    return requireNonNull(index.get(id)).conversationId().orElse(id);
  }

  private boolean isSelfReply(String key, String author) {
    TweetView tweet = index.get(key);
    Optional<String> parent = index.parent(key);
    return tweet != null
        && parent.isPresent()
        && isBy(tweet, author)
        && !fetcher.repliesToAnother(tweet)
        && isBy(index.get(parent.get()), author);
  }

  /** A tweet that is absent may be by anyone. */
  private static boolean isBy(@Nullable TweetView tweet, String author) {
    return tweet == null || tweet.authorId().orElse("").equals(author);
  }

  private String topOfThread(String id, String root, String author) {
    String top = index.key(id);
    while (isSelfReply(top, author)) {
      top = index.parent(top).orElseThrow();
    }
    return index.get(top) == null && isBy(index.get(root), author) ? root : top;
  }

  private void checkBounded() {
    if (fetcher.isUnbounded()) {
      throw new IllegalArgumentException(
          "A conversation can have any number of replies, and X bills each one. Set limit(n) on"
              + " the request, or a budget on the client.");
    }
  }

  /** Whether the caller has this tweet from an earlier run, and does not want to pay again. */
  private boolean wasSkipped(String id) {
    return options.known.isEmpty() && options.sinceId != null && !isBefore(options.sinceId, id);
  }

  private @Nullable Cause orSkipped(@Nullable Cause cause) {
    boolean skips = options.sinceId != null || options.checkpoint != null;
    return cause == null && skips && options.known.isEmpty() ? Cause.SKIPPED : cause;
  }

  /** A failure carries the partial result and the checkpoint. */
  private <T> T fetchAndBuild(Runnable fetch, Function<@Nullable Cause, T> build) {
    try {
      fetch.run();
    } catch (XException e) {
      Cause cause = e instanceof BudgetExceededException ? Cause.BUDGET : Cause.FAILURE;
      T fetched = build.apply(cause);
      e.addSuppressed(new ResumePoint(progress.checkpoint(progress.done), fetched));
      throw e;
    }
    return build.apply(fetcher.reachedLimit() ? Cause.LIMIT : null);
  }
}
