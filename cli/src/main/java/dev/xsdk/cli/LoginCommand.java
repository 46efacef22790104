package dev.xsdk.cli;

import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.Scopes;
import dev.xsdk.core.error.XException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "login",
    description = {
      "Signs an account in with OAuth 2, for the commands that act as a user.",
      "It reads X_CLIENT_ID and any X_CLIENT_SECRET, X_REDIRECT_URI, X_ACCOUNT and X_TOKEN_DIR."
    })
final class LoginCommand extends PaidCommand {
  @Option(
      names = "--scope",
      paramLabel = "SCOPE",
      split = ",",
      description = "More to ask for than reading, posting and uploading, such as dm.read.")
  List<String> moreScopes = new ArrayList<>();

  @Option(names = "--again", description = "Sign in anew, although the saved tokens work.")
  boolean again;

  @Override
  void run() {
    if (demo) {
      terminal.note("A demo is always signed in, and saves no tokens.");
    } else {
      signIn();
    }
    // The tokens are saved by now, so a failure to name the user loses nothing.
    try {
      terminal.note("The account is @" + client().users().me().execute().data().username() + ".");
    } catch (XException e) {
      terminal.note("The sign-in is saved, but X did not name the account. " + Failures.explain(e));
    }
  }

  private void signIn() {
    List<String> scopes = new ArrayList<>(List.of(Scopes.TWEET_WRITE, Scopes.MEDIA_WRITE));
    scopes.addAll(moreScopes);
    // The SDK prints its instructions on System.out, which here is only for data.
    PrintStream standard = System.out;
    System.setOut(terminal.notes());
    try (OAuth2Flow flow = connect(OAuth2Flow.builderFromEnv(terminal.variables)).build()) {
      if (again) {
        flow.signInAgain(scopes.toArray(String[]::new));
      } else {
        flow.signInOnce(scopes.toArray(String[]::new));
      }
    } finally {
      System.setOut(standard);
    }
    if (variable("X_OAUTH2_ACCESS_TOKEN").isPresent()) {
      terminal.note("X_OAUTH2_ACCESS_TOKEN is used in place of this sign-in, until you unset it.");
    }
  }
}
