package dev.xsdk.codegen.emit;

import dev.xsdk.codegen.spec.Api;
import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Operation;
import dev.xsdk.codegen.spec.Operation.Service;
import dev.xsdk.codegen.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Decides which files the spec calls for, and which template makes each. */
public final class Sources {
  private final Map<String, String> files = new TreeMap<>();
  private final Spec spec;
  private final Templates templates;
  private final CodecViews codecs;
  private final ModelViews modelViews;

  private Sources(Spec spec) {
    this.spec = spec;
    this.templates = new Templates(spec.classNames());
    this.codecs = new CodecViews(spec);
    this.modelViews = new ModelViews(spec);
  }

  /** The source files, by relative path, of the APIs in or below the given folders. */
  public static Map<String, String> of(Spec spec, List<String> folders) {
    List<Api> apis =
        spec.apis().stream().filter(api -> folders.stream().anyMatch(api::isIn)).toList();
    Sources sources = new Sources(spec);
    for (Api api : apis) {
      List<Definition> definitions =
          spec.definitions().stream().filter(d -> d.api.equals(api)).toList();
      definitions.forEach(definition -> sources.addDefinition(definition, apis));
      sources.addApi(api, definitions);
    }
    return sources.files;
  }

  private void addDefinition(Definition definition, List<Api> module) {
    String models = definition.api.modelPackage();
    String internal = definition.api.internalPackage();
    String codec = definition.name + "Codec";
    if (definition instanceof ObjectModel model) {
      add(models, model.name, "model", modelViews.model(model));
      add(internal, codec, "model-codec", codecs.model(model));
    } else if (definition instanceof EnumModel model) {
      add(models, model.name, "enum", modelViews.openEnum(model));
      add(internal, codec, "enum-codec", codecs.openEnum(model));
    } else if (definition instanceof UnionModel union) {
      for (ObjectModel model : union.cases()) {
        if (!module.contains(model.api)) {
          throw union.node.fail("the case " + model.name + " is generated in another module");
        }
      }
      add(models, union.name, "interface", modelViews.shared(union));
      add(internal, codec, "union-codec", codecs.union(union));
    } else {
      add(models, definition.name, "interface", modelViews.shared(definition));
    }
  }

  private void addApi(Api api, List<Definition> definitions) {
    String exported = api.javaPackage();
    String internal = api.internalPackage();
    String title = JavaText.html(api.title());
    addPackage(api.modelPackage(), "The immutable models of " + title + ".");
    addPackage(internal, "Codecs and operation metadata of " + title + ". Not part of the API.");
    add(api.modelPackage(), "ModelStyle", "model-style", new View());
    add(internal, api.catalogue(), "catalogue", ServiceViews.catalogue(spec, api, definitions));
    String root = api.root();
    if (root == null) {
      return;
    }
    List<Service> services = spec.services().stream().filter(s -> s.api().equals(api)).toList();
    addPackage(exported, "The services and requests of " + title + ".");
    add(exported, root, "services", ServiceViews.root(api, services));
    for (Service service : services) {
      List<Operation> operations =
          spec.operations().stream().filter(o -> o.service().equals(service)).toList();
      add(exported, service.className(), "service", ServiceViews.service(service, operations));
      add(internal, service.operationsClass(), "operations", EndpointViews.of(service, operations));
      operations.forEach(o -> add(exported, o.requestClass(), "request", RequestViews.of(o)));
    }
  }

  private void add(String javaPackage, String name, String template, View view) {
    files.put(path(javaPackage, name), templates.source(javaPackage, template, view));
  }

  private void addPackage(String javaPackage, String description) {
    files.put(path(javaPackage, "package-info"), templates.packageInfo(javaPackage, description));
  }

  private static String path(String javaPackage, String name) {
    return javaPackage.replace('.', '/') + "/" + name + ".java";
  }
}
