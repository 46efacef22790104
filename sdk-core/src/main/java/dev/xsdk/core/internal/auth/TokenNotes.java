package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.internal.lint.GuardedBy;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps recent tokens' user ids and refusals in memory, since an app's own store may drop them. */
public final class TokenNotes {
  private static final int MAX_PAIRS = 10_000;

  @GuardedBy("this")
  private final Map<OAuth2Tokens, OAuth2Tokens> noted = new LinkedHashMap<>(16, 0.75f, true);

  public synchronized OAuth2Tokens keep(OAuth2Tokens tokens) {
    noted.put(tokens, tokens);
    if (noted.size() > MAX_PAIRS) {
      noted.remove(noted.keySet().iterator().next());
    }
    return tokens;
  }

  /** The same tokens, with the notes from memory if the store gave none. */
  synchronized OAuth2Tokens restore(OAuth2Tokens stored) {
    boolean hasNotes = stored.userId().isPresent() || stored.refusedFor().isPresent();
    return hasNotes ? stored : noted.getOrDefault(stored, stored);
  }
}
