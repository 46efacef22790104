package dev.xsdk.codegen.emit;

import dev.xsdk.codegen.spec.Api;
import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Parameter;
import dev.xsdk.codegen.spec.Spec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The page that leads from X's paths to our calls. */
public final class EndpointTable {
  private EndpointTable() {}

  /** Markdown for the APIs in the given folders, in that order. */
  public static String of(Spec spec, List<String> folders) {
    StringBuilder page = new StringBuilder("# Endpoints\n\n");
    page.append("Each call is a method of `XClient`. This page is generated from `spec/`; see\n");
    page.append("[Adding an endpoint](adding-an-endpoint.md).\n\n");
    page.append("| Note | Meaning |\n|---|---|\n");
    page.append("| paged | The request can also walk every page: see [Paging](paging.md). |\n");
    page.append("| split by 100 | A longer list is sent in several requests of this size. |\n");
    page.append("| stream | The response is a [stream](streams.md) of events. |\n");
    page.append("| never resent | A write that is not sent again once X may have acted on it. |\n");
    page.append("| end date, retired | The call is deprecated, and the SDK still sends it: see");
    page.append(" [What X is retiring](retiring.md). |\n");
    for (String folder : folders) {
      spec.apis().stream().filter(api -> api.isIn(folder)).forEach(api -> section(page, spec, api));
    }
    return page.toString();
  }

  private static void section(StringBuilder page, Spec spec, Api api) {
    page.append("\n## ")
        .append(api.title())
        .append("\n\n| X's endpoint | Call | Credentials | Notes |\n|---|---|---|---|\n");
    for (Operation o :
        spec.operationsOf(api).stream().sorted(Comparator.comparing(Operation::path)).toList()) {
      String credentials = o.auth().isEmpty() ? "none" : EndViews.credentials(o);
      page.append("| `%s` | %s | %s | %s |\n".formatted(o.route(), call(o), credentials, notes(o)));
    }
  }

  private static String call(Operation operation) {
    return operation.overloads().get(0).stream()
        .map(Parameter::name)
        .collect(Collectors.joining(", ", "`" + ServiceViews.call(operation.name()) + "(", ")`"));
  }

  private static String notes(Operation operation) {
    List<String> notes = new ArrayList<>();
    if (operation.paging() != null) {
      notes.add("paged");
    }
    if (operation.batch() != null) {
      notes.add("split by " + operation.batch().size());
    }
    if (operation.minIntervalSeconds() > 0) {
      notes.add("one every " + operation.minIntervalSeconds() + " s");
    }
    if (operation.streaming() != null) {
      notes.add("stream");
    } else if (!operation.idempotent() && !operation.httpMethod().equals("GET")) {
      notes.add("never resent");
    }
    String end = EndViews.note(operation);
    if (end != null) {
      notes.add(end);
    }
    return String.join("; ", notes);
  }
}
