package dev.xsdk.core.internal.call;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.spend.Budget;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the core must be told to keep spend by account, since it knows no models.
 *
 * @param budgets gives a user id's budget, or null for none; itself null if no account has one
 * @param findUserId gives the user whom credentials act for, and may block to ask X
 * @param userOfEvent gives the user whom a streamed or delivered event is for
 */
public record AccountRules(
    @Nullable Function<String, @Nullable Budget> budgets,
    BiFunction<Transport, Credentials, String> findUserId,
    Function<Object, Optional<String>> userOfEvent) {
  /** For a client of another API than X. */
  public static final AccountRules NONE =
      new AccountRules(null, (transport, credentials) -> "", event -> Optional.empty());
}
