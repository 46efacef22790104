package dev.xsdk.core.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import okio.ByteString;
import org.junit.jupiter.api.Test;

class SignaturesTest {
  private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
  private static final byte[] BODY = "{\"a\":1.5}".getBytes(UTF_8);
  private static final List<String> SECRETS = List.of("secret");
  static final SignatureScheme STAMPED =
      SignatureScheme.builder("Sig")
          .prefix("sha256=")
          .hex()
          .timestamp("Time", Duration.ofMinutes(5))
          .nonce("Nonce")
          .build();

  @Test
  void theChallengeAnswerMatchesAKnownValue() {
    assertThat(XSignatures.crcResponse("secret", "abc123"))
        .isEqualTo("sha256=WuWsgCoaXJT7aD4b+hIfn3AKJplSE/8vwcUD60PsccY=");
  }

  @Test
  void aTokenThatCouldBeAnEventIsNeverSigned() {
    for (String token :
        List.of("{\"for_user_id\":\"7\"}", "{}", "", "a b", "abc\n", "é", "a".repeat(1025))) {
      assertThatIllegalArgumentException().isThrownBy(() -> XSignatures.crcResponse("s", token));
    }
  }

  @Test
  void signaturesAgreeWithOkioAndFailOnAnyChangedBit() {
    Random random = new Random(6);
    for (int i = 0; i < 500; i++) {
      byte[] body = new byte[1 + random.nextInt(300)];
      random.nextBytes(body);
      String secret = "ß" + random.nextLong();
      String header =
          "sha256=" + ByteString.of(body).hmacSha256(ByteString.encodeUtf8(secret)).base64();
      assertThat(XSignatures.verify(secret, body, header)).isTrue();
      assertThat(XSignatures.verify(secret + "x", body, header)).isFalse();
      char[] changed = header.toCharArray();
      changed[random.nextInt(changed.length)] ^= (char) (1 << random.nextInt(7));
      assertThat(XSignatures.verify(secret, body, new String(changed))).isFalse();
      body[random.nextInt(body.length)] ^= (byte) (1 << random.nextInt(8));
      assertThat(XSignatures.verify(secret, body, header)).isFalse();
    }
  }

  @Test
  void aMissingOrMalformedHeaderIsARefusal() {
    String good = XSignatures.sign("secret", BODY);
    for (String header :
        new String[] {null, "", "sha256=", "sha256=%%", good.substring(7), good + "A"}) {
      assertThat(XSignatures.verify("secret", BODY, header)).isFalse();
    }
  }

  @Test
  void anySecretOfARotationVerifies() {
    String header = XSignatures.sign("old", BODY);
    assertThat(XSignatures.verifyAny(List.of("new", "old"), BODY, header)).isTrue();
    assertThat(XSignatures.verifyAny(List.of("old", "new"), BODY, header)).isTrue();
    assertThat(XSignatures.verifyAny(List.of(), BODY, header)).isFalse();
  }

  @Test
  void aStampedSchemeSignsTimeNonceAndBodyInHexOfEitherCase() {
    String hex =
        ByteString.encodeUtf8(NOW.toEpochMilli() + ".n1.{\"a\":1.5}")
            .hmacSha256(ByteString.encodeUtf8("secret"))
            .hex();
    Map<String, String> headers = new HashMap<>(STAMPED.sign("secret", BODY, NOW, "n1"));
    assertThat(headers).containsEntry("Sig", "sha256=" + hex);
    headers.put("Sig", "sha256=" + hex.toUpperCase(Locale.ROOT));
    assertThat(STAMPED.verify(SECRETS, BODY, headers::get, NOW)).isTrue();
  }

  @Test
  void aTimestampMayBeOffByTheToleranceInEitherDirection() {
    Map<String, String> headers = STAMPED.sign("secret", BODY, NOW, "n1");
    for (long millis : new long[] {-300_001, -300_000, 300_000, 300_001}) {
      assertThat(STAMPED.verify(SECRETS, BODY, headers::get, NOW.plusMillis(millis)))
          .isEqualTo(Math.abs(millis) == 300_000);
    }
  }

  @Test
  void theStartOfTheBodyCannotBeMovedIntoTheNonce() {
    byte[] body = "a.b".getBytes(UTF_8);
    Map<String, String> headers = new HashMap<>(STAMPED.sign("secret", body, NOW, "n1"));
    headers.put("Nonce", "n1.a");
    assertThat(STAMPED.verify(SECRETS, "b".getBytes(UTF_8), headers::get, NOW)).isFalse();
  }

  @Test
  void aNonceWithoutATimestampIsRefused() {
    assertThatIllegalStateException().isThrownBy(SignatureScheme.builder("S").nonce("N")::build);
  }
}
