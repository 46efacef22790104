package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

final class Samples {
  static final String TEXT = "café 😀 }{ \\\" ] \\\\";

  /** What a reading with skipping gave. */
  record Outcome(List<ArchiveRecord> records, List<ArchiveException> faults) {
    List<String> ids() {
      return records.stream().flatMap(r -> r.tweets().stream()).map(t -> t.id()).toList();
    }

    List<Long> lines() {
      return records.stream().map(ArchiveRecord::line).toList();
    }

    List<Long> badLines() {
      return faults.stream().map(ArchiveException::line).toList();
    }
  }

  private Samples() {}

  static String tweet(int id) {
    return "{\"id_str\":\""
        + id
        + "\",\"text\":\""
        + TEXT
        + "\",\"contributors\":[1,2],\"user\":{\"id\":7}}";
  }

  /** Seven lines. */
  static String pretty(int id) {
    return "{\n  \"id_str\": \""
        + id
        + "\",\n  \"user\": {\n    \"id\": 7\n  },\n  \"text\": \"hi\"\n}";
  }

  static Outcome read(String text) {
    return read(text.getBytes(UTF_8));
  }

  static Outcome read(byte[] bytes) {
    return read(Archive.builder(), new ByteArrayInputStream(bytes));
  }

  static Outcome read(Archive.Builder builder, InputStream input) {
    List<ArchiveException> faults = new ArrayList<>();
    try (Archive archive = builder.skipBadRecords(faults::add).open(input)) {
      return new Outcome(archive.stream().toList(), faults);
    }
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  /** As a slow pipe would: a byte at a time, with none ever said to be available. */
  static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(1, length));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
