package dev.xsdk.chat.internal.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.chat.ChatKeyStore;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.files.OwnerOnlyFiles;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;

/** Keys in a file of the form {@code {"version":1,"keys":"BASE64"}}. */
public final class FileKeyStore implements ChatKeyStore {
  private static final int MAX_BYTES = 4096;

  private final Path file;
  private final StoredFormat format;

  public FileKeyStore(Path file) {
    this.file = file.toAbsolutePath();
    this.format = new StoredFormat("the Chat keys in " + this.file, 1);
  }

  @Override
  public Optional<ChatKeys> load() {
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(parse(new String(in.readNBytes(MAX_BYTES), UTF_8)));
    } catch (NoSuchFileException none) {
      return Optional.empty();
    } catch (IOException e) {
      throw new StoreException("Could not read the Chat keys in " + file + ": " + e, e);
    }
  }

  @Override
  public ChatKeys saveIfAbsent(ChatKeys keys) {
    String encoded = Base64.getEncoder().encodeToString(keys.toBytes());
    try {
      OwnerOnlyFiles.createIfAbsent(
          file, format.write(JsonObject.empty().with("keys", encoded)) + "\n");
    } catch (IOException e) {
      throw new StoreException("Could not save the Chat keys in " + file + ": " + e, e);
    }
    return load()
        .orElseThrow(
            () ->
                new StoreException(FailureKind.APP, file + " is a link that leads nowhere.", null));
  }

  private ChatKeys parse(String text) {
    try {
      String keys = format.read(text).string("keys").orElse("");
      return ChatKeys.fromBytes(Base64.getDecoder().decode(keys));
    } catch (DecodeException | IllegalArgumentException e) {
      // Only the format's own failures are known not to quote the keys.
      String why = (e instanceof DecodeException ? e : format.damaged()).getMessage();
      throw new StoreException(
          FailureKind.APP,
          why
              + " The file was left as it is. If it is damaged, restore it from a backup. To import"
              + " a blob from X's library, use ChatKeys.fromBytes.",
          null);
    }
  }

  @Override
  public String toString() {
    return "ChatKeyStore[" + file + "]";
  }
}
