package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files of a zip, read where they lie. Nothing is unpacked to disk. */
final class ZipEntries implements Closeable {
  static final String SIGNATURE = "PK\3\4";

  /** By their paths in the zip, with slashes. */
  final Map<String, ArchiveFile> files = new LinkedHashMap<>();

  private final ZipFile zip;

  ZipEntries(Path file) throws IOException {
    try {
      // Names that the zip does not mark as UTF-8 may be in any code page. This one takes them all.
      this.zip = new ZipFile(file.toFile(), ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw new IOException(
          "it is packed with zip, but is cut short, damaged or encrypted (" + e.getMessage() + ")",
          e);
    } catch (UnsupportedOperationException e) {
      throw new IOException("it is packed with zip, which can be read only from a disk", e);
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      // Some Windows tools write backslashes, and macOS adds a hidden twin of each file.
      String path = entry.getName().replace('\\', '/');
      String name = path.substring(path.lastIndexOf('/') + 1);
      if (!name.isEmpty() && !name.startsWith(".") && !path.startsWith("__MACOSX/")) {
        String shown = file + ", " + path.replaceAll("\\p{C}", "?");
        files.putIfAbsent(path, new ArchiveFile(shown, () -> open(entry)));
      }
    }
  }

  /** {@link ZipFile} itself never looks at a checksum. */
  private InputStream open(ZipEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        try {
          int count = super.read(target, offset, length);
          if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("its checksum is wrong");
          }
          return count;
        } catch (ZipException | EOFException e) {
          throw new IOException("the zip data is damaged (" + e.getMessage() + ")", e);
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
