package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.cli.CheckReport.Finding;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.UsageCapException;
import dev.xsdk.core.error.XException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tries each set of credentials in the environment by itself, and keeps those that work. */
final class CredentialChecks {
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private enum Kind {
    BEARER(
        "Bearer token",
        "Copy the token again from X's console, or make a new one.",
        "X_BEARER_TOKEN"),
    APP(
        "API key and secret",
        "Copy both again. They are not the client id and secret.",
        "X_CONSUMER_KEY",
        "X_CONSUMER_SECRET"),
    SIGN_IN(
        "OAuth 2 sign-in",
        "Check X_CLIENT_ID and X_CLIENT_SECRET, then run xsdk login again.",
        "X_CLIENT_ID"),
    ACCESS_TOKEN(
        "OAuth 2 access token",
        "Such a token lasts two hours. xsdk login saves one that is renewed.",
        "X_OAUTH2_ACCESS_TOKEN"),
    OAUTH1(
        "OAuth 1.0a",
        "Check that all four keys are of one app, and that this machine's clock is right. X ends OAuth 1.0a on 31 January 2027.",
        "X_ACCESS_TOKEN",
        "X_ACCESS_TOKEN_SECRET",
        "X_CONSUMER_KEY",
        "X_CONSUMER_SECRET");

    final String label;
    final String remedy;
    final List<String> variables;

    Kind(String label, String remedy, String... variables) {
      this.label = label;
      this.remedy = remedy;
      this.variables = List.of(variables);
    }
  }

  private final Function<Map<String, String>, XClient> clients;
  private final Map<String, String> environment;
  private final String tweetId;
  private final Map<Kind, XClient> working = new EnumMap<>(Kind.class);

  /** {@code clients} builds a client with the keys in some variables. */
  CredentialChecks(
      Function<Map<String, String>, XClient> clients,
      Map<String, String> environment,
      String tweetId) {
    this.clients = clients;
    this.environment = environment;
    this.tweetId = tweetId;
  }

  void run(CheckReport report) {
    for (Kind kind : Kind.values()) {
      report.check(kind.label, () -> check(kind));
    }
  }

  /** A client that acts as the app, if any of its keys work. */
  @Nullable XClient app() {
    return working.getOrDefault(Kind.BEARER, working.get(Kind.APP));
  }

  /** A client that acts as a user, by OAuth 2 if it can. */
  @Nullable XClient user() {
    XClient notSaved = working.getOrDefault(Kind.ACCESS_TOKEN, working.get(Kind.OAUTH1));
    return working.getOrDefault(Kind.SIGN_IN, notSaved);
  }

  private Finding check(Kind kind) {
    List<String> missing = kind.variables.stream().filter(name -> !isSet(name)).toList();
    String main = kind.variables.get(0);
    if (missing.contains(main) && !(kind == Kind.OAUTH1 && isSet("X_ACCESS_TOKEN_SECRET"))) {
      return Finding.skip(main + " is not set.");
    }
    if (!missing.isEmpty()) {
      return Finding.fail("Also set " + String.join(" and ", missing) + ".");
    }
    try {
      XClient client = clients.apply(variablesOf(kind));
      if (kind == Kind.BEARER || kind == Kind.APP) {
        client.tweets().lookup(List.of(tweetId)).execute();
      } else {
        client.users().me().execute();
      }
      working.put(kind, client);
      return Finding.pass("");
    } catch (CredentialsException | IllegalArgumentException e) {
      return Finding.fail(
          kind == Kind.SIGN_IN
              ? "No tokens are saved for this X_CLIENT_ID, X_TOKEN_DIR and X_ACCOUNT. Run xsdk login."
              : String.join(" or ", kind.variables)
                  + " holds a placeholder, or something else that is no key.");
    } catch (XException e) {
      return Finding.fail(CheckReport.describe(e) + ". " + remedy(kind, e));
    }
  }

  private Map<String, String> variablesOf(Kind kind) {
    Map<String, String> own = new HashMap<>(environment);
    own.keySet()
        .retainAll(
            kind == Kind.SIGN_IN
                ? List.of("X_CLIENT_ID", "X_CLIENT_SECRET", "X_TOKEN_DIR", "X_ACCOUNT")
                : kind.variables);
    return own;
  }

  private boolean isSet(String name) {
    return !environment.getOrDefault(name, "").isBlank();
  }

  private static String remedy(Kind kind, XException failure) {
    if (failure instanceof OutOfCreditsException) {
      return "The app has no credit. Buy some in X's console.";
    } else if (failure instanceof UsageCapException) {
      return "The spending limit in X's console, or X's monthly cap, has been reached.";
    } else if (failure instanceof RateLimitException) {
      return "A rate limit is spent. Try again in 15 minutes.";
    } else if (failure instanceof ConnectionException) {
      return "X could not be reached. Check the network and any proxy.";
    } else if (failure instanceof StoreException) {
      return "The saved tokens could not be read or written. Check X_TOKEN_DIR.";
    } else if (failure instanceof ApiException refusal
        && refusal.body().stripLeading().startsWith("<")) {
      return "A web page came in place of X's response, so a firewall or proxy is in the way.";
    } else if (failure instanceof AuthenticationException) {
      return kind.remedy;
    } else if (failure instanceof ForbiddenException) {
      return kind == Kind.BEARER || kind == Kind.APP
          ? "The app may not read tweets. Check its status in X's console."
          : "This must be a user's token with the scopes tweet.read and users.read, of an app that may use v2.";
    }
    return "This says nothing about the keys. Try again later.";
  }
}
