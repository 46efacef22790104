package dev.xsdk.core.auth;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.auth.TokenOwner;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.json.JsonObject;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A user's OAuth 2 tokens. {@link #toString()} leaves them out; {@link #toJson()} does not.
 *
 * <pre>{@code
 * tokenStore.save("ann", OAuth2Tokens.builder(accessToken).refreshToken(refreshToken).build());
 * }</pre>
 *
 * <p>{@link #userId()} and {@link #refusedFor()} are notes about the tokens, which {@link #equals}
 * and {@link #toJson()} leave out. A process that adds a note thus cannot make another's {@link
 * TokenStore#replace} fail, which would lose a renewed pair.
 */
public final class OAuth2Tokens {
  private static final StoredFormat FORMAT = new StoredFormat("OAuth 2 tokens", 1);

  private final String accessToken;
  private final @Nullable String refreshToken;
  private final @Nullable Instant expiresAt;
  private final List<String> scopes;
  private final @Nullable String userId;
  private final @Nullable String refusedFor;

  private OAuth2Tokens(Builder builder) {
    accessToken = builder.accessToken;
    refreshToken = builder.refreshToken;
    expiresAt = builder.expiresAt;
    scopes = builder.scopes;
    userId = builder.userId;
    refusedFor = builder.refusedFor;
  }

  /** A builder, for tokens that came from elsewhere. */
  public static Builder builder(String accessToken) {
    return new Builder(accessToken);
  }

  /**
   * Reads what {@link #toJson()} or {@link #toJsonWithNotes()} wrote.
   *
   * @throws DecodeException if it is anything else, or of a later version
   */
  public static OAuth2Tokens fromJson(String json) {
    JsonObject saved = FORMAT.read(json);
    try {
      Builder tokens = builder(saved.string("access_token").orElse(""));
      saved.string("refresh_token").ifPresent(tokens::refreshToken);
      saved.string("expires_at").map(Instant::parse).ifPresent(tokens::expiresAt);
      saved.string("user_id").ifPresent(tokens::userId);
      saved.string("refused_for").ifPresent(tokens::refusedFor);
      return tokens.scopes(saved.list("scopes").stream().map(String::valueOf).toList()).build();
    } catch (IllegalArgumentException | DateTimeException e) {
      throw FORMAT.damaged();
    }
  }

  /** The token that calls are sent with. */
  public String accessToken() {
    return accessToken;
  }

  /** The token that gets the next pair, once. X issues it for the scope {@code offline.access}. */
  public Optional<String> refreshToken() {
    return Optional.ofNullable(refreshToken);
  }

  /** When the access token expires. Where that is not known, it is renewed on the first 401. */
  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }

  /** The scopes that the user granted, if known. */
  public List<String> scopes() {
    return scopes;
  }

  /**
   * The id of the X user whom the tokens act for. Tokens from an earlier release, or from a sign-in
   * during which X could not say, get it when it is first needed.
   *
   * @since 1.2.0
   */
  public Optional<String> userId() {
    return Optional.ofNullable(userId);
  }

  /**
   * The client id of the app for which X refused the tokens, if it has. That app's calls fail
   * without asking X until the user signs in again.
   *
   * @since 1.2.0
   */
  public Optional<String> refusedFor() {
    return Optional.ofNullable(refusedFor);
  }

  /**
   * A builder that starts with these tokens.
   *
   * @since 1.2.0
   */
  public Builder toBuilder() {
    Builder copy = builder(accessToken).scopes(scopes);
    copy.refreshToken = refreshToken;
    copy.expiresAt = expiresAt;
    copy.userId = userId;
    copy.refusedFor = refusedFor;
    return copy;
  }

  /** Versioned JSON for a store, secrets included. Equal tokens give equal text. */
  public String toJson() {
    return FORMAT.write(members());
  }

  /**
   * As {@link #toJson()}, with the user id and any refusal, so that they outlive the process. Equal
   * tokens may then differ in text, so a store that saves this must compare with {@link #equals}.
   *
   * @since 1.2.0
   */
  public String toJsonWithNotes() {
    Map<String, @Nullable Object> members = members();
    userId().ifPresent(id -> members.put("user_id", id));
    refusedFor().ifPresent(clientId -> members.put("refused_for", clientId));
    return FORMAT.write(members);
  }

  private Map<String, @Nullable Object> members() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("access_token", accessToken);
    members.put("refresh_token", refreshToken);
    members.put("expires_at", expiresAt == null ? null : expiresAt.toString());
    members.put("scopes", scopes);
    return members;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OAuth2Tokens that
        && accessToken.equals(that.accessToken)
        && Objects.equals(refreshToken, that.refreshToken)
        && Objects.equals(expiresAt, that.expiresAt)
        && scopes.equals(that.scopes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(accessToken, refreshToken, expiresAt, scopes);
  }

  @Override
  public String toString() {
    return "OAuth2Tokens[scopes "
        + scopes
        + (userId == null ? "" : ", user " + userId)
        + (expiresAt == null ? "" : ", until " + expiresAt)
        + "]";
  }

  /** Builds {@link OAuth2Tokens}. */
  public static final class Builder {
    private final String accessToken;
    private @Nullable String refreshToken;
    private @Nullable Instant expiresAt;
    private List<String> scopes = List.of();
    private @Nullable String userId;
    private @Nullable String refusedFor;

    private Builder(String accessToken) {
      this.accessToken = Arguments.secret("accessToken", accessToken);
    }

    /** Sets {@link OAuth2Tokens#refreshToken()}. */
    public Builder refreshToken(String refreshToken) {
      this.refreshToken = Arguments.secret("refreshToken", refreshToken);
      return this;
    }

    /** Sets {@link OAuth2Tokens#expiresAt()}. */
    public Builder expiresAt(Instant expiresAt) {
      this.expiresAt = Objects.requireNonNull(expiresAt, "expiresAt");
      return this;
    }

    /** Sets {@link OAuth2Tokens#scopes()}. */
    public Builder scopes(Collection<String> scopes) {
      this.scopes = Arguments.list("scopes", scopes);
      return this;
    }

    /**
     * Sets {@link OAuth2Tokens#userId()}.
     *
     * @since 1.2.0
     */
    public Builder userId(String userId) {
      if (!TokenOwner.isId(Objects.requireNonNull(userId, "userId"))) {
        throw new IllegalArgumentException("userId must be the user's numeric id");
      }
      this.userId = userId;
      return this;
    }

    /**
     * Sets {@link OAuth2Tokens#refusedFor()}.
     *
     * @since 1.2.0
     */
    public Builder refusedFor(String clientId) {
      this.refusedFor = Objects.requireNonNull(clientId, "clientId");
      return this;
    }

    /** The tokens. */
    public OAuth2Tokens build() {
      return new OAuth2Tokens(this);
    }
  }
}
