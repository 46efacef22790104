package dev.xsdk.spring;

import dev.xsdk.events.EventFamily;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * X Activity events.
 *
 * @param subscribe The events to subscribe to once the app has started, such as mentions,likes.
 * @param subscribeAccounts The events to subscribe to for every account: once the app has started,
 *     and whenever one signs in.
 * @param userId The numeric id of the user whose events they are. The default is the client's own
 *     user.
 * @param stream Whether to receive events from the activity stream, which needs no public address.
 */
@ConfigurationProperties("x.events")
record EventProperties(
    @DefaultValue List<EventFamily> subscribe,
    @DefaultValue List<EventFamily> subscribeAccounts,
    @Nullable String userId,
    @DefaultValue("false") boolean stream) {}
