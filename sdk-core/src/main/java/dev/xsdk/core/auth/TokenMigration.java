package dev.xsdk.core.auth;

import dev.xsdk.core.auth.MigrationRecords.Entry;
import dev.xsdk.core.auth.MigrationRecords.Step;
import dev.xsdk.core.auth.MigrationReport.Outcome;
import dev.xsdk.core.auth.MigrationReport.Result;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.AccountLock;
import dev.xsdk.core.internal.auth.OAuth2App;
import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.auth.TokenOwner;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.error.QuickRetry;
import dev.xsdk.core.internal.text.StoredHash;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves many accounts from OAuth 1.0a tokens to OAuth 2 tokens in a {@link TokenStore}. To resume
 * after a failure or a crash, add the same accounts and run it again.
 *
 * <pre>{@code
 * TokenMigration migration = flow.migration(stores.tokenStore(), stores.stateStore());
 * migration.add(userId, token, secret); // For each user.
 * MigrationReport report = migration.run();
 * }</pre>
 *
 * <p>A second exchange for a user ends the pair from the first. So an account that has OAuth 2
 * tokens is left alone, two account names for one X user get one exchange, and runs that share the
 * stores take turns on each user. A token is sent again only if no pair was saved for it, because
 * X's response was lost or the process died first, or if X has since {@linkplain
 * OAuth2Tokens#refusedFor() refused} the pair. Until X ends the exchange on 31 January 2027, a run
 * thus brings such an account back without its user.
 *
 * <p>One object is for one thread at a time.
 *
 * @since 1.1.0
 */
public final class TokenMigration {
  /** X's window is 15 minutes, and its 429 may not say when that ends. */
  private static final Duration WAIT_WITHOUT_RESET = Duration.ofMinutes(1);

  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
  private static final int MAX_WAITS = 20;
  private static final int MAX_FAILURES_IN_A_ROW = 10;

  private record OldToken(String account, String token, String secret) {
    String user() {
      return TokenOwner.idInOAuth1Token(token).orElse(token);
    }

    Entry at(Step step) {
      return new Entry(account, StoredHash.of(token + "\n" + secret), step);
    }

    @Override
    public String toString() {
      return account;
    }
  }

  private final OAuth2App app;
  private final TokenEndpoint endpoint;
  private final TokenStore tokens;
  private final MigrationRecords records;
  private final Map<String, OldToken> byAccount = new LinkedHashMap<>();
  private final Map<String, List<String>> accountsByUser = new HashMap<>();

  /** Pairs that the store refused, which the next run saves instead of exchanging again. */
  private final Map<String, OAuth2Tokens> unsaved = new HashMap<>();

  TokenMigration(
      OAuth2App app, TokenEndpoint endpoint, TokenStore tokens, MigrationRecords records) {
    this.app = app;
    this.endpoint = endpoint;
    this.tokens = tokens;
    this.records = records;
  }

  /**
   * Adds an account, without calling X.
   *
   * @param account the name to save its OAuth 2 tokens under
   * @throws IllegalArgumentException if a value is empty, or the account was added with another
   *     token
   */
  public TokenMigration add(String account, String token, String tokenSecret) {
    if (account.isEmpty()) {
      throw new IllegalArgumentException("account is empty");
    }
    OldToken old =
        new OldToken(
            account,
            Arguments.secret("The token of " + account, token),
            Arguments.secret("The token secret of " + account, tokenSecret));
    OldToken earlier = byAccount.putIfAbsent(account, old);
    if (earlier == null) {
      accountsByUser.computeIfAbsent(old.user(), user -> new ArrayList<>(1)).add(account);
    } else if (!earlier.equals(old)) {
      throw new IllegalArgumentException(account + " was added before with another token");
    }
    return this;
  }

  /** As {@link #run(BiConsumer)}, without progress reports. */
  public MigrationReport run() {
    return run((account, outcome) -> {});
  }

  /**
   * Migrates the accounts one by one, and waits whenever X's rate limit is spent. One account's
   * refusal or failure does not stop the others.
   *
   * @param progress is called for each account when it is done
   * @throws XException if no account can succeed: X refuses the app, a firewall blocks the route, a
   *     store fails, or ten accounts in a row have failed. What was migrated stays migrated.
   */
  public MigrationReport run(BiConsumer<String, Outcome> progress) {
    Map<String, Result> results = new LinkedHashMap<>();
    int failuresInARow = 0;
    for (OldToken old : List.copyOf(byAccount.values())) {
      Result result;
      try {
        result = migrateWithinLimit(old);
        failuresInARow = 0;
      } catch (XException e) {
        // Go on after a temporary failure or an unreadable response. Any other would hit every
        // account.
        boolean nextMayWork = QuickRetry.canMend(e) || e instanceof DecodeException;
        if (!nextMayWork || ++failuresInARow == MAX_FAILURES_IN_A_ROW) {
          throw e;
        }
        result = new Result(Outcome.FAILED, String.valueOf(e.getMessage()));
      }
      results.put(old.account, result);
      progress.accept(old.account, result.outcome());
    }
    return new MigrationReport(results);
  }

