package dev.xsdk.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SupportBridgeTest {
  @ParameterizedTest(name = "on a webhook: {0}")
  @ValueSource(booleans = {false, true})
  void questionsReachTheConsoleAndAnswersReachTheRightCustomer(boolean onWebhook) throws Exception {
    SupportBridge example = new SupportBridge();
    example.port = onWebhook ? 0 : null;
    assertThat(ExampleRun.output(example).lines().skip(1))
        .containsExactly(
            "#1 @sample_buyer (not encrypted): Where is my order?",
            "#2 @sample_shopper: Hello!",
            "    Do you ship abroad?",
            "Sent to #1.",
            "Sent to #2.",
            "@sample_buyer received: It left today & arrives on Friday.",
            "@sample_shopper received: Yes, we do.");
  }

  @Test
  void theAgentSendsMenusEditsAndDeletesAndListsTheInbox(@TempDir Path folder) throws Exception {
    String lines =
        "/menu 1 Pick | Refund | Track=https://example.com/t\n2 Yse\n/delete 2\n/edit 2 No\n2 Yse\n/edit 2 Yes\n/inbox\n";
    Path file = Files.writeString(folder.resolve("agent.txt"), lines);
    assertThat(ExampleRun.output(new SupportBridge(), "--agent", file.toString()).lines().skip(4))
        .containsExactly(
            "Sent to #1.",
            "Sent to #2.",
            "Deleted the last answer to #2.",
            "Failed: There is no answer to change.",
            "Sent to #2.",
            "Sent to #2.",
            "#2 @sample_shopper",
            "#1 @sample_buyer",
            "@sample_buyer received: Pick [Refund, https://example.com/t]",
            "@sample_shopper received: Yse",
            "@sample_shopper received: Yes");
  }

  @Test
  void aBadLineIsExplainedAndTheNextOneStillGoes(@TempDir Path folder) throws Exception {
    Path lines = folder.resolve("agent.txt");
    Files.writeString(lines, "hello\n3 nobody\n1 " + "x".repeat(100_001) + "\n#2 fine\n");
    String output = ExampleRun.output(new SupportBridge(), "--agent", lines.toString());
    assertThat(output)
        .contains(
            "number: hello",
            "number: 3 nobody",
            "100001 characters",
            "@sample_shopper received: fine")
        .doesNotContain("@sample_buyer received");
  }
}
