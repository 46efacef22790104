package dev.xsdk.spring;

import static dev.xsdk.spring.PropertyValues.text;

import dev.xsdk.accounts.Accounts;
import dev.xsdk.accounts.SignedInAccount;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;

/** The sign-in and callback routes, whatever the server. Each answers with a redirect. */
final class SignInRoutes {
  private static final System.Logger LOG = System.getLogger("dev.xsdk.spring");

  private final Accounts accounts;
  private final ApplicationEventPublisher publisher;
  private final String[] scopes;
  private final String returnPath;
  private final String startPath;

  /** With the app's context path, unlike the other two. */
  private final String callbackPath;

  SignInRoutes(
      Accounts accounts,
      SignInProperties signIn,
      String redirectUri,
      ApplicationEventPublisher publisher) {
    this.accounts = accounts;
    this.publisher = publisher;
    this.scopes = signIn.scopes().toArray(String[]::new);
    this.startPath = PropertyValues.route("x.sign-in.path", signIn.path());
    this.callbackPath =
        PropertyValues.route("The path of x.redirect-uri", URI.create(redirectUri).getRawPath());
    this.returnPath = text(signIn.returnPath()).orElse("/");
    if (!returnPath.matches("/(?![/\\\\])[!-~&&[^#]]*")) {
      throw new IllegalStateException(
          "x.sign-in.return-path must be a path in this app, such as /settings.");
    }
    // This checks the scopes, and sends nothing.
    PropertyValues.use("x.sign-in.scopes", scopes, accounts::startSignIn);
  }

  /** Both routes' paths within the app. A proxy may add a prefix of its own to the callback's. */
  List<String> paths(String contextPath) {
    int context = callbackPath.indexOf(contextPath + "/");
    return List.of(
        startPath, callbackPath.substring(context < 0 ? 0 : context + contextPath.length()));
  }

  /**
   * Serves a GET of either route, and gives the headers of the redirect. The callback blocks.
   *
   * @param path within the app
   */
  Map<String, String> serve(
      String contextPath,
      String path,
      String cookies,
      @Nullable String query,
      @Nullable Principal principal) {
    if (path.equals(startPath)) {
      PendingSignIn pending = accounts.startSignIn(scopes);
      return Map.of(
          "Location", pending.url(), "Set-Cookie", pending.toCookie(), "Cache-Control", "no-store");
    }
    String callback = "?" + Objects.requireNonNullElse(query, "");
    SignedInAccount account;
    try {
      account = accounts.finishSignIn(PendingSignIn.fromCookies(cookies, callback), callback);
    } catch (XException e) {
      // Anyone can send a callback that is refused, so that must not be able to fill a log.
      boolean refused = e.failureKind() == FailureKind.ACCOUNT;
      LOG.log(refused ? Level.DEBUG : Level.WARNING, "A sign-in failed: " + e.getMessage());
      String parameter = "x-sign-in=" + (refused ? "refused" : "unavailable");
      return redirect(
          contextPath + returnPath + (returnPath.contains("?") ? "&" : "?") + parameter);
    }
    publisher.publishEvent(new XSignInEvent(account, Optional.ofNullable(principal)));
    return redirect(contextPath + returnPath);
  }

  private static Map<String, String> redirect(String location) {
    return Map.of("Location", location, "Cache-Control", "no-store");
  }
}
