package dev.xsdk.feeds;

import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamObserver;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamStatus;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Records what a stream reports. */
final class Heard implements StreamObserver {
  final List<StreamGap> gaps = new CopyOnWriteArrayList<>();
  final List<Throwable> errors = new CopyOnWriteArrayList<>();
  final List<String> causes = new CopyOnWriteArrayList<>();
  final AtomicInteger caps = new AtomicInteger();

  StreamOptions.Builder options() {
    return StreamOptions.builder().observer(this);
  }

  /** The tweet ids of the next alerts. */
  static List<String> ids(Iterator<XanguardAlert> alerts, int count) {
    return Stream.generate(() -> FeedViews.of(alerts.next()).id()).limit(count).toList();
  }

  @Override
  public void onStatus(StreamStatus status) {
    status.cause().ifPresent(cause -> causes.add(cause.toString()));
  }

  @Override
  public void onGap(StreamGap gap) {
    gaps.add(gap);
  }

  @Override
  public void onBackoffCap(StreamStatus status) {
    caps.incrementAndGet();
  }

  @Override
  public void onError(Throwable error) {
    errors.add(error);
  }
}
