package dev.xsdk.archive;

import org.jspecify.annotations.Nullable;

/** A fault that spoils one record and leaves the following ones readable. */
final class BadRecord extends Exception {
  private static final long serialVersionUID = 1L;

  final String problem;

  BadRecord(String problem) {
    this(problem, null);
  }

  BadRecord(String problem, @Nullable Throwable cause) {
    super(problem, cause, false, false);
    this.problem = problem;
  }
}
