package dev.xsdk.it.uploads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.xsdk.XClient;
import dev.xsdk.media.UploadRequest;
import dev.xsdk.testkit.FakeUpload;
import dev.xsdk.v2.model.MediaCategory;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DetectionTest extends Fixture {
  private static final String SRT = "1\n00:00:01,000 --> 00:00:02,000\nCafé\n";

  // The colours, the comment and the pixels all hold the byte that starts a frame.
  private static final String GIF =
      "GIF89a\1\0\1\0\200\0\0,,,,,,!\376\2,,\0!\377\13NETSCAPE2.0\3\1\0\0\0";
  private static final String FRAME = "!\371\4\0\0\0\0\0,\0\0\0\0\1\0\1\0\200,,,,,,\2\2,,\0";

  @Test
  void theTypeComesFromTheBytes() {
    String packet = "G" + "x".repeat(187);
    Map.of(
            PNG,
            "image/png tweet_image",
            "\377\330\377\340",
            "image/jpeg tweet_image",
            "RIFF\n\0\0\0WEBP",
            "image/webp tweet_image",
            "BM\0\0\0\0\0\0\0\0\66\0\0\0(\0\0\0",
            "image/bmp tweet_image",
            "MM\0*",
            "image/tiff tweet_image",
            MP4,
            "video/mp4 tweet_video",
            "\0\0\0\24ftypqt  ",
            "video/quicktime tweet_video",
            "\32E\337\243\237B\202\204webm",
            "video/webm tweet_video",
            packet.repeat(3),
            "video/mp2t tweet_video")
        .forEach(
            (start, expected) ->
                // In chunks, since only they tell the server what the SDK detected.
                assertThat(sent(client.media().upload(file(start, 600)).chunkSize(599)))
                    .isEqualTo(expected));
  }

  @Test
  void aGifIsAnimatedOnlyWithASecondFrame() {
    UploadRequest still = client.media().upload((GIF + FRAME + ";").getBytes(ISO_8859_1));
    UploadRequest moving = client.media().upload((GIF + FRAME + FRAME + ";").getBytes(ISO_8859_1));

    assertThat(sent(still)).isEqualTo("image/gif tweet_image");
    assertThat(sent(moving)).isEqualTo("image/gif tweet_gif");
    assertThat(sent(still.forDirectMessage())).isEqualTo("image/gif dm_image");
    assertThat(sent(moving.forDirectMessage())).isEqualTo("image/gif dm_gif");
  }

  @Test
  void aDamagedGifIsLeftForXToJudge() {
    Random random = new Random(1);
    byte[] whole = (GIF + FRAME + FRAME + ";").getBytes(ISO_8859_1);
    for (int i = 0; i < 30; i++) {
      byte[] damaged = Arrays.copyOf(whole, 7 + random.nextInt(whole.length - 6));
      damaged[6 + random.nextInt(damaged.length - 6)] = (byte) random.nextInt();
      assertThat(sent(client.media().upload(damaged))).startsWith("image/gif tweet_");
    }
  }

  @Test
  void typeAndCategoryCanBeSet() {
    assertThat(sent(client.media().upload(file(MP4, 50)).forDirectMessage()))
        .isEqualTo("video/mp4 dm_video");
    assertThat(
            sent(
                client
                    .media()
                    .upload(file("????", 50))
                    .mediaType("Video/MP4")
                    .mediaCategory(MediaCategory.AMPLIFY_VIDEO)))
        .isEqualTo("video/mp4 amplify_video");
    assertThatIllegalArgumentException()
        .isThrownBy(client.media().upload(file("glTF", 50)).mediaType("model/gltf-binary")::execute)
        .withMessageContaining("mediaCategory()");
  }

  @Test
  void whatXDoesNotTakeIsNamedAndNotSent() throws Exception {
    Map.of(
            "\0\0\0\30ftypheic", "HEIC",
            "\0\0\0\30ftypavif", "AVIF",
            "\0\0\0\30ftypM4A ", "audio",
            "\32E\337\243\243B\202\210matroska", "Matroska",
            "<!DOCTYPE html>", "web page",
            "<?xml version='1.0'?>\n<svg", "SVG",
            "BMW parts list for the spring", "unknown type: it starts with the bytes 42 4d 57 20",
            "", "is empty")
        .forEach(
            (start, cause) ->
                refused(
                    client.media().upload(new ByteArrayInputStream(start.getBytes(ISO_8859_1))),
                    cause));
    Path empty = Files.createFile(folder.resolve("empty.png"));
    refused(client.media().upload(empty), empty + " is empty");
    refused(client.media().upload(folder), "is a folder");
    refused(client.media().upload(folder.resolve("gone.png")), "There is no file");
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void subtitlesGoAsUtf8WhateverTheirMarkedEncoding() throws Exception {
    XClient scripted = open(scripted());
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      reply(200, "{'data':{'id':'5'}}");
      reply(200, "");
      reply(200, "{'data':{'id':'5'}}");
      scripted.media().upload(("\uFEFF\r\n" + SRT).getBytes(Charset.forName(charset))).execute();

      assertThat(server.takeRequest().getBody().utf8())
          .contains("text/srt", "subtitles", "\"total_bytes\":" + SRT.getBytes(UTF_8).length);
      assertThat(server.takeRequest().getBody().utf8()).contains("\r\n\r\n" + SRT + "\r\n--");
      server.takeRequest();
    }
    assertThat(sent(client.media().upload("WEBVTT\n\n".getBytes(UTF_8))))
        .isEqualTo("text/vtt subtitles");
  }

  @Test
  void subtitlesInALegacyCodePageAreRefusedWithTheLine() {
    refused(client.media().upload(SRT.getBytes(ISO_8859_1)), "line 3, is not valid UTF-8");
    refused(client.media().upload(SRT.repeat(120_000).getBytes(UTF_8)), "4 MiB");
  }

  private String sent(UploadRequest request) {
    String id = request.execute().id();
    FakeUpload upload =
        x.uploads().stream().filter(u -> u.id().equals(id)).findFirst().orElseThrow();
    return upload.mediaType() + " " + upload.category();
  }

  private static void refused(UploadRequest request, String cause) {
    assertThatIllegalArgumentException().isThrownBy(request::execute).withMessageContaining(cause);
  }
}
