package dev.xsdk.core;

/** A reply's model together with what came around it. */
public final class Response<T> {
  private final T body;

  public Response(T body) {
    this.body = body;
  }

  /** The reply's model. */
  public T body() {
    return body;
  }

  /** This response with another body. */
  public <U> Response<U> withBody(U body) {
    return new Response<>(body);
  }
}
