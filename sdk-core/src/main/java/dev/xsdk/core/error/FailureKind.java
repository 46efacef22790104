package dev.xsdk.core.error;

/**
 * What a failure means for the work that met it. Every {@link XException} has one, and the SDK's
 * calls, streams, pollers and bots act on the same one.
 *
 * <pre>{@code
 * try {
 *   client.tweets().post("Hello").execute();
 * } catch (XException e) {
 *   System.out.println(
 *       switch (e.failureKind()) {
 *         case TEMPORARY -> "Try again later";
 *         case REQUEST -> "Drop this post, and go on with the next";
 *         case ACCOUNT -> "Tell the account's owner";
 *         case APP -> "Tell whoever runs this program";
 *         case OUTCOME_UNKNOWN -> "Look for the post before sending it again";
 *       });
 * }
 * }</pre>
 *
 * @since 1.2.0
 */
public enum FailureKind {
  /**
   * It will pass: an outage of X, the network or a store, a rate limit, a firewall's page, or a
   * budget that starts anew. The same call may work later with nothing changed.
   */
  TEMPORARY,

  /**
   * This one request can never work, though others can: X refuses a value in it, or its subject is
   * deleted, protected or closed to replies.
   */
  REQUEST,

  /**
   * The account needs its owner: it is locked, suspended or signed out, or has not granted a scope.
   * Other accounts are not affected, and the request may work once the owner has acted.
   */
  ACCOUNT,

  /**
   * The app is set up wrongly, or cannot go on: its keys, access level, base URL or clock are
   * wrong, its credit or total budget is spent, or the program itself cancelled the call. Neither
   * the request nor the account is at fault.
   */
  APP,

  /** A write that is unsafe to repeat went out, and may or may not have taken effect. */
  OUTCOME_UNKNOWN
}
