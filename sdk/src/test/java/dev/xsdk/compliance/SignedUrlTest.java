package dev.xsdk.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** The rule alone: nothing here connects. */
class SignedUrlTest {
  private static final String LOOPBACK = "http://127.0.0.1:8080";

  @Test
  void httpsIsAllowedAndLoopbackOnlyWithALoopbackBaseUrl() {
    assertThat(Storage.checked("url", "https://storage.example/a", null).isHttps()).isTrue();
    assertThat(Storage.checked("url", "http://localhost:9/a", LOOPBACK).port()).isEqualTo(9);
    for (String base : new String[] {null, "https://proxy.example"}) {
      assertThatThrownBy(() -> Storage.checked("url", LOOPBACK, base))
          .hasMessageContaining("on this machine");
    }
  }

  @Test
  void anythingElseIsRefusedWithoutShowingTheSignature() {
    for (String url :
        new String[] {
          "http://storage.example/?s=SECRET", "http://localhost.example/?s=SECRET", "ftp://a/SECRET"
        }) {
      assertThatThrownBy(() -> Storage.checked("url", url, LOOPBACK))
          .hasMessageContaining("https")
          .hasMessageNotContaining("SECRET");
    }
    assertThatThrownBy(() -> Storage.checked("url", "", null)).hasMessageContaining("missing");
  }
}
