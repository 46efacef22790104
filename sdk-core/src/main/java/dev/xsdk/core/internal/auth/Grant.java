package dev.xsdk.core.internal.auth;

import dev.xsdk.core.internal.http.Outgoing;
import java.time.Instant;
import java.util.List;

/** Credentials that are ready to send. */
public interface Grant {
  /** The Authorization header of one attempt. */
  String authorization(Outgoing request, Instant now);

  /** What must not appear in a message. */
  List<String> secrets();

  /** A token that is sent as it is. */
  record Bearer(String token) implements Grant {
    @Override
    public String authorization(Outgoing request, Instant now) {
      return "Bearer " + token;
    }

    @Override
    public List<String> secrets() {
      return List.of(token);
    }

    @Override
    public String toString() {
      return "Bearer";
    }
  }
}
