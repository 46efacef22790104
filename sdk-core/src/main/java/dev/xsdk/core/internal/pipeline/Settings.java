package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.List;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** What a client was built with. */
public record Settings(
    @Nullable String baseUrl,
    Headers headers,
    List<String> secrets,
    Duration timeout,
    TimeSource time) {}
