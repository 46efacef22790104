package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.iso;
import static dev.xsdk.testkit.internal.wire.Shapes.obj;
import static dev.xsdk.testkit.internal.wire.Shapes.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Courier;
import dev.xsdk.testkit.internal.state.Hooks;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import okhttp3.HttpUrl;

/** Webhook registration, replay and Account Activity subscriptions. */
final class WebhookRoutes {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuuMMddHHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final World world;
  private final Hooks hooks;

  WebhookRoutes(World world) {
    this.world = world;
    this.hooks = world.hooks;
  }

  void register(Router router) {
    router.unlocked("webhooks.create", this::create);
    router.unlocked("webhooks.validate", this::validate);
    router.on("webhooks.list", v -> list());
    router.on("webhooks.delete", v -> Reply.data("deleted", hooks.byId.remove(hook(v).id) != null));
    router.on("webhooks.replay", this::replay);
    router.on("accountActivity.subscribe", this::subscribe);
    router.on(
        "accountActivity.checkSubscription",
        v -> Reply.data("subscribed", hook(v).subscribers.contains(v.user().id)));
    router.on("accountActivity.subscriptions", v -> subscriptions(hook(v)));
    router.on("accountActivity.unsubscribe", this::unsubscribe);
  }

  private Reply create(Visit visit) {
    String url = visit.required("url");
    HttpUrl target = HttpUrl.parse(url);
    if (target == null || !Courier.isLoopback(target)) {
      throw refused(
          "UrlValidationFailed",
          "FakeX calls only URLs on loopback, such as http://127.0.0.1:8080/webhook");
    }
    challenge(target);
    return world.get(
        () -> {
          if (hooks.byId.values().stream().anyMatch(hook -> hook.url.equals(url))) {
            throw refused("DuplicateUrlFailed", "A webhook is already registered for this URL");
          }
          Hooks.Hook hook = new Hooks.Hook(world.ids.next(), url, target, world.time.now());
          hooks.byId.put(hook.id, hook);
          return Reply.ok("data", hook.json());
        });
  }

  private Reply validate(Visit visit) {
    Hooks.Hook hook = world.get(() -> hook(visit));
    try {
      challenge(hook.target);
    } catch (Refusal failed) {
      world.run(() -> hook.valid = false);
      throw failed;
    }
    world.run(() -> hook.valid = true);
    return Reply.data("valid", true);
  }

  private void challenge(HttpUrl target) {
    String failure = hooks.courier.challenge(target);
    if (failure != null) {
      throw refused("CrcValidationFailed", "The URL failed the CRC: " + failure);
    }
  }

  private Reply list() {
    List<JsonObject> all = hooks.byId.values().stream().map(Hooks.Hook::json).toList();
    return Reply.ok("data", unlessEmpty(all), "meta", obj("result_count", all.size()));
  }

  private Reply replay(Visit visit) {
    Hooks.Hook hook = hook(visit.required("webhook_id"));
    Instant from = minute(visit, "from_date");
    Instant to = minute(visit, "to_date");
    String job = world.ids.next();
    hooks.history.stream()
        .filter(
            past -> past.hook().equals(hook) && !past.at().isBefore(from) && past.at().isBefore(to))
        .forEach(hooks.courier::send);
    JsonObject status =
        obj(
            "webhook_id",
            hook.id,
            "job_state",
            "Complete",
            "job_state_description",
            "Job completed successfully",
            "job_id",
            job);
    hooks.courier.send(
        new Hooks.Delivery(hook, obj("replay_job_status", status).toJson(), world.time.now()));
    return Reply.data("job_id", job, "created_at", iso(world.time.now()));
  }

  private static Instant minute(Visit visit, String name) {
    try {
      return MINUTE.parse(visit.required(name), Instant::from);
    } catch (DateTimeParseException e) {
      throw Refusal.invalid(
          name, visit.required(name), "`" + name + "` must have the form yyyyMMddHHmm");
    }
  }

  private Reply subscribe(Visit visit) {
    if (!hook(visit).subscribers.add(visit.user().id)) {
      throw refused("DuplicateSubscriptionFailed", "This user is already subscribed");
    }
    return Reply.data("subscribed", true);
  }

  private Reply unsubscribe(Visit visit) {
    if (!hook(visit).subscribers.remove(visit.path(1))) {
      throw refused("SubscriptionNotFound", "This user is not subscribed");
    }
    return Reply.data("subscribed", false);
  }

  private static Reply subscriptions(Hooks.Hook hook) {
    return Reply.data(
        "application_id", World.APP_ID,
        "webhook_id", hook.id,
        "webhook_url", hook.url,
        "subscriptions", hook.subscribers.stream().map(id -> obj("user_id", id)).toList());
  }

  private Hooks.Hook hook(Visit visit) {
    return hook(visit.path(0));
  }

  private Hooks.Hook hook(String id) {
    return Lookups.found(
        hooks.byId.get(id), () -> refused("WebhookIdInvalid", "This app has no webhook " + id));
  }

  private static Refusal refused(String reason, String detail) {
    return Refusal.problem(
        400,
        "invalid-request",
        "Invalid Request",
        "One or more parameters to your request was invalid.",
        "errors",
        List.of(obj("message", reason + ": " + detail)));
  }
}
