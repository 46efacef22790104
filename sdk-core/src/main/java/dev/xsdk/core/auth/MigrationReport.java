package dev.xsdk.core.auth;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one run of a {@link TokenMigration} did with each account. It holds no token.
 *
 * @since 1.1.0
 */
public final class MigrationReport {
  /** What became of an account. */
  public enum Outcome {
    /** This run exchanged its token and saved the OAuth 2 tokens. */
    MIGRATED,
    /**
     * It has OAuth 2 tokens that X has not refused, or an earlier run exchanged its token. X was
     * not called.
     */
    ALREADY_MIGRATED,
    /**
     * Another account name stands for the same X user and gets the tokens. X was not called,
     * because it keeps one pair for each user and app.
     */
    DUPLICATE,
    /** X no longer accepts its OAuth 1.0a token, so the user must sign in. */
    NEEDS_SIGN_IN,
    /** X was unavailable or its response was lost. The next run tries again. */
    FAILED
  }

  /** One account's outcome, and a sentence on why. */
  record Result(Outcome outcome, String reason) {}

  private final Map<String, Result> results;

  MigrationReport(Map<String, Result> results) {
    this.results = results;
  }

  /** The accounts with this outcome, in the order in which they were added. */
  public List<String> accounts(Outcome outcome) {
    return results.entrySet().stream()
        .filter(entry -> entry.getValue().outcome() == outcome)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Why an account is a duplicate, needs a sign-in or failed. It is empty for the others. */
  public Optional<String> reason(String account) {
    return Optional.ofNullable(results.get(account))
        .map(Result::reason)
        .filter(reason -> !reason.isEmpty());
  }

  /** Whether another run has nothing left to do, which is so when no account failed. */
  public boolean isComplete() {
    return accounts(Outcome.FAILED).isEmpty();
  }

  /** The number of accounts with each outcome. */
  @Override
  public String toString() {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    results.values().forEach(result -> counts.merge(result.outcome(), 1, Integer::sum));
    return "MigrationReport" + counts;
  }
}
