package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.html;
import static dev.xsdk.codegen.emit.JavaText.javadoc;
import static dev.xsdk.codegen.emit.JavaText.literal;

import dev.xsdk.codegen.spec.Api;
import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Operation.Service;
import dev.xsdk.codegen.spec.Parameter;
import dev.xsdk.codegen.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What the templates of services, of an API's root and of its catalogue need. */
final class ServiceViews {
  private ServiceViews() {}

  static View root(Api api, List<Service> services) {
    String description = html(api.document().get("info").get("description").textOr(""));
    String since = JavaText.since(api.document().get("x-sdk").get("since").textOrNull());
    List<Service> generated = services.stream().filter(service -> !service.extended()).toList();
    return View.of("name", api.root())
        .and("doc", javadoc(0, "The services of " + html(api.title()) + ".", description, since))
        .each("services", generated, ServiceViews::accessor);
  }

  private static View accessor(Service service) {
    return View.of("method", service.name())
        .and("type", service.className())
        .and("doc", javadoc(2, html(service.description()), JavaText.since(service.node())));
  }

  static View service(Service service, List<Operation> operations) {
    List<View> methods = new ArrayList<>();
    for (Operation operation : operations) {
      for (List<Parameter> arguments : operation.overloads()) {
        if (!arguments.isEmpty() && Signatures.takesVarargs(arguments.get(arguments.size() - 1))) {
          methods.add(method(operation, arguments, true));
        }
        methods.add(method(operation, arguments, false));
      }
    }
    return View.of("name", service.className())
        .and("operations", service.operationsClass())
        .and("extended", service.extended())
        .and("doc", javadoc(0, html(service.description()), JavaText.since(service.node())))
        .and("methods", methods);
  }

  static View catalogue(Spec spec, Api api, List<Definition> definitions) {
    List<View> routes = new ArrayList<>();
    for (Operation operation : spec.operationsOf(api)) {
      String endpoint = operation.service().operationsClass() + "." + operation.methodName() + "()";
      routes.add(
          View.of("index", routes.size())
              .and("route", literal(operation.route()))
              .and("endpoint", endpoint));
    }
    List<Definition> read =
        definitions.stream().filter(d -> !(d instanceof Definition.InterfaceModel)).toList();
    return View.of("name", api.catalogue())
        .and("modelPackage", literal(api.modelPackage()))
        .and("routes", routes)
        .and("retirements", EndViews.retirements(api, spec.ends()))
        .each("codecs", read, d -> View.of("type", literal(d.name)).and("codec", d.codec()));
  }

  /** An operation's name as the call that a user writes. */
  static String call(String operationName) {
    return operationName.replace(".", "().");
  }

  private static View method(Operation operation, List<Parameter> arguments, boolean varargs) {
    List<String> declarations = new ArrayList<>();
    List<String> setters = new ArrayList<>();
    List<String> docs = new ArrayList<>();
    docs.add(html(operation.summary() + " " + operation.description()));
    docs.add(html(facts(operation)));
    for (Parameter argument : arguments) {
      boolean spread = varargs && declarations.size() == arguments.size() - 1;
      declarations.add(Signatures.declaration(argument, spread));
      setters.add(Signatures.setter(argument, spread));
      // Javadoc tags do not nest, so an argument's end date goes in as plain text.
      String end =
          EndViews.paragraph(argument.node(), argument.end(), "").replace("@deprecated ", "");
      docs.add("@param " + argument.name() + " " + Signatures.argumentDoc(argument) + " " + end);
    }
    String deprecation = EndViews.tag(operation, arguments);
    docs.add(since(operation, arguments));
    docs.add(deprecation);
    return View.of("method", operation.methodName())
        .and("request", operation.requestClass())
        .and("declarations", String.join(", ", declarations))
        .and("setters", setters)
        .and("deprecated", !deprecation.isEmpty())
        .and("doc", javadoc(2, docs.toArray(String[]::new)));
  }

  /** An overload is as new as the input in which it differs from the first, if that is dated. */
  private static String since(Operation operation, List<Parameter> arguments) {
    List<Parameter> first = operation.overloads().get(0);
    return JavaText.since(
        operation.parameters().stream()
            .filter(p -> p.node().has("x-since") && arguments.contains(p) != first.contains(p))
            .map(Parameter::node)
            .findFirst()
            .orElse(operation.node()));
  }

  private static String facts(Operation operation) {
    StringJoiner facts = new StringJoiner(" ").add("`" + operation.route() + "`.");
    if (!operation.auth().isEmpty()) {
      facts.add("Takes " + EndViews.credentials(operation) + ".");
    }
    if (!operation.scopes().isEmpty()) {
      facts.add("OAuth 2 scopes: `" + String.join(" ", operation.scopes()) + "`.");
    }
    int seconds = operation.minIntervalSeconds();
    if (seconds != 0) {
      facts.add("The client sends at most one such request every " + seconds + " s.");
    }
    if (operation.batch() != null) {
      facts.add("More than " + operation.batch().size() + " are split over several requests.");
    }
    return facts.toString();
  }
}
