package dev.xsdk.core.stream;

/** A stream's counts at one moment. Only the SDK implements this interface. */
public interface StreamStats {
  /** Events delivered to the consumer. */
  long delivered();

  /** Events left out because their id had been seen. */
  long repeats();

  /** Lines thrown away because the queue was full. */
  long dropped();

  /** Failures that the stream outlived: those given to {@link StreamObserver#onError}. */
  long errors();

  /** Connections that the server accepted, those for replays aside. */
  long connections();

  /** Gaps reported, recovered or not. */
  long gaps();

  /** Lines and reports that wait in the queue. */
  int queued();
}
