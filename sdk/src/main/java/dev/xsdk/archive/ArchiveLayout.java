package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.xsdk.archive.internal.formats.MisplacedKeys;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the files to read in a zip, in a folder, or beside a file of X's account export. */
final class ArchiveLayout {
  private static final List<String> EXPORT_FOLDERS =
      List.of("", "data/", "data/js/tweets/", "js/tweets/", "tweets/");

  /** Before 2022 the name was tweet.js. Posts in Communities are in no other file. */
  private static final Pattern TWEETS = script("tweets?|community-tweet");

  private static final Pattern ACCOUNT = script("manifest|account|profile|(deleted-)?note-tweet");
  private static final Pattern PART = Pattern.compile("(.*?)(?:-part([0-9]{1,6}))?\\.js");
  private static final Pattern GRAILBIRD = Pattern.compile("(.*/)?[0-9]{4}_[0-9]{2}\\.js");
  private static final Pattern JSON = Pattern.compile("(?is).*\\.(json|jsonl|ndjson)(\\.gz)?");
  private static final Comparator<String> PART_ORDER =
      Comparator.comparing((String path) -> !path.contains("community-") ? 0 : 1)
          .thenComparing(ArchiveLayout::stem)
          .thenComparingInt(ArchiveLayout::partNumber);

  private final Charset charset;
  private final Consumer<ArchiveException> onFault;
  private final List<ArchiveFile> files = new ArrayList<>();
  private @Nullable ZipEntries zip;

  /** {@code onFault} gets what is wrong with the files around the tweets, and may throw. */
  ArchiveLayout(Charset charset, Consumer<ArchiveException> onFault) {
    this.charset = charset;
    this.onFault = onFault;
  }

