package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.time.TimeSource;
import java.util.List;
import java.util.function.Function;

/**
 * All that is needed to run one stream.
 *
 * @param name for threads and messages; never a secret
 * @param sources read side by side and merged
 * @param fetchers tried in order on each gap that backfill does not cover
 * @param owner is given each stream as it starts, to close when the client closes, and gives back
 *     what undoes that
 */
public record StreamDefinition<T>(
    String name,
    List<? extends MessageSource> sources,
    EventDecoder<T> decoder,
    Function<Disconnect.Kind, Backoff> backoffs,
    List<GapFetcher<T>> fetchers,
    TimeSource time,
    Function<StreamHandle, Runnable> owner) {}
