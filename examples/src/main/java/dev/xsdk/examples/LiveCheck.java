package dev.xsdk.examples;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@code xsdk doctor}. */
@Command(description = "Says which credentials work, and tests what the SDK assumes about X.")
public final class LiveCheck extends Example {
  @Option(
      names = "--tweet",
      paramLabel = "LINK",
      description = "A long post with an & and then a hashtag, since a search may find none.")
  @Nullable String longPost;

  @Option(
      names = "--write",
      description = "Also upload a picture, and post one tweet in public and delete it.")
  boolean write;

  public static void main(String[] args) {
    new LiveCheck().runAndExit(args);
  }

  @Override
  void run() {
    List<String> args = new ArrayList<>(List.of("doctor", write ? "--write" : "--read-only"));
    if (longPost != null) {
      args.add("--tweet=" + longPost);
    }
    if (!live) {
      args.add("--demo");
    }
    if (xsdk(args) == 2) {
      throw new IllegalArgumentException("--tweet needs a tweet's id or link");
    }
  }
}
