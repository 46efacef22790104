package dev.xsdk.codegen.spec;

import org.jspecify.annotations.Nullable;

/** One folder of the spec, and where its classes go. */
public record Api(
    String folder,
    String javaPackage,
    @Nullable String root,
    String classPrefix,
    String namePrefix,
    Node document) {
  static Api read(String folder, Node document) {
    Node version = document.get("openapi");
    version.require(version.text().equals("3.0.3"), "must be 3.0.3");
    Node sdk =
        document.get("x-sdk").allowing("package", "root", "since", "classPrefix", "namePrefix");
    return new Api(
        folder,
        sdk.get("package").text(),
        sdk.get("root").textOrNull(),
        sdk.get("classPrefix").textOr(""),
        sdk.has("namePrefix") ? sdk.get("namePrefix").text() + "." : "",
        document);
  }

  public String title() {
    return document.get("info").get("title").text();
  }

  Node securitySchemes() {
    return document.get("components").get("securitySchemes");
  }

  public String modelPackage() {
    return javaPackage + ".model";
  }

  public String internalPackage() {
    return javaPackage + ".internal";
  }

  /** The name of the generated index: the class prefix, or else the end of the package. */
  public String catalogue() {
    String fallback = Names.capitalized(javaPackage.substring(javaPackage.lastIndexOf('.') + 1));
    return (classPrefix.isEmpty() ? fallback : classPrefix) + "Catalogue";
  }

  /** Whether this API is the given folder, or lies below it. */
  public boolean isIn(String parent) {
    return folder.equals(parent) || folder.startsWith(parent + "/");
  }
}
