package dev.xsdk.accounts.internal;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.v2.UsersMeRequest;
import dev.xsdk.v2.V2Services;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds the X user whom credentials act for. If they do not know, this blocks for one billed read,
 * and the id is then kept with them.
 */
public final class UserIds {
  private UserIds() {}

  /** The user of the client's first user credentials. */
  public static String of(Transport client) {
    return of(client, Objects.requireNonNull(client.credentialsFor(Requests.callOf(me(client)))));
  }

  public static String of(Transport client, Credentials credentials) {
    return AbstractCredentials.of(credentials)
        .userId(asked -> me(client).credentials(asked).execute().data().id());
  }

  /** The user whom a streamed or delivered event is for. */
  public static Optional<String> ofEvent(Object event) {
    return event instanceof ActivityEnvelope activity
        ? activity.data().filter().userId()
        : Optional.empty();
  }

  public static UsersMeRequest me(Transport client) {
    return new V2Services(client) {}.users().me();
  }
}
