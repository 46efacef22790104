package dev.xsdk.core.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.files.OwnerOnlyFiles;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.internal.text.StoredHash;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an account's tokens in {@code <digest>.json}, and its name in {@code names/<digest>.json}.
 * Version 1.0.0 wrote no names, so a missing one is added when the account is next loaded.
 */
final class FileTokenStore implements TokenStore {
  private static final Duration WRITE_WAIT = Duration.ofSeconds(30);
  private static final StoredFormat NAME = new StoredFormat("an account's name", 1);
  private static final int POLL_MILLIS = 10;
  private static final int MAX_BYTES = 1 << 16;

  private final Path directory;

  FileTokenStore(Path directory) {
    this.directory = directory.toAbsolutePath();
  }

  @Override
  public Optional<OAuth2Tokens> load(String account) {
    Path file = file(account);
    try (InputStream in = Files.newInputStream(file)) {
      OAuth2Tokens tokens = OAuth2Tokens.fromJson(new String(in.readNBytes(MAX_BYTES), UTF_8));
      try {
        writeName(account);
      } catch (IOException readOnly) {
        // The tokens are still good, and accounts() reports a file that has no name.
      }
      return Optional.of(tokens);
    } catch (NoSuchFileException none) {
      return Optional.empty();
    } catch (IOException | DecodeException e) {
      throw new StoreException(
          e instanceof DecodeException ? FailureKind.APP : FailureKind.TEMPORARY,
          "Could not load the tokens of " + account + " from " + file + ": " + e.getMessage(),
          e);
    }
  }

  @Override
  public void save(String account, OAuth2Tokens tokens) {
    change(account, null, tokens);
  }

  @Override
  public boolean replace(String account, OAuth2Tokens expected, OAuth2Tokens next) {
    return change(account, expected, next);
  }

  @Override
  public List<String> accounts() {
    List<String> accounts = new ArrayList<>();
    int unnamed = 0;
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(directory, "?".repeat(32) + ".json")) {
      for (Path file : files) {
        try {
          String name = Files.readString(nameFile(file));
          accounts.add(NAME.read(name).string("account").orElseThrow(NAME::damaged));
        } catch (NoSuchFileException e) {
          unnamed++;
        }
      }
    } catch (NoSuchFileException neverWrittenTo) {
      return List.of();
    } catch (IOException | DirectoryIteratorException | DecodeException e) {
      throw new StoreException("Could not list the accounts in " + directory + ": " + e, e);
    }
    if (unnamed > 0) {
      System.getLogger("dev.xsdk.calls")
          .log(
              System.Logger.Level.WARNING,
              ("%d token files in %s are from x-sdk 1.0.0, which saved no account names. Each is listed"
                      + " once it has been loaded by its name.")
                  .formatted(unnamed, directory));
    }
    return accounts.stream().sorted().toList();
  }

  @Override
  public void delete(String account) {
    change(account, null, null);
  }

  @Override
  public Lock lock(String account, Duration maxWait) throws InterruptedException {
    return take(StoredHash.of(account), account, maxWait);
  }

  /** A digest, since an account's name can hold anything and some file systems ignore case. */
  private Path file(String account) {
    return directory.resolve(StoredHash.of(account) + ".json");
  }

  private Path nameFile(Path tokenFile) {
    return directory.resolve("names").resolve(tokenFile.getFileName());
  }

  private void writeName(String account) throws IOException {
    Path file = nameFile(file(account));
    if (!Files.exists(file)) {
      OwnerOnlyFiles.createFolder(directory.resolve("names"));
      OwnerOnlyFiles.replace(file, NAME.write(Map.of("account", account)));
    }
  }

  private boolean change(
      String account, @Nullable OAuth2Tokens expected, @Nullable OAuth2Tokens next) {
    // An interrupt would close the channels, and these may be the only copy of the tokens.
    boolean interrupted = Thread.interrupted();
    try (Lock unused = take("write", account, WRITE_WAIT)) {
      if (expected != null && !load(account).equals(Optional.of(expected))) {
        return false;
      }
      if (next == null) {
        Files.deleteIfExists(file(account));
        Files.deleteIfExists(nameFile(file(account)));
      } else {
        if (expected == null) {
          writeName(account);
        }
        OwnerOnlyFiles.replace(file(account), next.toJsonWithNotes());
      }
      return true;
    } catch (IOException e) {
      throw failure(account, e);
    } catch (InterruptedException e) {
      interrupted = true;
      throw new CallCancelledException(
          "Interrupted while saving the tokens of " + account + ".", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * On POSIX, closing any channel to a file drops the whole process's lock on it. So a thread opens
   * the lock file only once it holds the gate, a shared lock that the JVM grants to one thread.
   */
  private Lock take(String name, String account, Duration maxWait) throws InterruptedException {
    Path locks = directory.resolve("locks");
    long start = System.nanoTime();
    try {
      OwnerOnlyFiles.createFolder(locks);
      while (true) {
        Lock lock = tryTake(locks.resolve(name + ".gate"), locks.resolve(name + ".lock"));
        if (lock != null) {
          return lock;
        }
        if (System.nanoTime() - start >= TimeUnit.NANOSECONDS.convert(maxWait)) {
          throw new StoreException(
              "The tokens of %s in %s were still locked after %s."
                  .formatted(account, directory, maxWait),
              null);
        }
        Thread.sleep(POLL_MILLIS);
      }
    } catch (IOException e) {
      throw failure(account, e);
    }
  }

  private @Nullable Lock tryTake(Path gateFile, Path lockFile) throws IOException {
    FileChannel gate = tryLock(gateFile, true);
    if (gate == null) {
      return null;
    }
    FileChannel lock = null;
    try {
      lock = tryLock(lockFile, false);
    } finally {
      if (lock == null) {
        release(gate);
      }
    }
    FileChannel held = lock;
    return held == null
        ? null
        : () -> {
          release(held);
          release(gate);
        };
  }

  private @Nullable FileChannel tryLock(Path file, boolean shared) throws IOException {
    FileChannel channel =
        FileChannel.open(file, Set.of(CREATE, READ, WRITE), OwnerOnlyFiles.filePermissions(file));
    boolean locked = false;
    try {
      locked = channel.tryLock(0, 1, shared) != null;
      return locked ? channel : null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return null;
    } finally {
      if (!locked) {
        release(channel);
      }
    }
  }

  private static void release(FileChannel channel) {
    try {
      channel.close();
    } catch (IOException e) {
      // Nothing was written, and the descriptor is gone with its lock either way.
    }
  }

  private StoreException failure(String account, IOException cause) {
    return new StoreException(
        "Could not store the tokens of " + account + " in " + directory + ": " + cause, cause);
  }
}
