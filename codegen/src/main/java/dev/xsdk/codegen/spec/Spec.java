package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Operation.Service;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The whole spec, read and checked. */
public record Spec(
    List<Api> apis,
    List<Definition> definitions,
    List<Service> services,
    List<Operation> operations,
    Ends ends,
    Selectors selectors,
    ClassNames classNames) {
  private static final Set<String> METHODS = Set.of("get", "post", "put", "patch", "delete");

  /**
   * Reads every API under a folder.
   *
   * @throws SpecException at the first fault
   */
  public static Spec load(Path root) {
    SpecFiles files = new SpecFiles(root);
    ClassNames classNames = new ClassNames();
    SchemaReader schemas = new SchemaReader(files, classNames);
    List<Service> services = new ArrayList<>();
    for (Node document : files.documents()) {
      for (Node schema : document.get("components").get("schemas").members()) {
        schemas.type(schema, Set.of());
      }
      document.get("tags").elements().forEach(tag -> services.add(service(files.apiOf(tag), tag)));
    }
    List<Operation> operations = new ArrayList<>();
    for (Api api : files.apis()) {
      for (Node item : Roots.paths(files, api).values()) {
        operations.addAll(readPath(files, schemas, services, item));
      }
    }
    new ModelReader(files, schemas).readAll();
    Spec spec =
        new Spec(
            files.apis(),
            schemas.definitions,
            services,
            operations,
            files.ends,
            new Selectors(schemas.definitions),
            classNames);
    spec.claimClassNames();
    Roots.checkNothingIsLeftOut(files);
    spec.checkOperations();
    Ends.check(operations, spec.definitions);
    operations.forEach(StandardForm::check);
    return spec;
  }

  public List<Operation> operationsOf(Api api) {
    return operations.stream().filter(operation -> operation.service().api().equals(api)).toList();
  }

  private static Service service(Api api, Node tag) {
    tag.allowing("name", "description", "x-extended", "x-since");
    if (api.root() == null) {
      throw tag.fail("an API with services needs a root in x-sdk");
    }
    return new Service(
        api,
        Names.member(tag.get("name").text(), tag, Set.of()),
        tag.get("description").text(),
        tag.get("x-extended").flag(),
        tag);
  }

  private static List<Operation> readPath(
      SpecFiles files, SchemaReader schemas, List<Service> services, Node item) {
    item.require(item.key().matches("(/[A-Za-z0-9_.{}-]+)+"), "is not a plain path");
    List<Operation> operations = new ArrayList<>();
    for (Node base : item.allowing(METHODS, "parameters").members()) {
      if (METHODS.contains(base.key())) {
        operations.add(new OperationReader(files, schemas, base, base).read(item, services));
        for (Node variant : base.get("x-variants").elements()) {
          operations.add(new OperationReader(files, schemas, base, variant).read(item, services));
        }
      }
    }
    return operations;
  }

  private void claimClassNames() {
    for (Api api : apis) {
      classNames.claim(api.catalogue(), api.internalPackage(), api.document());
      if (api.root() != null) {
        classNames.claim(api.root(), api.javaPackage(), api.document());
      }
    }
    for (Service service : services) {
      classNames.claim(service.className(), service.api().javaPackage(), service.node());
      classNames.claim(service.operationsClass(), service.api().internalPackage(), service.node());
    }
    for (Operation operation : operations) {
      classNames.claim(
          operation.requestClass(), operation.service().api().javaPackage(), operation.node());
    }
  }

  private void checkOperations() {
    Map<String, Operation> routes = new HashMap<>();
    for (Operation operation : operations) {
      String path = operation.path().replaceAll("\\{[^}]*}", "{}");
      String route = operation.httpMethod() + " " + operation.host() + path;
      Operation other = operation.variant() ? null : routes.put(route, operation);
      if (other != null) {
        throw operation
            .node()
            .fail("has the method and path of " + other.node() + "; use x-variants");
      }
    }
  }
}
