package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.cli.CheckReport.Finding;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.v2.model.Tweet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** The checks of {@code doctor --write}. They leave nothing in public. */
record WriteChecks(XClient user, TimeSource time) {
  private static final String ONE_PIXEL_PNG =
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

  void run(CheckReport report) {
    report.check("A chunked upload finishes", this::upload);
    post(report);
  }

  static byte[] picture() {
    return Base64.getDecoder().decode(ONE_PIXEL_PNG);
  }

  /** The picture is never posted, so X drops it when its id expires. */
  private Finding upload() {
    byte[] picture = picture();
    var twoChunks = user.media().upload(picture).chunkSize(picture.length / 2 + 1);
    return Finding.passIf(!twoChunks.execute().id().isEmpty(), "No media id came.");
  }

  /** Posts in public, looks for the post as {@code postOnce} would, and deletes it. */
  private void post(CheckReport report) {
    Instant before = time.now();
    var post = user.tweets().post("A test of x-sdk: 1 < 2 & 3 > 2. " + before.getEpochSecond());
    List<String> posted = new ArrayList<>();
    report.check(
        "A post is accepted",
        () -> {
          try {
            posted.add(post.execute().data().id());
            return Finding.pass("");
          } catch (OutcomeUnknownException e) {
            return Finding.fail("No clear answer came. If the post is up, delete it by hand.");
          }
        });
    for (String id : posted) {
      var find = user.tweets().findPost(post, before);
      report.check(
          "postOnce would find it within 60 seconds",
          () ->
              Finding.passIf(
                  find.execute().map(Tweet::id).equals(Optional.of(id)),
                  "It was not in the timeline."));
      report.check("It is deleted", () -> delete(id));
    }
  }

  private Finding delete(String id) {
    String remedy = "Delete the account's newest post by hand.";
    try {
      var response = user.tweets().delete(id).execute().toJsonObject();
      return Finding.passIf(response.object("data").bool("deleted").orElse(false), remedy);
    } catch (XException e) {
      return Finding.fail(CheckReport.describe(e) + ". " + remedy);
    }
  }
}
