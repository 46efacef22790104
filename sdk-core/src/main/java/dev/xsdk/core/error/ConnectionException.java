package dev.xsdk.core.error;

import java.security.cert.CertificateException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/**
 * No whole response came: the connection failed, broke or timed out. Either the call is safe to
 * repeat or nothing was sent, so it can be made again.
 */
public final class ConnectionException extends XException {
  private static final long serialVersionUID = 1L;

  /** A failure, with the one that caused it if there is one. */
  public ConnectionException(String message, @Nullable Throwable cause) {
    super(isFaultOfSetUp(cause) ? FailureKind.APP : FailureKind.TEMPORARY, message, cause);
  }

  /** A certificate that is not trusted, or an interceptor that threw. */
  private static boolean isFaultOfSetUp(@Nullable Throwable cause) {
    return cause instanceof SSLPeerUnverifiedException
        || (cause != null && cause.getCause() instanceof CertificateException)
        || (cause instanceof RuntimeException && !(cause instanceof XException));
  }
}
