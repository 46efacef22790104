package dev.xsdk.examples;

import dev.xsdk.core.text.TweetText;
import dev.xsdk.media.MediaService;
import dev.xsdk.media.UploadRequest;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.UploadedMedia;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Uploads an image with its alt text, and posts a tweet that shows it. */
@Command(
    description = {
      "Uploads an image, and posts a tweet that shows it.",
      "With --live, it posts in public as the user that SignIn --live signed in, and needs TEXT and --image."
    })
public final class PostWithImage extends Example {
  @Parameters(paramLabel = "TEXT", description = "What to post.")
  String[] words = {};

  @Option(names = "--image", paramLabel = "FILE", description = "A photo, GIF or video.")
  @Nullable Path file;

  @Option(names = "--alt", paramLabel = "TEXT", description = "Describes the image in words.")
  @Nullable String alt;

  public static void main(String[] args) {
    new PostWithImage().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    if (live && (words.length == 0 || file == null)) {
      throw new IllegalArgumentException("With --live, give both a text and --image");
    }
    String text = words.length == 0 ? "A sample picture" : String.join(" ", words);
    if (!TweetText.isValid(text)) {
      throw new IllegalArgumentException(
          "The text must fit one tweet: its weighted length is %s of %s"
              .formatted(TweetText.weightedLength(text), TweetText.MAX_LENGTH));
    }

    MediaService media = client().media();
    UploadRequest upload = file != null ? media.upload(file) : media.upload(samplePicture());
    upload = alt == null ? upload : upload.altText(alt);
    UploadedMedia image = upload.onProgress(this::print).execute();

    Tweet tweet = client().tweets().post(text).mediaIds(image.id()).execute().data();
    String where = live ? " on X" : " on FakeX";
    print("Posted tweet " + tweet.id() + " with media " + image.id() + where);
  }
}
