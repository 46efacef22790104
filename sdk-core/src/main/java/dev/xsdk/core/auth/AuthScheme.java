package dev.xsdk.core.auth;

/** A way to prove to X who is calling. */
public enum AuthScheme {
  /** An app's own bearer token, which acts for no user. */
  APP_BEARER,
  /** A user's OAuth 2 access token. */
  OAUTH2_USER,
  /** A user's OAuth 1.0a token, which signs each request. */
  OAUTH1_USER
}
