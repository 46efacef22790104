package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The exit status and output of a command. */
record Run(int status, String out, String err) {
  /** Runs a command in this process, with all of its streams on a screen or none. */
  static Run of(
      Map<String, String> variables,
      String input,
      boolean screen,
      ToIntFunction<Terminal> command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = command.applyAsInt(new Terminal(in, out, err, err, variables, stream -> screen));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  List<JsonObject> lines() {
    return out.lines().map(JsonObject::parse).toList();
  }

  /** The items of every line. */
  List<JsonObject> data() {
    return lines().stream().flatMap(line -> line.objects("data").stream()).toList();
  }
}
