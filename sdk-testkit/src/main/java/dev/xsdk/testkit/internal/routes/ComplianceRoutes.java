package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Batch compliance: jobs, and the storage that their pre-signed URLs point to. */
public final class ComplianceRoutes extends Routes {
  public static final String STORAGE = "/storage/compliance";

  private static final Duration UPLOAD_WINDOW = Duration.ofMinutes(15);
  private static final Duration PROCESSING = Duration.ofSeconds(5);

  /** {@code json} lacks the status, which follows the clock. */
  private record Job(
      JsonObject json, Instant createdAt, @Nullable Instant uploadedAt, String results) {}

  private final Map<String, Job> jobs = new LinkedHashMap<>();

  ComplianceRoutes(Router router) {
    super(router);

    on("compliance.createJob", this::create);
    on("compliance.job", r -> Response.ok("data", json(named(r))));
    on("compliance.jobs", this::list);
  }

  /** Takes a job's ids. Each one that the fake does not have is reported as deleted. */
  public Response upload(ParsedRequest in) {
    Job job = stored(in);
    if (job == null || status(job).equals("expired")) {
      return denied();
    }
    boolean tweets = text(job.json, "type").equals("tweets");
    String now = iso(state.time.now());

    StringBuilder results = new StringBuilder();
    for (String id :
        in.body().lines().map(String::strip).filter(line -> !line.isEmpty()).toList()) {
      String reason = reasonToDelete(id, tweets);
      if (reason != null) {
        JsonObject line = obj("id", id, "action", "delete", "created_at", now, "redacted_at", now);
        results.append(line.with("reason", reason)).append('\n');
      }
    }
    jobs.put(
        in.param("job"), new Job(job.json, job.createdAt, state.time.now(), results.toString()));
    return Response.verbatim(200, "");
  }

  private @Nullable String reasonToDelete(String id, boolean isTweet) {
    Post post = isTweet ? state.posts.find(id) : null;
    Account owner = state.accounts.get(post != null ? post.authorId : id);
    if (isTweet ? post == null : owner == null) {
      return "deleted";
    }
    if (owner == null || owner.showsTweetsTo(null)) {
      return null;
    }
    return owner.suspended ? "suspended" : "protected";
  }

  public Response download(ParsedRequest in) {
    Job job = stored(in);
    return job == null || !status(job).equals("complete")
        ? denied()
        : Response.of(200, "text/plain; charset=utf-8", job.results);
  }

  /** Storage is another company's, and refuses X's credentials. */
  private @Nullable Job stored(ParsedRequest in) {
    return in.headers().get("authorization") == null ? jobs.get(in.param("job")) : null;
  }

  private static Response denied() {
    return Response.of(403, "application/xml", "<Error><Code>AccessDenied</Code></Error>");
  }

  private Job named(RoutedRequest request) {
    return Lookups.existing(jobs.get(request.id(0)), "compliance_job", "id", request.path(0));
  }

  private Response create(RoutedRequest request) {
    String id = state.ids.next();
    Instant now = state.time.now();
    HttpUrl asked = request.in().url();
    // A client that still names X's host diverts only HTTPS to the fake.
    String scheme = ParsedRequest.X_HOSTS.contains(asked.host()) ? "https" : asked.scheme();
    String url =
        asked.newBuilder().scheme(scheme).encodedPath(STORAGE).query("job=" + id).toString();
    JsonObject json =
        obj(
            "id", id,
            "type", request.required("type"),
            "name", request.body().get("name"),
            "resumable", request.body().bool("resumable").orElse(false),
            "created_at", iso(now),
            "upload_url", url,
            "upload_expires_at", iso(now.plus(UPLOAD_WINDOW)),
            "download_url", url,
            "download_expires_at", iso(now.plus(Duration.ofDays(7))));
    Job job = new Job(json, now, null, "");
    jobs.put(id, job);
    return Response.ok("data", json(job));
  }

  private Response list(RoutedRequest request) {
    String type = request.required("type");
    List<JsonObject> found =
        jobs.values().stream()
            .map(this::json)
            .filter(job -> text(job, "type").equals(type))
            .filter(job -> List.of("", text(job, "status")).contains(request.param("status")))
            .toList();
    return Response.list(found);
  }

  private JsonObject json(Job job) {
    return job.json.with("status", status(job));
  }

  private String status(Job job) {
    Instant now = state.time.now();
    if (job.uploadedAt == null) {
      return now.isAfter(job.createdAt.plus(UPLOAD_WINDOW)) ? "expired" : "created";
    }
    return now.isBefore(job.uploadedAt.plus(PROCESSING)) ? "in_progress" : "complete";
  }
}