  /** Waits without the lock, which would expire. */
  private Result migrateWithinLimit(OldToken old) {
    for (int waits = 0; ; waits++) {
      try (TokenStore.Lock unused = AccountLock.take(tokens, records.key(old.user()))) {
        Result known = withoutExchange(old);
        return known != null ? known : exchange(old);
      } catch (RateLimitException e) {
        if (waits == MAX_WAITS) {
          throw e;
        }
        Duration wait =
            endpoint.untilReset(e).filter(left -> !left.isNegative()).orElse(WAIT_WITHOUT_RESET);
        endpoint.sleep(wait.compareTo(LONGEST_WAIT) > 0 ? LONGEST_WAIT : wait);
      }
    }
  }

  /** The result, if the stores show that X must not be asked. */
  private @Nullable Result withoutExchange(OldToken old) {
    OAuth2Tokens saved = tokens.load(old.account).orElse(null);
    if (saved != null && !saved.userId().orElse(old.user()).equals(old.user())) {
      return isLive(saved)
          ? new Result(Outcome.ALREADY_MIGRATED, "")
          : new Result(
              Outcome.NEEDS_SIGN_IN,
              "The OAuth 1.0a token is of another X user than its refused tokens.");
    }
    if (saved != null && isLive(saved)) {
      // Recorded, so that another name for this user cannot end the pair in a later run.
      if (records.get(old.user()).filter(entry -> entry.step() == Step.SAVED).isEmpty()) {
        records.put(old.user(), old.at(Step.SAVED));
      }
      return new Result(Outcome.ALREADY_MIGRATED, "");
    }
    Entry last = records.get(old.user()).orElse(null);
    if (saved == null && last != null && last.step() == Step.SAVED) {
      return last.account().equals(old.account)
          ? new Result(Outcome.ALREADY_MIGRATED, "")
          : duplicateOf(last.account());
    }
    List<String> others = new ArrayList<>(accountsByUser.getOrDefault(old.user(), List.of()));
    if (last != null) {
      others.add(last.account());
    }
    for (String other : others) {
      if (!other.equals(old.account) && tokens.load(other).filter(this::isLive).isPresent()) {
        return duplicateOf(other);
      }
    }
    return old.at(Step.REFUSED).equals(last)
        ? new Result(Outcome.NEEDS_SIGN_IN, "X refused this OAuth 1.0a token in an earlier run.")
        : null;
  }

  private boolean isLive(OAuth2Tokens pair) {
    return !app.wasRefused(pair);
  }

  private Result exchange(OldToken old) {
    OAuth2Tokens issued = unsaved.get(old.account);
    if (issued == null) {
      records.put(old.user(), old.at(Step.STARTED));
      try {
        issued = app.exchange(endpoint, old.token, old.secret);
      } catch (AuthenticationException e) {
        if (e.details().stream().noneMatch(d -> d.type().equals(Optional.of("invalid_grant")))) {
          throw e;
        }
        records.put(old.user(), old.at(Step.REFUSED));
        return new Result(Outcome.NEEDS_SIGN_IN, String.valueOf(e.getMessage()));
      }
      unsaved.put(old.account, issued);
    }
    save(old.account, issued);
    unsaved.remove(old.account);
    records.put(old.user(), old.at(Step.SAVED));
    return new Result(Outcome.MIGRATED, "");
  }

  /** A sign-in does not wait for the lock. If one was saved meanwhile, it stays. */
  private void save(String account, OAuth2Tokens issued) {
    for (int tries = 1; ; tries++) {
      try {
        if (tokens.load(account).filter(this::isLive).isEmpty()) {
          tokens.save(account, issued);
        }
        return;
      } catch (RuntimeException e) {
        if (tries == 3) {
          throw e;
        }
        endpoint.sleep(Duration.ofMillis(200));
      }
    }
  }

  private static Result duplicateOf(String account) {
    return new Result(
        Outcome.DUPLICATE, "It is the same X user as " + account + ", which got the tokens.");
  }
}
