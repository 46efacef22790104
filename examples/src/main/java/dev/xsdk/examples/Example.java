package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.testkit.FakeX;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A program that talks to a fake on loopback or, with {@code --live}, to the real service. */
abstract class Example extends Program {
  @Option(
      names = "--live",
      description = "Use the real service, with keys from the environment. This costs money.")
  boolean live;

  /** How the fake will start. Change it before {@link #fake()} or {@link #client()}. */
  final FakeX.Builder fakeBuilder = FakeX.builder().withOAuth2();

  private @Nullable FakeX fake;
  private @Nullable XClient client;

  final FakeX fake() {
    if (live) {
      throw new IllegalStateException("There is no FakeX in a run with --live");
    }
    if (fake == null) {
      fake = fakeBuilder.start();
    }
    return fake;
  }

  /**
   * A client of the fake or, with {@code --live}, of X with credentials from the environment. It
   * acts for a user by OAuth 2: on X, with the tokens that {@code SignIn --live} saved.
   */
  final XClient client() {
    if (client == null) {
      client = clientBuilder().build();
    }
    return client;
  }

  /** A builder of a client like {@link #client()}. Close what it builds. */
  final XClient.Builder clientBuilder() {
    return live ? XClient.builder().credentialsFromEnv() : fake().clientBuilder();
  }

  /** An environment variable that a run with {@code --live} needs. */
  static String variable(String name) {
    String value = System.getenv(name);
    if (value == null || value.isBlank()) {
      throw new IllegalStateException("Set " + name + " to run with --live.");
    }
    return value;
  }

  /** A small PNG file. */
  static byte[] samplePicture() throws IOException {
    try (InputStream in = Example.class.getResourceAsStream("sunset.png")) {
      return in.readAllBytes();
    }
  }

  @Override
  public final void close() {
    if (client != null) {
      client.close();
    }
    if (fake != null) {
      fake.close();
    }
  }
}
