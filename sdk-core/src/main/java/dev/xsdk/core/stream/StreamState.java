package dev.xsdk.core.stream;

/** Where a stream, or one of its connections, stands. */
public enum StreamState {
  /** Another instance holds the lease. */
  STANDBY,
  /** An attempt to connect is under way. */
  CONNECTING,
  /** The server accepted the connection. */
  CONNECTED,
  /** The connection was lost or refused, and another attempt will follow. */
  DISCONNECTED,
  /** The stream was closed, or reached its end time. */
  CLOSED,
  /** The stream met a failure that trying again would not mend. */
  FAILED
}
