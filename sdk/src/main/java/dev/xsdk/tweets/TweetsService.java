package dev.xsdk.tweets;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.query.Query;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.v2.TweetsCountsAllRequest;
import dev.xsdk.v2.TweetsCountsRequest;
import dev.xsdk.v2.TweetsEndpoints;
import dev.xsdk.v2.TweetsSearchAllRequest;
import dev.xsdk.v2.TweetsSearchRequest;
import java.util.List;
import java.util.Objects;

/** Reads, searches and posts tweets. */
public final class TweetsService extends TweetsEndpoints {
  private final Transport transport;

  /** For the SDK's own client. */
  public TweetsService(Transport transport) {
    super(transport);
    this.transport = transport;
  }

  /** As {@link #search(String)}, for a query that was built. */
  public TweetsSearchRequest search(Query query) {
    return search(query.toString());
  }

  /** As {@link #searchAll(String)}, for a query that was built. */
  public TweetsSearchAllRequest searchAll(Query query) {
    return searchAll(query.toString());
  }

  /** As {@link #counts(String)}, for a query that was built. */
  public TweetsCountsRequest counts(Query query) {
    return counts(query.toString());
  }

  /** As {@link #countsAll(String)}, for a query that was built. */
  public TweetsCountsAllRequest countsAll(Query query) {
    return countsAll(query.toString());
  }

  /**
   * Posts each part as a reply to the one before.
   *
   * <pre>{@code
   * TweetThread thread = client.tweets().postThread(List.of("First", "Second")).execute();
   * }</pre>
   */
  public TweetThreadRequest postThread(List<String> parts) {
    List<String> copy = List.copyOf(parts);
    return new TweetThreadRequest(transport, maxLength -> copy);
  }

  /**
   * Posts a long text as a thread, cut by {@link TweetText#split(String, int)}. For numbered parts,
   * give {@link TweetText#splitNumbered(String)} to {@link #postThread(List)}.
   */
  public TweetThreadRequest postThread(String text) {
    Objects.requireNonNull(text, "text");
    return new TweetThreadRequest(transport, maxLength -> TweetText.split(text, maxLength));
  }
}
