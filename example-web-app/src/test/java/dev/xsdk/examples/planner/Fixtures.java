package dev.xsdk.examples.planner;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;

final class Fixtures {
  private Fixtures() {}

  /** A PNG of a colour gradient. */
  static byte[] picture(int width) throws IOException {
    BufferedImage image = new BufferedImage(width, width / 2, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * (width / 2); i++) {
      image.setRGB(i % width, i / width, (i % width) << 16 | (i / width) << 8 | 0xc0);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  /** The test's timeout ends this. */
  static void until(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(100);
    }
  }
}
