package dev.xsdk.cli;

import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.v2.UsersMentionsRequest;
import dev.xsdk.v2.UsersTweetsRequest;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetExclusion;
import dev.xsdk.v2.model.TweetPage;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves one of a user's timelines. */
abstract class TimelineCommand extends SavingCommand {
  @Parameters(
      index = "0",
      paramLabel = "USER",
      description = "A username, a link or an id. Put @ before a username of only digits.")
  String user = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Mixin Window window = new Window();
  @Mixin Expansions expansions = new Expansions();

  abstract PagedRequest<?, TweetPage, Tweet> request(String userId);

  @Override
  final void run() throws IOException {
    Path target = Outputs.file(file);
    String id =
        user.matches("[0-9]+") ? user : client().users().byUsername(user).execute().data().id();
    var request = request(id);
    Job job = new Job(request.operation().name() + " of the user " + id, "tweets", target);
    save(job, writer -> writer.appendAll(request));
  }

  @Command(name = "timeline", description = "Saves a user's tweets.")
  static final class Tweets extends TimelineCommand {
    @Option(names = "--exclude-retweets", description = "Leave out retweets.")
    boolean noRetweets;

    @Option(names = "--exclude-replies", description = "Leave out replies.")
    boolean noReplies;

    @Override
    UsersTweetsRequest request(String userId) {
      UsersTweetsRequest request =
          window.on(
              client().users().tweets(userId),
              UsersTweetsRequest::startTime,
              UsersTweetsRequest::endTime,
              UsersTweetsRequest::sinceId,
              UsersTweetsRequest::untilId);
      request = noRetweets ? request.exclude(TweetExclusion.RETWEETS) : request;
      request = noReplies ? request.exclude(TweetExclusion.REPLIES) : request;
      return request.select(expansions.fields()).maxResults(100).limit(most());
    }
  }

  @Command(name = "mentions", description = "Saves the tweets that mention a user.")
  static final class Mentions extends TimelineCommand {
    @Override
    UsersMentionsRequest request(String userId) {
      UsersMentionsRequest request =
          window.on(
              client().users().mentions(userId),
              UsersMentionsRequest::startTime,
              UsersMentionsRequest::endTime,
              UsersMentionsRequest::sinceId,
              UsersMentionsRequest::untilId);
      return request.select(expansions.fields()).maxResults(100).limit(most());
    }
  }
}
