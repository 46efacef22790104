package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.bots.internal.Routes;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.polling.Poller;
import dev.xsdk.polling.internal.PollSchedule;
import dev.xsdk.v2.model.Tweet;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@link ReplyBot.Builder} had chosen when it built the bot. */
record ReplySettings(
    XClient client,
    Routes<ReplyTurn> routes,
    FieldSelection fields,
    int maxAnswers,
    @Nullable Duration timelineLag,
    @Nullable String pollerName,
    UnaryOperator<Poller<Tweet>> polling,
    PollSchedule schedule,
    Consumer<? super SkippedMention> onSkip,
    Consumer<? super RuntimeException> onFailure) {}
