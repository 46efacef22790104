package dev.xsdk.tweets;

import dev.xsdk.accounts.internal.UserIds;
import dev.xsdk.core.Request;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import java.time.Duration;
import java.util.Objects;

/**
 * The account that a post is sent as, and the settings for the calls that are made on its behalf.
 * Those calls must not fall back on the app's token, which cannot read a protected account.
 */
record Poster(
    StepRunner run, Transport transport, AbstractCredentials credentials, CallOptions options) {
  /**
   * @throws dev.xsdk.core.error.CredentialsException if no user could send the post
   */
  static Poster of(StepRunner run, TweetsPostRequest post) {
    Call<?> call = Requests.callOf(run.overrides().applyTo(post));
    // The content is left out, because it may be invalid until its files are uploaded.
    Credentials user =
        call.transport()
            .credentialsFor(Call.of(call.transport(), call.endpoint()).with(call.options()));
    AbstractCredentials own = (AbstractCredentials) Objects.requireNonNull(user);
    return new Poster(
        run, call.transport(), own, call.options().withCredentials(AbstractCredentials.all(own)));
  }

  <R extends Request<R, T>, T> T send(R request) {
    return run.send(Requests.callOf(options.<R, T>applyTo(request)));
  }

  TweetReply post(TweetsPostRequest post) {
    TweetReply response = send(post);
    if (response.data().id().isEmpty()) {
      throw new OutcomeUnknownException("X's response to the post holds no id.", null);
    }
    return response;
  }

  /**
   * The account's id, which may cost one read. A bare access token has no token store to keep the
   * id in, so it is kept in the state store.
   */
  String userId(StateStore store) {
    if (credentials.knownUserId() != null || credentials.account() != null) {
      return UserIds.of(transport, credentials);
    }
    StoredRecord note = new StoredRecord(store, "user-of:" + credentials.key(), Duration.ofDays(1));
    String id = note.read().string("user").orElse(null);
    if (id == null) {
      id = UserIds.of(transport, credentials);
      note.write(JsonObject.empty().with("user", id));
    }
    return id;
  }
}
