package dev.xsdk.codegen.spec;

/** A fault in the spec. The message starts with the file and a pointer into it. */
public final class SpecException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SpecException(String message) {
    super(message);
  }
}
