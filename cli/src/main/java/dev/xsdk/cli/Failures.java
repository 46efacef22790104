package dev.xsdk.cli;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;

/** Turns a failure into one line on standard error, and an exit status. */
final class Failures {
  /** The SDK's remedies that are lines of Java, and what to say at a prompt. */
  private static final Map<String, String> REMEDIES =
      Map.of(
          "OAuth2Flow.fromEnv().signInOnce(...)", "\"xsdk login\"",
          "call signInAgain", "run \"xsdk login --again\"",
          "client.tweets().lookup", "\"xsdk hydrate\"",
          "name it with Archive.builder().charset(...), or ", "");

  private Failures() {}

  static int report(Throwable failure, Terminal terminal) {
    if (terminal.isPipeClosed()) {
      return 0;
    }
    terminal.fail("xsdk: " + explain(failure).strip().replaceAll("\\s*\\R\\s*", " "));
    if (terminal.variables.containsKey("XSDK_DEBUG")) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.fail(trace.toString());
    }
    if (failure instanceof BudgetExceededException) {
      return 3;
    }
    return failure instanceof IllegalArgumentException ? 2 : 1;
  }

  /** Fails with the first of the errors that X put in a successful response. */
  static void requireNone(List<JsonObject> errors) {
    if (!errors.isEmpty()) {
      throw new IllegalStateException("X refused: " + ErrorDetail.of(errors.get(0)).message());
    }
  }

  static String explain(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      return "There is no such file or folder: " + message;
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied: " + message;
    } else if (failure instanceof FileAlreadyExistsException) {
      return message + " exists already. Name a new file.";
    } else if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, as with XSDK_JAVA_OPTS=-Xmx2g.";
    } else if (failure instanceof XException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof IllegalArgumentException
        || failure instanceof IllegalStateException) {
      for (Map.Entry<String, String> remedy : REMEDIES.entrySet()) {
        message = message.replace(remedy.getKey(), remedy.getValue());
      }
      return message;
    }
    return "This is a fault in xsdk: " + failure + ". XSDK_DEBUG=1 shows where.";
  }
}
