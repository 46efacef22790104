package dev.xsdk.cli;

import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.archive.IdFile;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.paging.LookupRequest;
import dev.xsdk.v2.model.Envelope;
import dev.xsdk.v2.model.UserField;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks up the ids in a file, and names those that gave nothing. */
abstract class LookupCommand extends SavingCommand {
  private static final int REASONS_SHOWN = 5;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "IDS",
      description = "A file with one on each line, or a table. Default: the input.")
  Path source = Inputs.STANDARD;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Option(
      names = "--max-results",
      paramLabel = "N",
      converter = Arguments.Count.class,
      description = "The most ids in one request (default: 100).")
  int pageSize = 100;

  private final List<String> reasons = new ArrayList<>();
  private int idCount;

  final void lookUp(
      IdFile ids,
      String job,
      String unit,
      Function<List<String>, LookupRequest<?, ? extends Model>> lookup)
      throws IOException {
    idCount = ids.size();
    save(
        new Job(job, unit, file),
        writer -> writer.lookupSize(pageSize).appendAll(ids, most(), lookup));
  }

  @Override
  final long done(ArchiveWriter writer) {
    return writer.checkpoint().filter(text -> text.matches("[0-9]+")).map(Long::valueOf).orElse(0L);
  }

  @Override
  final long total() {
    return idCount;
  }

  @Override
  final void saved(Model response) {
    if (reasons.size() < REASONS_SHOWN && response instanceof Envelope page) {
      page.errors().stream()
          // The others are about what an expansion refers to.
          .filter(error -> error.parameter().orElse("").matches("ids|usernames"))
          .limit(REASONS_SHOWN - reasons.size())
          .forEach(error -> reasons.add(ErrorDetail.of(error.toJsonObject()).message()));
    }
  }

  @Override
  final void report(Job job, ArchiveWriter writer, long added) {
    super.report(job, writer, added);
    long missing = done(writer) - writer.itemCount();
    if (missing > 0) {
      terminal.note(
          "%s of %s could not be fetched. Each line of JSON says why under \"errors\"."
              .formatted(missing, done(writer)));
      reasons.forEach(reason -> terminal.note("  " + reason));
    }
  }

  @Command(name = "hydrate", description = "Saves the tweets whose ids or links are in a file.")
  static final class Hydrate extends LookupCommand {
    @Mixin Expansions expansions = new Expansions();

    @Override
    void run() throws IOException {
      IdFile ids = Inputs.read(source, terminal, IdFile::tweets, IdFile::tweets);
      FieldSelection fields = expansions.fields();
      var tweets = client().tweets();
      lookUp(ids, ids.fingerprint(), "tweets", some -> tweets.lookup(some).select(fields));
    }
  }

  @Command(name = "users", description = "Saves the users whose ids or usernames are in a file.")
  static final class Users extends LookupCommand {
    private static final FieldSelection FIELDS =
        FieldSelection.of(
            UserField.CREATED_AT,
            UserField.DESCRIPTION,
            UserField.ENTITIES,
            UserField.LOCATION,
            UserField.PROFILE_IMAGE_URL,
            UserField.PROTECTED,
            UserField.PUBLIC_METRICS,
            UserField.URL,
            UserField.VERIFIED,
            UserField.VERIFIED_TYPE,
            UserField.WITHHELD);

    @Option(names = "--usernames", description = "The file has usernames or links, not ids.")
    boolean byName;

    @Override
    void run() throws IOException {
      IdFile ids =
          byName
              ? Inputs.read(source, terminal, IdFile::usernames, IdFile::usernames)
              : Inputs.read(source, terminal, IdFile::users, IdFile::users);
      var users = client().users();
      lookUp(
          ids,
          "the users of " + ids.fingerprint(),
          "users",
          some ->
              byName ? users.byUsernames(some).select(FIELDS) : users.lookup(some).select(FIELDS));
    }
  }
}
