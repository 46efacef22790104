package dev.xsdk.codegen.spec;

import java.util.List;

/**
 * What our generator could do without, but other OpenAPI tools need: with it left out, their
 * clients would send other requests than ours.
 */
final class StandardForm {
  private StandardForm() {}

  static void check(Operation operation) {
    Node node = operation.node();
    if (!operation.variant()) {
      String service = operation.service().name();
      node.require(
          node.get("tags").texts().equals(List.of(service)), "needs tags: [" + service + "]");
      node.require(node.get("responses").has("default"), "needs a default response, for errors");
    }
    checkSecurity(operation);
    for (Parameter parameter : operation.parameters()) {
      if (!(parameter.type() instanceof Type.ListOf)) {
        continue;
      }
      if (parameter.location().equals("query") && !isJoined(parameter.node())) {
        throw parameter.node().fail("needs explode: false, since X takes a list joined by commas");
      }
      Node form = node.get("requestBody").get("content").get("application/x-www-form-urlencoded");
      if (parameter.location().equals("body")
          && form.present()
          && !isJoined(form.get("encoding").get(parameter.wire()))) {
        throw form.fail("needs encoding: {" + parameter.wire() + ": {explode: false}}");
      }
    }
  }

  private static void checkSecurity(Operation operation) {
    Api api = operation.service().api();
    String root = api.document().file();
    for (Node choice : operation.node().get("security").elements()) {
      for (Node used : choice.members()) {
        Node scheme = api.securitySchemes().get(used.key());
        used.require(scheme.present(), root + " declares no such scheme");
        Node declared = scheme.get("flows").get("authorizationCode").get("scopes");
        for (String scope : used.texts()) {
          used.require(declared.has(scope), root + " does not declare the scope " + scope);
        }
      }
    }
  }

  private static boolean isJoined(Node owner) {
    return owner.has("explode") && !owner.get("explode").flag();
  }
}
