package dev.xsdk.cli;

import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.archive.IdFile;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.paging.LookupRequest;
import dev.xsdk.v2.model.UserField;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks up the ids in a file, and counts those that gave nothing. */
final class LookupCommands extends SavingCommands {
  @Option(names = "--max-results", paramLabel = "N")
  int pageSize = 100;

  @Command(name = "hydrate")
  void hydrate(
      @Parameters(paramLabel = "IDS", arity = "0..1", defaultValue = "-") Path source,
      @Mixin Expansions expansions) {
    IdFile ids = Inputs.read(source, terminal, IdFile::tweets, IdFile::tweets);
    FieldSelection fields = expansions.fields();
    var tweets = client().tweets();
    lookUp(ids, ids.fingerprint(), "tweets", some -> tweets.lookup(some).select(fields));
  }

  @Command(name = "users")
  void users(
      @Parameters(paramLabel = "IDS", arity = "0..1", defaultValue = "-") Path source,
      @Option(names = "--usernames") boolean byName) {
    IdFile ids =
        byName
            ? Inputs.read(source, terminal, IdFile::usernames, IdFile::usernames)
            : Inputs.read(source, terminal, IdFile::users, IdFile::users);
    String names =
        "created_at description entities location profile_image_url protected public_metrics url verified verified_type withheld";
    var fields = Stream.of(names.split(" ", -1)).map(UserField::of).toList();
    var users = client().users();
    lookUp(
        ids,
        "the users of " + ids.fingerprint(),
        "users",
        some ->
            byName
                ? users.byUsernames(some).userFields(fields)
                : users.lookup(some).userFields(fields));
  }

  private void lookUp(
      IdFile ids,
      String job,
      String unit,
      Function<List<String>, LookupRequest<?, ? extends Model>> lookup) {
    total = ids.size();
    Consumer<ArchiveWriter> work =
        writer -> {
          writer.lookupSize(pageSize).appendAll(ids, most(), lookup);
          long done = Long.parseLong(writer.checkpoint().orElse("0"));
          if (done > writer.itemCount()) {
            terminal.note(
                "%s of %s could not be fetched. Each line of JSON says why under \"errors\"."
                    .formatted(done - writer.itemCount(), done));
          }
        };
    save(job, unit, work);
  }
}
