package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.bots.internal.Routes;
import dev.xsdk.core.FieldSelection;
import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@link ReplyBot.Builder} has chosen about how one mention is handled. */
record ReplySettings(
    XClient client,
    Routes<ReplyTurn> routes,
    FieldSelection fields,
    int maxAnswers,
    Set<String> stopPhrases,
    @Nullable Duration timelineLag,
    Consumer<? super SkippedMention> onSkip) {}
