package dev.xsdk.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;

/** Puts drawings into a page in place of the samples' pictures, so that the page loads nothing. */
public final class SamplePictures {
  /** No server has these pictures. A tweet's own quotes are escaped. */
  private static final Pattern SAMPLE_PICTURE =
      Pattern.compile("(?<= (?:src|poster)=\")https://images\\.example/[^\"]*");

  private static final String DRAWING =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="600" height="400">
      <rect width="600" height="400" fill="hsl(%s 60%% 58%%)"/>
      <circle cx="380" cy="170" r="55" fill="#fff3d1"/>
      <path d="M0 290 150 150 310 280 430 210 600 300V400H0Z" opacity=".3"/>
      <path d="M0 350Q200 240 380 330T600 310V400H0Z" opacity=".4"/></svg>
      """;

  private SamplePictures() {}

  /** The HTML with a drawing for each picture of a sample. */
  public static String embedIn(String cards) {
    return SAMPLE_PICTURE
        .matcher(cards)
        .replaceAll(
            url ->
                "data:image/svg+xml;base64,"
                    + Base64.getEncoder().encodeToString(svg(url.group())));
  }

  /** The drawing of that name, or else hills in a colour that the address picks. */
  private static byte[] svg(String url) {
    String name = url.substring(url.lastIndexOf('/') + 1);
    try (InputStream in =
        name.matches("[a-z-]+\\.svg")
            ? SamplePictures.class.getResourceAsStream("pictures/" + name)
            : null) {
      return in != null
          ? in.readAllBytes()
          : DRAWING.formatted(Math.floorMod(url.hashCode(), 360)).getBytes(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
