package dev.xsdk.core.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.testing.ChildJvms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class FileTokenStoreTest {
  private static final OAuth2Tokens ONE =
      OAuth2Tokens.builder("one-secret").scopes(List.of("a")).build();
  private static final OAuth2Tokens TWO =
      OAuth2Tokens.builder("two").refreshToken("r").expiresAt(Instant.EPOCH).build();

  @TempDir Path root;

  private TokenStore store() {
    return TokenStore.inDirectory(root.resolve("tokens"));
  }

  private Path onlyFile() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve("tokens"))) {
      List<Path> regular = files.filter(Files::isRegularFile).toList();
      assertThat(regular).hasSize(1);
      return regular.get(0);
    }
  }

  @Test
  void anyAccountNameGivesOneOwnerOnlyFileInTheDirectory() throws IOException {
    store().save("../../ann", ONE);
    assertThat(store().load("../../ann")).contains(ONE);
    assertThat(store().load("../../ANN")).isEmpty();
    Path file = onlyFile();
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo("rw-------");
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getParent())))
          .isEqualTo("rwx------");
    }
  }

  @Test
  void accountsAreListedInOrderUntilTheyAreDeleted() {
    for (TokenStore store : List.of(store(), TokenStore.inMemory())) {
      assertThat(store.accounts()).isEmpty();
      List.of("zoë", "../ann", "bob").forEach(name -> store.save(name, ONE));
      store.delete("bob");
      assertThat(store.replace("nobody", ONE, TWO)).isFalse();
      assertThat(store.accounts()).containsExactly("../ann", "zoë");
    }
  }

  @Test
  void aFileOfVersionOneOpensUnchangedAndIsListedOnceLoaded() throws IOException {
    String saved = "{\"version\":1,\"access_token\":\"a\",\"refresh_token\":\"r\",\"scopes\":[]}";
    String name = okio.ByteString.encodeUtf8("ann").sha256().hex().substring(0, 32) + ".json";
    Path file =
        Files.writeString(Files.createDirectories(root.resolve("tokens")).resolve(name), saved);
    assertThat(store().accounts()).isEmpty();
    assertThat(store().load("ann").get().refreshToken()).contains("r");
    assertThat(store().accounts()).containsExactly("ann");
    assertThat(file).hasContent(saved);
  }

  @Test
  void onlyTheExpectedTokensAreReplaced() {
    assertThat(store().replace("ann", ONE, TWO)).isFalse();
    store().save("ann", ONE);
    assertThat(store().replace("ann", ONE, TWO)).isTrue();
    assertThat(store().replace("ann", ONE, ONE)).isFalse();
    assertThat(store().load("ann")).contains(TWO);
    store().delete("ann");
    assertThat(store().load("ann")).isEmpty();
  }

  @Test
  void aDamagedOrNewerFileIsNamedAndNotQuoted() throws IOException {
    store().save("ann", ONE);
    Path file = onlyFile();
    Files.writeString(file, ONE.toJson().replace("\"one-secret\"", "onesecret"));
    assertThat(catchThrowable(() -> store().load("ann")))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining(file.toString())
        .rootCause()
        .hasMessageNotContaining("onesecret");
    Files.writeString(file, ONE.toJson().replace("\"version\":1", "\"version\":2"));
    assertThatThrownBy(() -> store().load("ann")).hasMessageContaining("version 2");
  }

  @Test
  void anInterruptedThreadStillSaves() {
    Thread.currentThread().interrupt();
    store().save("ann", ONE);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(store().load("ann")).contains(ONE);
  }

  @Test
  @Tag("slow")
  void theLockHoldsAcrossProcessesEvenAfterAnotherThreadHasTriedIt() throws Exception {
    try (TokenStore.Lock unused = store().lock("ann", Duration.ZERO)) {
      assertThatThrownBy(() -> store().lock("ann", Duration.ZERO))
          .isInstanceOf(StoreException.class);
      Process other =
          ChildJvms.java(Other.class.getName(), root.resolve("tokens").toString()).start();
      assertThat(new String(other.getInputStream().readAllBytes(), UTF_8))
          .isEqualTo("ann busy;bob taken;");
      assertThat(other.waitFor()).isZero();
    }
    // The other process ended without releasing its lock.
    store().lock("bob", Duration.ZERO).close();
    store().lock("ann", Duration.ZERO).close();
  }

  static final class Other {
    private Other() {}

    public static void main(String[] args) throws InterruptedException {
      for (String account : List.of("ann", "bob")) {
        try {
          TokenStore.Lock unused =
              TokenStore.inDirectory(Path.of(args[0])).lock(account, Duration.ZERO);
          System.out.print(account + " taken;");
        } catch (StoreException e) {
          System.out.print(account + " busy;");
        }
      }
    }
  }
}
