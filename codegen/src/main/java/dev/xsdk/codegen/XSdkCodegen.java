package dev.xsdk.codegen;

import java.nio.file.Path;
import java.util.List;
import org.openapitools.codegen.CodegenType;
import org.openapitools.codegen.DefaultCodegen;

/**
 * The generator as openapi-generator-maven-plugin runs it. It reads the spec itself: the plugin's
 * parser forgets which file a schema came from, renames clashing ones, and only warns of a broken
 * reference.
 */
public final class XSdkCodegen extends DefaultCodegen {
  @Override
  public String getName() {
    return "x-sdk";
  }

  @Override
  public String getHelp() {
    return "Generates x-sdk's models, codecs, requests and services. Needs specRoot and apis.";
  }

  @Override
  public CodegenType getTag() {
    return CodegenType.CLIENT;
  }

  @Override
  public void postProcess() {
    Generator.generate(
        Path.of(option("specRoot")),
        Path.of(getOutputDir(), "java"),
        List.of(option("apis").split(" ", -1)));
  }

  private String option(String name) {
    Object value = additionalProperties.get(name);
    if (value == null) {
      throw new IllegalArgumentException("Set " + name + " in the plugin's configuration");
    }
    return value.toString();
  }
}
