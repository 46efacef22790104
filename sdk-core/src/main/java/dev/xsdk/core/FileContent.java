package dev.xsdk.core;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes of a file in a multipart request. They are read anew for each attempt. */
public final class FileContent {
  private final @Nullable Path path;
  private final byte[] bytes;

  private FileContent(@Nullable Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  /** A copy of the given bytes. */
  public static FileContent of(byte[] bytes) {
    return new FileContent(null, Objects.requireNonNull(bytes, "bytes").clone());
  }

  /** A file, which is streamed when the request is sent and must not change until then. */
  public static FileContent of(Path path) {
    if (!Files.isRegularFile(Objects.requireNonNull(path, "path")) || !Files.isReadable(path)) {
      throw new IllegalArgumentException(path + " is not a readable file");
    }
    return new FileContent(path, new byte[0]);
  }

  /** The number of bytes. */
  public long size() throws IOException {
    return path == null ? bytes.length : Files.size(path);
  }

  /** A new stream of the bytes, for the caller to close. */
  public InputStream open() throws IOException {
    return path == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(path);
  }

  @Override
  public String toString() {
    return path == null ? bytes.length + " bytes" : path.toString();
  }
}
