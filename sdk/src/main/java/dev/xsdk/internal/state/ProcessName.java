package dev.xsdk.internal.state;

import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Names this process, so that another on the same machine can tell whether it still runs. */
final class ProcessName {
  /** The same for processes that can see each other's ids. Empty where that cannot be known. */
  private static final String MACHINE = machine();

  private ProcessName() {}

  static JsonObject current() {
    return JsonObject.empty().with("machine", MACHINE).with("pid", ProcessHandle.current().pid());
  }

  static boolean isCurrent(JsonObject name) {
    return MACHINE.equals(name.get("machine"))
        && name.integer("pid").orElse(-1L) == ProcessHandle.current().pid();
  }

  /** False where there is any doubt, as for a process on another machine. */
  static boolean hasEnded(JsonObject name) {
    return !MACHINE.isEmpty()
        && MACHINE.equals(name.get("machine"))
        && name.integer("pid")
            .filter(pid -> !Files.exists(Path.of("/proc", pid.toString())))
            .isPresent();
  }

  /** Containers share a boot id but not process ids, and /proc may hide other users' processes. */
  private static String machine() {
    try {
      return StoredHash.of(
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))
              + Files.getOwner(Path.of("/proc/self/status")));
    } catch (IOException | RuntimeException notLinux) {
      return "";
    }
  }
}
