package dev.xsdk.core.error;

/** X sent a page token that it had sent before. Following it would repeat billed pages for ever. */
public final class PagingException extends XException {
  private static final long serialVersionUID = 1L;

  /** A listing that cannot go on. */
  public PagingException(String message) {
    super(FailureKind.TEMPORARY, message, null);
  }
}
