package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;

import dev.xsdk.core.json.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list of accounts. Each set holds user ids, oldest first. */
public final class UserList {
  public final String id;
  public final Account owner;
  public final Set<String> members = new LinkedHashSet<>();
  public final Set<String> followers = new LinkedHashSet<>();
  public final Set<String> pinnedBy = new LinkedHashSet<>();

  private final Instant createdAt;
  private String name = "";
  private String description = "";
  private boolean isPrivate;

  public UserList(String id, Account owner, Instant createdAt) {
    this.id = id;
    this.owner = owner;
    this.createdAt = createdAt;
  }

  /** Takes the settings that a request's body has, and keeps the others. */
  public void update(JsonObject body) {
    name = body.string("name").orElse(name);
    description = body.string("description").orElse(description);
    isPrivate = body.bool("private").orElse(isPrivate);
  }

  /** Whether a user, or for null the app, may see it. */
  public boolean isVisibleTo(@Nullable Account user) {
    return !isPrivate || owner.equals(user);
  }

  /** The v2 list with every field. */
  public JsonObject json() {
    return fields()
        .put("id", id)
        .put("name", name)
        .put("description", description)
        .put("private", isPrivate)
        .put("owner_id", owner.id)
        .put("created_at", iso(createdAt.truncatedTo(ChronoUnit.SECONDS)))
        .put("member_count", members.size())
        .put("follower_count", followers.size())
        .json();
  }
}
