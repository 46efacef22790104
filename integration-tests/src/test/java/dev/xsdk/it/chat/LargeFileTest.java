package dev.xsdk.it.chat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.testing.ChildJvms;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeX;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LargeFileTest {
  @Test
  @Timeout(300)
  void aFileLargerThanTheHeapIsSentAndDownloaded(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("large");
    try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
      content.seek(64_000_000);
      content.write(1);
    }
    try (FakeX x = FakeX.builder().withoutSamples().time(TimeSource.system()).start()) {
      Process small =
          ChildJvms.java(
                  "-Xmx40m",
                  LargeFileTest.class.getName(),
                  x.baseUrl(),
                  x.auth().issueTokens(x.me()).accessToken(),
                  HexFormat.of().formatHex(x.me().chat().keys().toBytes()),
                  x.user("ann").id(),
                  file.toString())
              .redirectErrorStream(true)
              .start();
      try {
        String output = String.join("\n", small.inputReader().lines().toList());
        assertThat(small.waitFor()).as(output).isZero();
      } finally {
        small.destroyForcibly();
      }
    }
    assertThat(Files.mismatch(file, Path.of(file + ".copy"))).isEqualTo(-1);
  }

  public static void main(String[] args) {
    try (XClient client =
        XClient.builder().baseUrl(args[0]).credentials(Credentials.oauth2(args[1])).build()) {
      XChat chat =
          XChat.builder(client).keys(ChatKeys.fromBytes(HexFormat.of().parseHex(args[2]))).build();
      chat.send(args[3], "").file(Path.of(args[4])).execute();
      chat.download(
          chat.history(args[3]).iterator().next().files().get(0), Path.of(args[4] + ".copy"));
    }
  }
}
