package dev.xsdk.core.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Writes a secret so that no reader sees half of it, and a crash after the write loses nothing. */
public final class OwnerOnlyFiles {
  private interface Placement {
    void place(Path draft) throws IOException;
  }

  private OwnerOnlyFiles() {}

  /** Writes a file in a folder that exists, in place of any of that name. */
  public static void replace(Path file, String text) throws IOException {
    write(file, text, draft -> Files.move(draft, file, ATOMIC_MOVE));
  }

  /** Writes a file, and its folder, unless the file exists. Of several writers, one wins. */
  public static void createIfAbsent(Path file, String text) throws IOException {
    createFolder(folderOf(file));
    try {
      write(file, text, draft -> link(draft, file));
    } catch (FileAlreadyExistsException anotherWriterWon) {
      // That file stands.
    }
  }

  /** Makes a folder and those above it, if need be. */
  public static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, permissions(folder, "rwx------"));
    }
  }

  /** POSIX permissions to create a file with; none where the file system has no such thing. */
  public static FileAttribute<?>[] filePermissions(Path file) {
    return permissions(file, "rw-------");
  }

  private static FileAttribute<?>[] permissions(Path path, String permissions) {
    return isPosix(path)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }

  /** Unlike a rename, a link fails atomically if its name is taken. */
  private static void link(Path draft, Path file) throws IOException {
    try {
      Files.createLink(file, draft);
    } catch (UnsupportedOperationException | FileSystemException noLinksOrTaken) {
      Files.move(draft, file);
    }
  }

  private static void write(Path file, String text, Placement placement) throws IOException {
    Path folder = folderOf(file);
    Path draft = Files.createTempFile(folder, "draft", ".tmp", filePermissions(file));
    try {
      if (!isPosix(draft)) {
        restrict(draft);
      }
      try (FileChannel out = FileChannel.open(draft, WRITE)) {
        for (ByteBuffer bytes = UTF_8.encode(text); bytes.hasRemaining(); ) {
          out.write(bytes);
        }
        out.force(true);
      }
      placement.place(draft);
    } finally {
      Files.deleteIfExists(draft);
    }
    syncFolderOf(file);
  }

  /** Makes a rename to this name last through a power failure. */
  public static void syncFolderOf(Path file) {
    try (FileChannel entries = FileChannel.open(folderOf(file), READ)) {
      entries.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a directory.
    }
  }

  /** Takes away the access of all users but the file's owner. */
  public static void restrict(Path file) throws IOException {
    AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (isPosix(file)) {
      Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(file);
      if (permissions.retainAll(PosixFilePermissions.fromString("rwx------"))) {
        Files.setPosixFilePermissions(file, permissions);
      }
    } else if (acl != null) {
      acl.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(acl.getOwner())
                  .setPermissions(AclEntryPermission.values())
                  .build()));
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  public static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
