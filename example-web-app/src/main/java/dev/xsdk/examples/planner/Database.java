package dev.xsdk.examples.planner;

import java.sql.Types;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The app's own tables. */
@Component
class Database {
  enum Status {
    SCHEDULED,
    POSTED,
    /** It failed for now, and will be tried again. */
    DELAYED,
    /** The customer must connect again or unlock their account. */
    BLOCKED,
    REFUSED
  }

  record Post(
      String id,
      String userId,
      String text,
      boolean hasPicture,
      long due,
      Status status,
      @Nullable String tweetId) {}

  record Mention(String tweetId, String author, String text) {}

  private static final String POSTS =
      "SELECT id, user_id, text, picture IS NOT NULL AS has_picture, due, status, tweet_id FROM posts";

  private final JdbcClient jdbc;

  Database(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  void addPost(String id, String userId, String text, byte[] picture, Instant due) {
    var bytes = new SqlParameterValue(Types.BINARY, picture.length == 0 ? null : picture);
    jdbc.sql("INSERT INTO posts VALUES (?, ?, ?, ?, ?, 'SCHEDULED', NULL)")
        .params(id, userId, text, bytes, due.toEpochMilli())
        .update();
  }

  Optional<Post> post(String id) {
    return jdbc.sql(POSTS + " WHERE id = ?").param(id).query(Post.class).optional();
  }

  Optional<byte[]> picture(String postId) {
    return jdbc.sql("SELECT picture FROM posts WHERE id = ? AND picture IS NOT NULL")
        .param(postId)
        .query((row, number) -> row.getBytes(1))
        .optional();
  }

  List<Post> postsOf(String userId) {
    return jdbc.sql(POSTS + " WHERE user_id = ? ORDER BY due DESC LIMIT 100")
        .param(userId)
        .query(Post.class)
        .list();
  }

  void update(String postId, Status status, @Nullable String tweetId) {
    jdbc.sql("UPDATE posts SET status = ?, tweet_id = ? WHERE id = ? AND status <> 'POSTED'")
        .params(status.name(), tweetId, postId)
        .update();
  }

  void addMention(String userId, String tweetId, String author, String text) {
    jdbc.sql("INSERT INTO mentions VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING")
        .params(userId, Long.parseLong(tweetId), author, text)
        .update();
  }

  List<Mention> mentionsOf(String userId) {
    return jdbc.sql("SELECT * FROM mentions WHERE user_id = ? ORDER BY tweet_id DESC LIMIT 100")
        .param(userId)
        .query(Mention.class)
        .list();
  }

  void forget(String userId) {
    jdbc.sql("DELETE FROM posts WHERE user_id = ?").param(userId).update();
    jdbc.sql("DELETE FROM mentions WHERE user_id = ?").param(userId).update();
  }
}
