package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.literal;
import static dev.xsdk.codegen.emit.JavaText.literals;

import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Operation.Service;
import dev.xsdk.codegen.spec.Parameter;
import dev.xsdk.codegen.spec.Rule;
import dev.xsdk.codegen.spec.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each operation's metadata, as calls on the core's {@code Endpoint.Builder}. */
final class EndpointViews {
  private static final Map<String, String> SCHEMES =
      Map.of("bearer", "APP_BEARER", "oauth2", "OAUTH2_USER", "oauth1", "OAUTH1_USER");

  private EndpointViews() {}

  static View of(Service service, List<Operation> operations) {
    return View.of("name", service.operationsClass())
        .each("endpoints", operations, EndpointViews::endpoint);
  }

  private static View endpoint(Operation operation) {
    List<String> route =
        List.of(operation.name(), operation.httpMethod(), operation.host(), operation.path());
    return View.of("method", operation.methodName())
        .and("response", operation.response().java())
        .and("route", literals(route))
        .and("codec", operation.response().codec())
        .and("calls", calls(operation))
        .and("retirements", EndViews.retirements(operation));
  }

  private static List<String> calls(Operation operation) {
    List<String> calls = new ArrayList<>();
    if (!operation.auth().isEmpty()) {
      calls.add("auth(" + schemes(operation.auth()) + ")");
    }
    if (!operation.preferred().isEmpty()) {
      calls.add("prefer(" + schemes(operation.preferred()) + ")");
    }
    if (!operation.scopes().isEmpty()) {
      calls.add("scopes(" + literals(operation.scopes()) + ")");
    }
    if (operation.idempotent()) {
      calls.add("idempotent()");
    }
    if (operation.partial()) {
      calls.add("partial()");
    }
    if (!operation.body().equals("NONE")) {
      calls.add("body(Endpoint.Body." + operation.body() + ")");
    }
    operation.parameters().forEach(parameter -> calls.add("param(" + param(parameter) + ")"));
    for (Rule rule : operation.rules()) {
      calls.add("rule(new InputRule." + rule.kind() + "(" + literals(rule.arguments()) + "))");
    }
    calls.addAll(BillingViews.calls(operation));
    Operation.Paging paging = operation.paging();
    if (paging != null) {
      String style = paging.style().toUpperCase(Locale.ROOT);
      boolean limited = paging.reachItems() + paging.reachDays() != 0;
      String reach = limited ? ", " + paging.reachItems() + ", " + paging.reachDays() : "";
      String inputs = names(paging.param(), paging.size());
      calls.add("paging(Endpoint.Paging.Style." + style + ", " + inputs + reach + ")");
    }
    Operation.Batch batch = operation.batch();
    if (batch != null) {
      calls.add("batch(" + names(batch.param()) + ", " + batch.size() + ")");
    }
    if (operation.minIntervalSeconds() > 0) {
      calls.add("minInterval(" + operation.minIntervalSeconds() + ")");
    }
    Operation.Streaming stream = operation.streaming();
    if (stream != null) {
      String inputs = names(stream.backfill(), stream.partition(), stream.from(), stream.to());
      calls.add("streaming(" + inputs + ")");
    }
    return calls;
  }

  /** Security schemes as constants of the core's {@code AuthScheme}. */
  static String schemes(List<String> names) {
    return names.stream()
        .map(n -> "AuthScheme." + SCHEMES.get(n))
        .collect(Collectors.joining(", "));
  }

  private static String param(Parameter parameter) {
    String presetIf = parameter.node().get("x-send-if").textOrNull();
    boolean wholeSeconds =
        parameter.type() == Type.Scalar.DATE_TIME && parameter.location().equals("query");
    String codec = wholeSeconds ? "TimeCodec.WHOLE_SECONDS" : parameter.type().codec();
    String arguments = literal(parameter.name()) + ", " + codec + ", " + literals(parameter.path());
    return "Param.%s(%s)".formatted(parameter.location(), arguments)
        + JavaText.boundCalls(parameter.bounds())
        + (parameter.assumed() instanceof Integer assumed ? ".assumed(" + assumed + ")" : "")
        + (parameter.preset() == null
            ? ""
            : (parameter.fixed() ? ".fixed(" : ".preset(") + literal(parameter.preset()) + ")")
        + (presetIf == null ? "" : ".presetIf(" + literal(presetIf) + ")");
  }

  private static String names(@Nullable Parameter... parameters) {
    return Stream.of(parameters)
        .map(p -> p == null ? "null" : literal(p.name()))
        .collect(Collectors.joining(", "));
  }
}
