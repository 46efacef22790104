package dev.xsdk.core.internal.call;

import dev.xsdk.core.Operation;
import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.DatabindCodec;
import dev.xsdk.core.internal.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the spec says of an operation whose response is a {@code T}. Parameters are referred to
 * by their Java names.
 *
 * @param host the scheme and host, such as {@code https://api.x.com}
 * @param codec reads the response, or a line of a stream; null if the response is a {@code byte[]}
 * @param preferredSchemes those of the {@code authSchemes} to use if the client has one; may be
 *     empty
 * @param minInterval the least time between two requests of one caller, if X sets one
 * @param partial whether a response with only errors is returned rather than thrown
 */
public record Endpoint<T>(
    String name,
    String method,
    String host,
    String path,
    @Nullable Codec<T> codec,
    Set<AuthScheme> authSchemes,
    Set<AuthScheme> preferredSchemes,
    List<String> scopes,
    boolean isSafeToRepeat,
    boolean partial,
    Body body,
    List<Param> params,
    List<InputRule> rules,
    List<Retirement> retirements,
    Billing billing,
    @Nullable Paging paging,
    @Nullable Batch batch,
    @Nullable Streaming streaming,
    @Nullable Duration minInterval)
    implements Operation {

  /** How the body's parameters are encoded. */
  public enum Body {
    NONE,
    JSON,
    FORM,
    MULTIPART,
    /** The bytes of the one body parameter, a file. */
    BINARY
  }

  /**
   * Keys of the price table.
   *
   * @param perItem the kind that each result is billed as, whatever its own kind
   * @param withUrl replaces {@code perRequest} when the parameter {@code text} holds a URL
   * @param size the parameter that bounds the number of results
   * @param single whether a response, or a line of a stream, holds at most one result
   */
  public record Billing(
      @Nullable String perItem,
      @Nullable String perRequest,
      @Nullable String withUrl,
      @Nullable String text,
      @Nullable String size,
      boolean single) {}

  /** How a listing is paged: {@code param} takes the position and {@code size} the page size. */
  public record Paging(Style style, String param, @Nullable String size, Reach reach) {
    /** How far back X lists: so many of the newest items, and so many days. 0 is no limit. */
    public record Reach(int items, int days) {}

    /** The styles of spec/README.md. */
    public enum Style {
      TOKEN,
      CURSOR,
      MAX_ID,
      NEXT_RESULTS,
      PAGE
    }
  }

  /** A list parameter of which X takes {@code size} items at a time. */
  public record Batch(String param, int size) {}

  /** The parameters that a stream has for backfill, partitions and a recovery window. */
  public record Streaming(
      @Nullable String backfill,
      @Nullable String partition,
      @Nullable String from,
      @Nullable String to) {}

  public static <T> Builder<T> builder(
      String name, String method, String host, String path, @Nullable Codec<T> codec) {
    return new Builder<>(name, method, host, path, codec);
  }

  /** The parameter with this Java name. */
  public Param param(String name) {
    for (Param param : params) {
      if (param.name().equals(name)) {
        return param;
      }
    }
    throw new IllegalArgumentException(this.name + " has no parameter " + name);
  }

  /** A call on this operation as X wants it, or an exception if X would refuse it. */
  public Call<T> applyRules(Call<T> call) {
    for (InputRule rule : rules) {
      call = rule.apply(call);
    }
    return call;
  }

  @Override
  public boolean isStreaming() {
    return streaming != null;
  }

  /** Reads a successful response. For some writes that can be repeated, X sends no content. */
  @SuppressWarnings("unchecked") // T is byte[] without a codec.
  public T read(byte[] response) {
    if (codec == null) {
      return (T) response;
    }
    boolean untyped = Codecs.OBJECT.equals(codec) || codec instanceof DatabindCodec;
    boolean mayBeEmpty = untyped || (isSafeToRepeat && !method.equals("GET"));
    try {
      return mayBeEmpty && isBlank(response) ? Json.read("{}", codec) : Json.read(response, codec);
    } catch (IllegalArgumentException unusableClass) {
      // The call has been sent, so this must not look like a refused argument.
      throw new DecodeException(String.valueOf(unusableClass.getMessage()), unusableClass);
    }
  }

  @Override
  public Object decode(byte[] response) {
    if (codec == null || isBlank(response)) {
      return read(response);
    }
    T model = Json.readOrNull(response, codec);
    return model != null ? model : Json.read(response, Codecs.ANY);
  }

  private static boolean isBlank(byte[] response) {
    return response.length < 16 && new String(response, StandardCharsets.UTF_8).isBlank();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Endpoint<?> that
        && name.equals(that.name)
        && method.equals(that.method)
        && path.equals(that.path);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name + " (" + method + " " + path + ")";
  }

  /** Lets generated code name only what an operation has. */
  public static final class Builder<T> {
    private final String name;
    private final String method;
    private final String host;
    private final String path;
    private final @Nullable Codec<T> codec;
    private final Set<AuthScheme> authSchemes = EnumSet.noneOf(AuthScheme.class);
    private final Set<AuthScheme> preferredSchemes = EnumSet.noneOf(AuthScheme.class);
    private final List<Param> params = new ArrayList<>();
    private final List<InputRule> rules = new ArrayList<>();
    private final List<Retirement> retirements = new ArrayList<>();
    private List<String> scopes = List.of();
    private boolean idempotent;
    private boolean partial;
    private Body body = Body.NONE;
    private Billing billing = new Billing(null, null, null, null, null, false);
    private @Nullable Paging paging;
    private @Nullable Batch batch;
    private @Nullable Streaming streaming;
    private @Nullable Duration minInterval;

    private Builder(
        String name, String method, String host, String path, @Nullable Codec<T> codec) {
      this.name = name;
      this.method = method;
      this.host = host;
      this.path = path;
      this.codec = codec;
    }

    public Builder<T> auth(AuthScheme... schemes) {
      Collections.addAll(authSchemes, schemes);
      return this;
    }

    public Builder<T> prefer(AuthScheme... schemes) {
      Collections.addAll(preferredSchemes, schemes);
      return this;
    }

    public Builder<T> scopes(String... scopes) {
      this.scopes = List.of(scopes);
      return this;
    }

    public Builder<T> idempotent() {
      idempotent = true;
      return this;
    }

    public Builder<T> partial() {
      partial = true;
      return this;
    }

    public Builder<T> body(Body body) {
      this.body = body;
      return this;
    }

    public Builder<T> param(Param param) {
      params.add(param);
      return this;
    }

    public Builder<T> rule(InputRule rule) {
      rules.add(rule);
      return this;
    }

    public Builder<T> ends(Retirement retirement) {
      retirements.add(retirement);
      return this;
    }

    public Builder<T> billing(
        @Nullable String perItem, @Nullable String perRequest, @Nullable String withUrl) {
      billing = new Billing(perItem, perRequest, withUrl, null, null, false);
      return this;
    }

    public Builder<T> billedText(String param) {
      return billedBy(param, billing.size, billing.single);
    }

    public Builder<T> billedSize(String param) {
      return billedBy(billing.text, param, false);
    }

    public Builder<T> billsOneItem() {
      return billedBy(billing.text, null, true);
    }

    private Builder<T> billedBy(@Nullable String text, @Nullable String size, boolean single) {
      billing =
          new Billing(billing.perItem, billing.perRequest, billing.withUrl, text, size, single);
      return this;
    }

    public Builder<T> paging(Paging.Style style, String param, @Nullable String size) {
      return paging(style, param, size, 0, 0);
    }

    public Builder<T> paging(
        Paging.Style style, String param, @Nullable String size, int items, int days) {
      paging = new Paging(style, param, size, new Paging.Reach(items, days));
      return this;
    }

    public Builder<T> batch(String param, int size) {
      batch = new Batch(param, size);
      return partial();
    }

    public Builder<T> streaming(
        @Nullable String backfill,
        @Nullable String partition,
        @Nullable String from,
        @Nullable String to) {
      streaming = new Streaming(backfill, partition, from, to);
      return this;
    }

    public Builder<T> minInterval(long seconds) {
      minInterval = Duration.ofSeconds(seconds);
      return this;
    }

    public Endpoint<T> build() {
      return new Endpoint<>(
          name,
          method,
          host,
          path,
          codec,
          Collections.unmodifiableSet(authSchemes),
          Collections.unmodifiableSet(preferredSchemes),
          scopes,
          idempotent || method.equals("GET"),
          partial,
          body,
          List.copyOf(params),
          List.copyOf(rules),
          List.copyOf(retirements),
          billing,
          paging,
          batch,
          streaming,
          minInterval);
    }
  }
}
