package dev.xsdk.core.internal.auth;

/** X's OAuth routes, as one client reaches them. */
public final class TokenEndpoint {}
