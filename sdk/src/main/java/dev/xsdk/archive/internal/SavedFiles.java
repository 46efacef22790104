package dev.xsdk.archive.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.files.OwnerOnlyFiles;
import dev.xsdk.core.internal.text.StoredHash;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Locks and replaces files of saved tweets. */
public final class SavedFiles {
  /** Writes a file's new content, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The key on each line of a writer's file that holds its job and position. */
  public static final String MARK = "__collect";

  /** The key of the checkpoint under {@link #MARK}. */
  public static final String CHECKPOINT = "place";

  private SavedFiles() {}

  /**
   * Opens or creates a file, and locks it until the channel is closed. On Linux and macOS the lock
   * also ends when this process closes any other channel or stream on the file.
   */
  public static FileChannel lock(Path file) throws IOException {
    Object identity = Files.exists(file) ? identity(file) : null;
    FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
    boolean locked = false;
    try {
      // A scrub may have replaced the file between the opening and the lock.
      locked =
          channel.tryLock() != null
              && (identity == null || Objects.equals(identity, identity(file)));
    } catch (OverlappingFileLockException heldByThisProcess) {
      // Reported below.
    } finally {
      if (!locked) {
        channel.close();
      }
    }
    if (!locked) {
      throw new IllegalStateException("Another run is writing " + file);
    }
    return channel;
  }

  /** Replaces a file in one step, and keeps its permissions. A failure leaves it as it was. */
  public static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    Path draft = target.resolveSibling(draftPrefix(target) + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        if (exists && OwnerOnlyFiles.isPosix(target)) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(draft, target, ATOMIC_MOVE);
      OwnerOnlyFiles.syncFolderOf(target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Deletes what a killed run left of a new version of this file. The caller holds its lock. */
  public static void deleteDrafts(Path file) throws IOException {
    Path target = file.toRealPath();
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(target.resolveSibling("."), draftPrefix(target) + "*.tmp")) {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** A failure to write, in words. */
  public static XException unwritable(Object target, IOException cause) {
    String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    if (cause instanceof NoSuchFileException) {
      reason = "its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    }
    return new XException(
        FailureKind.APP, "Could not write " + target + ": " + reason + ".", cause);
  }

  private static String draftPrefix(Path file) {
    return ".xsdk-" + StoredHash.of(String.valueOf(file.getFileName())) + "-";
  }

  /** What tells this file from another that later has its name; null on Windows. */
  public static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }
}
