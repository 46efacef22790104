package dev.xsdk.testkit.internal.routes;

import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A request for a catalogued operation that has passed the checks common to all of them. */
public record RoutedRequest(ParsedRequest in, Endpoint<?> endpoint, Caller caller) {
  /** The signed-in user, or null for the app. */
  @Nullable Account viewer() {
    return caller.account();
  }

  /** The signed-in user, for an operation that takes no app token. */
  Account user() {
    return Objects.requireNonNull(caller.account(), "This operation needs a user");
  }

  /** The signed-in user, who must be the one that the path names first. */
  Account self() {
    if (!path(0).equals(user().id)) {
      String rule = "must be the same as the authenticating user [" + user().id + "]";
      throw Refusal.badValue("id", path(0), rule);
    }
    return user();
  }

  /** The value of the path's placeholder at an index. */
  String path(int index) {
    List<String> template = List.of(endpoint.path().substring(1).split("/", -1));
    return IntStream.range(0, template.size())
        .filter(i -> template.get(i).startsWith("{"))
        .mapToObj(in.url().pathSegments()::get)
        .toList()
        .get(index);
  }

  /** Such a value that must be a numeric id. */
  String id(int index) {
    return checkId("id", path(index));
  }

  static String checkId(String name, String id) {
    if (!id.matches("[0-9]{1,19}")) {
      throw Refusal.badValue(name, id, "is not valid");
    }
    return id;
  }

  String param(String name) {
    return in.param(name);
  }

  String required(String name) {
    String value = body().string(name).orElse(param(name));
    if (value.isEmpty()) {
      throw Refusal.invalid(name, "", "The `" + name + "` parameter can not be empty");
    }
    return value;
  }

  long number(String name) {
    return Long.parseLong(checkId(name, required(name)));
  }

  List<String> list(String name) {
    return param(name).isEmpty() ? List.of() : List.of(param(name).split(",", -1));
  }

  Optional<Instant> time(String name) {
    try {
      return Optional.ofNullable(in.query().get(name)).map(Instant::parse);
    } catch (DateTimeParseException e) {
      throw invalid(name, "The `" + name + "` query parameter is not an RFC 3339 date-time");
    }
  }

  /** Refuses the value that this request has for a parameter. */
  Refusal invalid(String name, String message) {
    return Refusal.invalid(name, param(name), message);
  }

  JsonObject body() {
    return in.json();
  }

  /** The page size that was asked for, or the one that X assumes. */
  int pageSize() {
    Endpoint.Paging paging = endpoint.paging();
    if (paging == null || paging.size() == null) {
      return Integer.MAX_VALUE - 1;
    }
    Param size = endpoint.param(paging.size());
    if (in.query().containsKey(size.wire())) {
      return (int) number(size.wire());
    }
    return size.bounds().assumed() > 0 ? (int) size.bounds().assumed() : 100;
  }
}
