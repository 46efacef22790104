package dev.xsdk.cli;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.core.error.UsageCapException;
import dev.xsdk.core.error.XException;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Prints the findings of {@code doctor}. They are made of our own words, numbers and the names of
 * keys. An exception's message is never one of them, since it can quote an account, an id or a
 * path.
 */
final class CheckReport {
  enum Verdict {
    PASS,
    FAIL,
    /** An answer to a question on which the SDK does not depend. */
    NOTE,
    SKIP
  }

  record Finding(Verdict verdict, String detail) {
    static Finding passIf(boolean holds, String otherwise) {
      return holds ? pass("") : fail(otherwise);
    }

    static Finding pass(String detail) {
      return new Finding(Verdict.PASS, detail);
    }

    static Finding fail(String detail) {
      return new Finding(Verdict.FAIL, detail);
    }

    static Finding note(String detail) {
      return new Finding(Verdict.NOTE, detail);
    }

    static Finding skip(String detail) {
      return new Finding(Verdict.SKIP, detail);
    }
  }

  private final Terminal terminal;
  private int failures;

  CheckReport(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a check and prints its finding. An inconclusive failure is a skip. */
  void check(String claim, Supplier<Finding> check) {
    Finding finding;
    try {
      finding = check.get();
    } catch (BudgetExceededException e) {
      finding = Finding.skip("It could pass the budget.");
    } catch (XException | IllegalArgumentException e) {
      finding = isInconclusive(e) ? Finding.skip(describe(e)) : Finding.fail(describe(e));
    }
    failures += finding.verdict() == Verdict.FAIL ? 1 : 0;
    String detail = finding.detail().isEmpty() ? "" : ": " + finding.detail();
    terminal.print("  " + finding.verdict() + "  " + claim + detail);
  }

  /** Whether a failure is about X's state or the account's credit, and not about the check. */
  static boolean isInconclusive(RuntimeException failure) {
    return failure instanceof OutOfCreditsException
        || failure instanceof UsageCapException
        || (failure instanceof XException known && known.isRetryable());
  }

  int failures() {
    return failures;
  }

  /** The class of a failure, with X's status and the type or number of its first error. */
  static String describe(RuntimeException failure) {
    String name = failure.getClass().getSimpleName();
    if (!(failure instanceof ApiException refusal)) {
      return name;
    }
    Optional<ErrorDetail> first = refusal.details().stream().findFirst();
    // A username has no hyphen, and a token has digits or capitals.
    Optional<String> type =
        first.flatMap(ErrorDetail::type).filter(it -> it.matches("[a-z]{1,16}(-[a-z]{1,16}){1,5}"));
    Optional<String> code =
        first.flatMap(ErrorDetail::code).filter(it -> it < 1000).map(it -> "code " + it);
    String kind = type.or(() -> code).map(text -> ", " + text).orElse("");
    return name + " (status " + refusal.status() + kind + ")";
  }
}
