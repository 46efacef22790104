package dev.xsdk.examples.planner;

import dev.xsdk.XClient;
import dev.xsdk.accounts.AccountEvent;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.events.TweetEvent;
import dev.xsdk.examples.planner.Database.Post;
import dev.xsdk.examples.planner.Database.Status;
import dev.xsdk.tweets.PostOnceRequest;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.model.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Posts for customers, and takes X's events about them. */
@Component
class XWork {
  private final XClient client;
  private final Database database;

  XWork(XClient client, Database database) {
    this.client = client;
    this.database = database;
  }

  /** The scheduler may run this more than once. The key makes it one tweet. */
  void publish(String postId) {
    Post post = database.post(postId).orElse(null);
    if (post == null) {
      return; // Its customer has left.
    }
    TweetsService tweets = client.forAccount(post.userId()).tweets();
    try {
      String tweetId =
          send(tweets.postOnce(postId, tweets.post(post.text())), database.picture(postId));
      database.update(postId, Status.POSTED, tweetId);
    } catch (XException e) {
      if (e.failureKind() == FailureKind.REQUEST) {
        database.update(postId, Status.REFUSED, null);
        return;
      }
      database.update(
          postId, e.failureKind() == FailureKind.ACCOUNT ? Status.BLOCKED : Status.DELAYED, null);
      throw e;
    } catch (IllegalArgumentException notAPicture) {
      database.update(postId, Status.REFUSED, null);
    }
  }

  private static String send(PostOnceRequest request, Optional<byte[]> picture) {
    if (picture.isEmpty()) {
      return request.execute().data().id();
    }
    try {
      Path file = Files.createTempFile("picture", "");
      try {
        return request.attach(Files.write(file, picture.get())).execute().data().id();
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @EventListener
  void on(TweetEvent event) {
    if (event.isMention() || event.isReply()) {
      String author = event.tweet().author().map(User::username).orElse("someone");
      database.addMention(
          event.forUserId().orElseThrow(), event.tweet().id(), author, event.tweet().text());
    }
  }

  @EventListener
  void on(AccountEvent event) {
    if (event.kind() == AccountEvent.Kind.SIGNED_OUT || event.kind() == AccountEvent.Kind.REVOKED) {
      database.forget(event.userId());
    }
  }
}
