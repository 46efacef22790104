package dev.xsdk.view;

import dev.xsdk.v2.model.User;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The accessors of {@link TweetView} that lead to other tweets. Callers see them as its own. */
abstract class ViewReferences {
  static final int MAX_DEPTH = 16;

  final TweetValues values;

  /** The view whose reference led here. */
  final @Nullable ViewReferences referrer;

  ViewReferences(TweetValues values, @Nullable ViewReferences referrer) {
    this.values = values;
    this.referrer = referrer;
  }

  /**
   * Whether it is a retweet. Some sources say so without naming the original.
   *
   * @since 1.2.0
   */
  public boolean isRetweet() {
    return values.isRetweet();
  }

  /**
   * Whether it answers a tweet. Some sources say so without naming that tweet.
   *
   * @since 1.2.0
   */
  public boolean isReply() {
    return values.isReply();
  }

  /**
   * Whether it quotes a tweet. Some sources say so without naming that tweet.
   *
   * @since 1.2.0
   */
  public boolean isQuote() {
    return values.isQuote() || retweeted().filter(TweetView::isQuote).isPresent();
  }

  /**
   * Whether the source shows that the quoted tweet was deleted or cannot be seen.
   *
   * @since 1.2.0
   */
  public boolean isQuotedUnavailable() {
    return quoted().isEmpty()
        && (values.quotedUnavailable
            || retweeted().filter(TweetView::isQuotedUnavailable).isPresent());
  }

  /** The tweet that this one quotes, if the source included it. */
  public Optional<TweetView> quoted() {
    return retweeted().flatMap(TweetView::quoted).or(() -> follow(values.quoted));
  }

  /** The id of the tweet that this one quotes. */
  public Optional<String> quotedId() {
    return originalOr(TweetView::quotedId, TweetValues.idOf(values.quoted, values.quotedId));
  }

  /** The original of a retweet, if the source included it. Without it the text may be cut. */
  public Optional<TweetView> retweeted() {
    return follow(values.retweeted);
  }

  /** The id of a retweet's original. */
  public Optional<String> retweetedId() {
    return Optional.ofNullable(TweetValues.idOf(values.retweeted, values.retweetedId));
  }

  /** The tweet that this one answers, if the source included it. */
  public Optional<TweetView> repliedTo() {
    return follow(values.repliedTo);
  }

  /** The id of the tweet that this one answers. */
  public Optional<String> repliedToId() {
    return Optional.ofNullable(TweetValues.idOf(values.repliedTo, values.repliedToId));
  }

  /** The user name of the account that this tweet answers, without the {@code @}. */
  public Optional<String> repliedToUsername() {
    return Optional.ofNullable(values.repliedToUsername)
        .or(() -> repliedTo().flatMap(TweetView::author).map(User::username));
  }

  /** The view of a tweet that this one refers to, unless that is too deep or closes a circle. */
  Optional<TweetView> follow(@Nullable TweetValues next) {
    if (next == null) {
      return Optional.empty();
    }
    int depth = 0;
    for (ViewReferences view = this; view != null; view = view.referrer) {
      if (++depth == MAX_DEPTH || (next.foundById && next.id.equals(view.values.id))) {
        return Optional.empty();
      }
    }
    return Optional.of(new TweetView(next, this));
  }

  <T> Optional<T> originalOr(Function<TweetView, Optional<T>> property, @Nullable T own) {
    return retweeted().flatMap(property).or(() -> Optional.ofNullable(own));
  }
}
