package dev.xsdk.codegen.emit;

import static dev.xsdk.codegen.emit.JavaText.html;
import static dev.xsdk.codegen.emit.JavaText.javadoc;

import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Node;
import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Parameter;
import dev.xsdk.codegen.spec.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the template of a request class needs. */
final class RequestViews {
  private RequestViews() {}

  static View of(Operation operation) {
    String name = operation.requestClass();
    String response = operation.response().java();
    String route = html("The request for `" + operation.route() + "`.");
    View view =
        View.of("name", name)
            .and("response", response)
            .and(
                "doc",
                javadoc(0, html(operation.summary()), route, JavaText.since(operation.node())))
            .and("setters", setters(operation))
            .and("itemsOf", null)
            .and("errorsOf", null)
            .and("nextOf", null)
            .and("idOf", null);
    Operation.Paging paging = operation.paging();
    Operation.Streaming streaming = operation.streaming();
    if (paging != null) {
      return paged(view, operation, paging);
    }
    if (streaming != null) {
      if (streaming.id() != null) {
        String id = eventId(operation, streaming.id());
        view.and(
            "idOf",
            Access.qualifiedId(
                id, "item", operation.response(), streaming.qualifiers(), operation.node()));
      }
      return view.and("base", "StreamRequest<" + name + ", " + response + ">")
          .and("item", response);
    }
    String base = operation.batch() == null ? "Request<" : "LookupRequest<";
    return view.and("base", base + name + ", " + response + ">");
  }

  private static List<View> setters(Operation operation) {
    List<View> setters = new ArrayList<>();
    for (Parameter parameter : operation.parameters()) {
      if (parameter.fixed()
          || operation.overloads().stream().allMatch(arguments -> arguments.contains(parameter))) {
        continue;
      }
      if (Signatures.takesVarargs(parameter)) {
        setters.add(setter(parameter, true));
      }
      setters.add(setter(parameter, false));
    }
    return setters;
  }

  private static View setter(Parameter parameter, boolean varargs) {
    String lead =
        parameter.description().isEmpty() ? html("Sets `" + parameter.wire() + "`.") + " " : "";
    String doc = lead + Signatures.doc(parameter) + Signatures.repetition(parameter);
    String end = EndViews.paragraph(parameter.node(), parameter.end(), "Leave it out.");
    return View.of("method", parameter.name())
        .and("declaration", Signatures.declaration(parameter, varargs))
        .and("set", Signatures.setter(parameter, varargs))
        .and("deprecated", parameter.deprecated())
        .and("doc", javadoc(2, doc, end, JavaText.since(parameter.node())));
  }

  private static View paged(View view, Operation operation, Operation.Paging paging) {
    Type page = operation.response();
    Node node = operation.node();
    Access items = Access.find("page", page, paging.items());
    if (items == null || !(items.type() instanceof Type.ListOf list)) {
      throw node.fail(page.java() + " has no list at '" + paging.items() + "'");
    }
    Type item = list.element();
    String next = paging.next();
    String types = String.join(", ", operation.requestClass(), page.java(), item.java());
    view.and("base", "PagedRequest<" + types + ">")
        .and("item", item.java())
        .and("itemsOf", items.orElse("List.of()"))
        .and("idOf", itemId(item));
    Access errors = Access.find("page", page, "errors");
    if (errors != null
        && errors.type() instanceof Type.ListOf problems
        && problems.element() instanceof Definition problem) {
      view.and("errorsOf", errors.orElse("List.of()")).and("problem", problem.java());
    }
    if (next == null) {
      return view;
    }
    if (paging.style().equals("max_id")) {
      return view.and("idOf", Access.string("item", item, next, node).orElse("null"));
    }
    String token = Access.string("page", page, next, node).orElse("null");
    if (paging.more() == null) {
      return view.and("nextOf", token);
    }
    Access more = Access.find("page", page, paging.more());
    if (more == null || more.type() != Type.Scalar.BOOLEAN) {
      throw node.fail(page.java() + " has no boolean at '" + paging.more() + "'");
    }
    return view.and("nextOf", more.orElse("true") + " ? " + token + " : null");
  }

  private static @Nullable String itemId(Type item) {
    if (item instanceof Definition model) {
      return model.properties.stream()
          .filter(p -> p.name().equals("id") && p.type() == Type.Scalar.STRING)
          .map(p -> Access.string("item", item, p.key(), p.node()).orElse("null"))
          .findFirst()
          .orElse(null);
    }
    return item == Type.Scalar.STRING ? "item" : null;
  }

  /** Where a line is a union, only the cases that have the path have an id. */
  private static String eventId(Operation operation, String path) {
    if (operation.response() instanceof UnionModel union
        && Access.find("item", union, path) == null) {
      List<String> tests = new ArrayList<>();
      for (Definition model : union.cases()) {
        if (Access.find("item", model, path) != null) {
          String variable = "as" + model.name;
          String id = Access.string(variable, model, path, operation.node()).orElse("null");
          tests.add("item instanceof %s %s ? %s : ".formatted(model.name, variable, id));
        }
      }
      if (!tests.isEmpty()) {
        return String.join("", tests) + "null";
      }
    }
    return Access.string("item", operation.response(), path, operation.node()).orElse("null");
  }
}
