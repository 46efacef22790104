package dev.xsdk.testkit.internal.server;

import static dev.xsdk.testkit.internal.wire.ResponseJson.length;

import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.InputRule;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.json.ListCodec;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.OpenEnum;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Vocabulary;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Refuses the parameters that X would, going by the catalogue. */
final class ParameterValidator {
  private static final String NOT_ALLOWED = "is not one of the allowed values";
  private static final String NOT_DEFINED =
      ": is not defined in the schema and the schema does not allow additional properties";

  private ParameterValidator() {}

  static void check(ParsedRequest in, Endpoint<?> endpoint) {
    if (!in.isLegacy()) { // v1.1 ignores what it does not know.
      refuseUnknown(in, endpoint);
    }
    for (Param param : endpoint.params()) {
      Object value = value(in, param);
      if (value != null && param.codec() != null) {
        check(in, endpoint, param, param.codec(), value);
      }
    }
    endpoint.rules().forEach(rule -> check(in, endpoint, rule));
  }

  /** Refuses what the client would have refused, or would have corrected before sending. */
  private static void check(ParsedRequest in, Endpoint<?> endpoint, InputRule rule) {
    Function<String, String> given = name -> Objects.toString(value(in, endpoint.param(name)), "");
    if (rule instanceof InputRule.Cap cap
        && given.apply(cap.name()).matches("[0-9]{1,9}")
        && Long.parseLong(given.apply(cap.name())) > cap.max()
        && List.of(given.apply(cap.list()).split(",", -1)).contains(cap.item())) {
      String complaint = "is over " + cap.max() + ", the most with " + cap.item();
      throw invalid(in, endpoint.param(cap.name()), given.apply(cap.name()), complaint);
    }
    if (rule instanceof InputRule.Omit omit && given.apply(omit.name()).equals(omit.value())) {
      throw invalid(in, endpoint.param(omit.name()), omit.value(), NOT_ALLOWED);
    }
    if (rule instanceof InputRule.Refuse no && given.apply(no.name()).equals(no.value())) {
      throw invalid(in, endpoint.param(no.name()), no.value(), NOT_ALLOWED);
    }
    if (rule instanceof InputRule.Require require
        && require.when().stream().anyMatch(name -> !given.apply(name).isEmpty())
        && require.anyOf().stream().allMatch(name -> given.apply(name).isEmpty())) {
      throw invalid(in, endpoint.param(require.anyOf().get(0)), "", "is missing, but is required");
    }
  }

  /** What a request gives for a parameter outside its path. */
  static @Nullable Object value(ParsedRequest in, Param param) {
    if (param.location() == Param.Location.QUERY) {
      return in.query().get(param.wire());
    }
    if (param.location() != Param.Location.BODY) {
      return null;
    }
    Object value = in.json();
    for (String key : param.path()) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value != null
        ? value
        : in.form().getOrDefault(param.wire(), in.parts().get(param.wire()));
  }

  private static void refuseUnknown(ParsedRequest in, Endpoint<?> endpoint) {
    Set<String> query = names(endpoint, Param.Location.QUERY);
    if (endpoint.name().startsWith("tweets.") && query.contains("next_token")) {
      query.add("pagination_token");
    }
    for (String name : in.query().keySet()) {
      if (!query.contains(name)) {
        String sent = asSent(in, name);
        String message = "The query parameter [%s] is not one of [%s]";
        throw Refusal.invalid(
            sent, in.param(name), message.formatted(sent, String.join(",", query)));
      }
    }
    Set<String> body = names(endpoint, Param.Location.BODY);
    for (String name : in.json().keySet()) {
      if (!body.contains(name)) {
        String path = "$." + name;
        throw Refusal.invalid(path, String.valueOf(in.json().get(name)), path + NOT_DEFINED);
      }
    }
  }

  private static Set<String> names(Endpoint<?> endpoint, Param.Location location) {
    return endpoint.params().stream()
        .filter(param -> param.location() == location)
        .map(param -> param.path().get(0))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static void check(
      ParsedRequest in, Endpoint<?> endpoint, Param param, Codec<?> codec, Object given) {
    Object plain =
        codec instanceof ListCodec<?> && given instanceof String joined
            ? List.of(joined.split(",", -1))
            : given;
    Object value = Json.convert(plain, codec);
    double min = param.bounds().min();
    double max = param.bounds().max();
    Endpoint.Batch batch = endpoint.batch();
    if (batch != null && batch.param().equals(param.name())) {
      max = batch.size();
    }
    double measure;
    if (value instanceof Number number) {
      measure = number.doubleValue();
    } else if (value instanceof String text) {
      measure = length(text);
    } else if (value instanceof List<?> items) {
      items.forEach(item -> checkItem(in, param, item));
      measure = items.size();
    } else {
      if (value == null && Double.isFinite(min)) {
        throw invalid(in, param, given, "is not valid");
      }
      refuseUnknownConstant(in, param, value);
      return;
    }
    if (measure < min || measure > max) {
      String bounds =
          Double.isInfinite(max)
              ? "at least " + (long) min
              : "between " + (long) Math.max(min, 0) + " and " + (long) max;
      String complaint = value instanceof Number ? "is not " : "does not have a length of ";
      throw invalid(in, param, given, complaint + bounds);
    }
  }

  private static void checkItem(ParsedRequest in, Param param, @Nullable Object item) {
    refuseUnknownConstant(in, param, item);
    Param.Bounds bounds = param.itemBounds();
    if (item instanceof String text
        && (length(text) < bounds.min() || length(text) > bounds.max())) {
      boolean tooLong = length(text) > bounds.max();
      throw invalid(
          in, param, text, tooLong ? "is longer than " + (long) bounds.max() : "is too short");
    }
  }

  private static String asSent(ParsedRequest in, String name) {
    return name.equals(Vocabulary.TWEET_FIELDS) && in.url().queryParameter(name) == null
        ? Vocabulary.POST_FIELDS
        : name;
  }

  private static void refuseUnknownConstant(ParsedRequest in, Param param, @Nullable Object value) {
    if (value instanceof OpenEnum constant && !constant.isKnown()) {
      throw invalid(in, param, constant, NOT_ALLOWED);
    }
  }

  private static Refusal invalid(ParsedRequest in, Param param, Object value, String complaint) {
    String name = asSent(in, param.wire());
    String kind = param.location() == Param.Location.QUERY ? "query parameter" : "field";
    return Refusal.invalid(
        name,
        value.toString(),
        "The `" + name + "` " + kind + " value [" + value + "] " + complaint);
  }
}
