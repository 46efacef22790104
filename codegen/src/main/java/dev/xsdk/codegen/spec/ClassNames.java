package dev.xsdk.codegen.spec;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every class that generated code names, by its simple name, which no two may share. */
public final class ClassNames {
  /** The classes that the templates use. */
  private static final List<String> USED =
      List.of(
          "com.fasterxml.jackson.annotation.JsonCreator",
          "com.fasterxml.jackson.annotation.JsonValue",
          "dev.xsdk.core.FileContent",
          "dev.xsdk.core.Request",
          "dev.xsdk.core.auth.AuthScheme",
          "dev.xsdk.core.internal.call.Call",
          "dev.xsdk.core.internal.call.Catalogue",
          "dev.xsdk.core.internal.call.Endpoint",
          "dev.xsdk.core.internal.call.InputRule",
          "dev.xsdk.core.internal.call.Param",
          "dev.xsdk.core.internal.call.Retirement",
          "dev.xsdk.core.internal.call.Transport",
          "dev.xsdk.core.internal.json.Codec",
          "dev.xsdk.core.internal.json.Codecs",
          "dev.xsdk.core.internal.json.EnumCodec",
          "dev.xsdk.core.internal.json.JsonReader",
          "dev.xsdk.core.internal.json.JsonWriter",
          "dev.xsdk.core.internal.json.Keys",
          "dev.xsdk.core.internal.json.Models",
          "dev.xsdk.core.internal.json.TimeCodec",
          "dev.xsdk.core.internal.json.UnionCodec",
          "dev.xsdk.core.internal.lint.CheckReturnValue",
          "dev.xsdk.core.json.JsonObject",
          "dev.xsdk.core.json.Model",
          "dev.xsdk.core.json.OpenEnum",
          "dev.xsdk.core.paging.LookupRequest",
          "dev.xsdk.core.paging.PagedRequest",
          "dev.xsdk.core.stream.StreamRequest",
          "java.lang.annotation.Retention",
          "java.lang.annotation.RetentionPolicy",
          "java.time.Instant",
          "java.time.LocalDate",
          "java.util.Arrays",
          "java.util.Collection",
          "java.util.List",
          "java.util.Map",
          "java.util.Objects",
          "java.util.Optional",
          "javax.annotation.processing.Generated",
          "org.immutables.value.Value",
          "org.jspecify.annotations.NullMarked",
          "org.jspecify.annotations.Nullable");

  private record Owner(String name, String javaPackage, String origin) {}

  /** Keyed in lower case, since some file systems ignore case. */
  private final Map<String, Owner> owners = new HashMap<>();

  ClassNames() {
    for (String used : USED) {
      int dot = used.lastIndexOf('.');
      String name = used.substring(dot + 1);
      owners.put(name.toLowerCase(Locale.ROOT), new Owner(name, used.substring(0, dot), used));
    }
  }

  /** The package of the class with this simple name, if it needs an import anywhere. */
  public @Nullable String packageOf(String name) {
    Owner owner = owners.get(name.toLowerCase(Locale.ROOT));
    return owner != null && owner.name().equals(name) ? owner.javaPackage() : null;
  }

  void claim(String name, String javaPackage, Node where) {
    if (!name.matches("[A-Z][A-Za-z0-9]*")) {
      throw where.fail("'" + name + "' is not a Java class name");
    }
    for (String platform : List.of("java.lang.", "java.util.")) {
      if (isPublicClass(platform + name)) {
        throw where.fail("name clash: " + name + " would shadow " + platform + name);
      }
    }
    Owner other =
        owners.putIfAbsent(
            name.toLowerCase(Locale.ROOT), new Owner(name, javaPackage, where.toString()));
    if (other != null) {
      throw where.fail("name clash: " + name + " is also the name of " + other.origin());
    }
  }

  private static boolean isPublicClass(String name) {
    try {
      return Modifier.isPublic(Class.forName(name, false, null).getModifiers());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