  /** The files of tweets that a path stands for, in order. There is at least one. */
  List<ArchiveFile> find(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      addExports(scriptsIn(path, EXPORT_FOLDERS));
      if (files.isEmpty()) {
        throw new IOException(
            "it is a folder without X's account export, which has data/tweets.js or"
                + " data/js/tweets. Open each of its files by itself");
      }
    } else if (Files.isRegularFile(path) && isZip(path)) {
      zip = new ZipEntries(path);
      addZip(zip.files);
    } else if (Files.isRegularFile(path) && isExportScript(path)) {
      addWithParts(path);
    } else {
      files.add(new ArchiveFile(path));
    }
    return files;
  }

  /** Closes the zip, if there is one. */
  void close() {
    FileRecords.release(zip);
  }

  /** Lists only these subfolders, since any folder may be given. Each ends in a slash, or is "". */
  private static Map<String, ArchiveFile> scriptsIn(Path root, List<String> subfolders)
      throws IOException {
    Map<String, ArchiveFile> scripts = new TreeMap<>();
    for (String subfolder : subfolders) {
      if (Files.isDirectory(root.resolve(subfolder))) {
        try (DirectoryStream<Path> found =
            Files.newDirectoryStream(root.resolve(subfolder), "*.js")) {
          for (Path file : found) {
            if (Files.isRegularFile(file)) {
              scripts.put(subfolder + file.getFileName(), new ArchiveFile(file));
            }
          }
        } catch (DirectoryIteratorException e) {
          throw e.getCause();
        }
      }
    }
    return scripts;
  }

  private void addZip(Map<String, ArchiveFile> entries) throws IOException {
    addExports(entries);
    Set<String> paths = entries.keySet();
    if (files.isEmpty()) {
      paths.stream()
          .filter(path -> paths.size() == 1 || JSON.matcher(path).matches())
          .forEach(path -> files.add(entries.get(path)));
    }
    if (files.isEmpty()) {
      throw new IOException(
          paths.contains("xl/workbook.xml")
              ? "it seems to be an Excel workbook, and only JSON is read"
              : "it is a zip with neither the tweets.js of X's account export nor JSON files. It"
                  + " starts with "
                  + paths.stream().limit(5).map(MisplacedKeys::quoted).toList());
    }
  }

  private void addExports(Map<String, ArchiveFile> source) {
    Set<String> paths = source.keySet();
    Set<String> folders = new TreeSet<>();
    paths.stream().filter(TWEETS.asMatchPredicate()).forEach(path -> folders.add(folder(path)));
    for (String folder : folders) {
      Map<String, ArchiveFile> beside = new TreeMap<>(source);
      beside.keySet().removeIf(path -> !folder(path).equals(folder));
      addExport(beside, TWEETS.asMatchPredicate(), true);
    }
    // The export lists its newest tweets first.
    paths.stream()
        .filter(GRAILBIRD.asMatchPredicate())
        .sorted(Comparator.reverseOrder())
        .forEach(path -> files.add(source.get(path)));
  }

  /** A first part, such as tweets.js, stands for all parts. A later one stands for itself. */
  private void addWithParts(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    Path folder = Objects.requireNonNullElse(file.getParent(), file.getFileSystem().getPath(""));
    Map<String, ArchiveFile> beside =
        scriptsIn(folder, Files.isReadable(folder) ? List.of("") : List.of());
    beside.put(name, new ArchiveFile(file));
    boolean first = name.equals(stem(name) + ".js");
    addExport(beside, path -> path.equals(name) || (first && stem(path).equals(stem(name))), first);
  }

  private void addExport(
      Map<String, ArchiveFile> beside, Predicate<String> wanted, boolean allParts) {
    ExportAccount account = new ExportAccount();
    beside.replaceAll((path, file) -> new ArchiveFile(file.name(), file.opener(), account));
    List<String> parts = beside.keySet().stream().filter(wanted).sorted(PART_ORDER).toList();
    Set<String> expected = new TreeSet<>();
    beside.forEach(
        (path, file) -> {
          if (ACCOUNT.matcher(path).matches() && !parts.contains(path)) {
            readAccountFile(file, folder(path), expected);
          }
        });
    for (String path : parts) {
      int before = partNumber(path) - 1;
      if (before >= 0) {
        expected.add(stem(path) + (before == 0 ? "" : "-part" + before) + ".js");
      }
      files.add(beside.get(path));
    }
    for (String path : expected) {
      if (allParts && wanted.test(path) && !parts.contains(path)) {
        var missing = new BadRecordException("this part of the export is missing.");
        String neighbour = files.get(files.size() - 1).name();
        String where =
            neighbour.substring(0, neighbour.length() - parts.get(parts.size() - 1).length());
        onFault.accept(ArchiveException.of(where + path.replaceAll("\\p{C}", "?"), 0, missing));
      }
    }
  }

  /** Also adds the parts of the tweets that a manifest lists to {@code expected}. */
  private void readAccountFile(ArchiveFile file, String folder, Set<String> expected) {
    try (InputStream in = file.opener().open()) {
      Utf8Input text = Utf8Input.open(in, charset);
      RecordSplitter splitter = new RecordSplitter(text);
      for (boolean more = true; more && !file.account().isFull(); ) {
        try {
          RawRecord raw = splitter.next();
          more = raw != null;
          if (raw != null) {
            text.check(raw.json(), 0, raw.json().length);
            JsonObject entry = parse(raw);
            file.account().add(entry);
            for (JsonObject part : entry.object("dataTypes").object("tweets").objects("files")) {
              String path = part.string("fileName").orElse("");
              expected.add(folder + path.substring(folder(path).length()));
            }
          }
        } catch (BadRecordException bad) {
          // A web site's folder may have a profile.js or a manifest.js of its own.
          if (!splitter.variable().matches("window\\.(YTD\\..*|__THAR_CONFIG)")
              && !file.name().contains("note-tweet")) {
            return;
          }
          onFault.accept(ArchiveException.of(file.name(), splitter.line(), bad));
        }
      }
    } catch (IOException e) {
      throw ArchiveException.unreadable(file.name(), 0, e);
    }
  }

  private static JsonObject parse(RawRecord raw) throws BadRecordException {
    try {
      return Json.parse(raw.json()) instanceof JsonObject entry ? entry : JsonObject.empty();
    } catch (DecodeException e) {
      throw new BadRecordException(String.valueOf(e.getMessage()), null, e);
    }
  }

  private static boolean isZip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(4), ISO_8859_1);
      return start.equals(ZipEntries.SIGNATURE) || start.equals("PK\5\6");
    }
  }

  private boolean isExportScript(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(Utf8Input.open(in, charset).bytes.readNBytes(32), ISO_8859_1);
      return start.matches("(?s)(\357\273\277)?\\s*window\\.YTD\\..*");
    } catch (EOFException cutShort) {
      return false;
    }
  }

  private static Pattern script(String names) {
    return Pattern.compile("(.*/)?(" + names + ")(-part[0-9]{1,6})?\\.js");
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static String stem(String path) {
    Matcher part = PART.matcher(path);
    return part.matches() ? part.group(1) : path;
  }

  private static int partNumber(String path) {
    Matcher part = PART.matcher(path);
    return part.matches() && part.group(2) != null ? Integer.parseInt(part.group(2)) : 0;
  }
}
