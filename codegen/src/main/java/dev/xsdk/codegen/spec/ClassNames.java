package dev.xsdk.codegen.spec;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every class that generated code names, by its simple name, which no two may share. */
public final class ClassNames {
  /** The classes that the templates use. Each row is a package and some of its classes. */
  private static final String USED =
      """
      com.fasterxml.jackson.annotation  JsonCreator JsonValue
      dev.xsdk.core                     FileContent Request
      dev.xsdk.core.auth                AuthScheme
      dev.xsdk.core.internal.call       Call Catalogue Endpoint InputRule Param Retirement
      dev.xsdk.core.internal.call       Transport
      dev.xsdk.core.internal.json       Codec Codecs EnumCodec JsonReader JsonWriter Keys Models
      dev.xsdk.core.internal.json       TimeCodec UnionCodec
      dev.xsdk.core.internal.lint       CheckReturnValue
      dev.xsdk.core.json                JsonObject Model OpenEnum
      dev.xsdk.core.paging              LookupRequest PagedRequest
      dev.xsdk.core.stream              StreamRequest
      java.lang.annotation              Retention RetentionPolicy
      java.time                         Instant LocalDate
      java.util                         Arrays Collection List Map Objects Optional
      javax.annotation.processing       Generated
      org.immutables.value              Value
      org.jspecify.annotations          NullMarked Nullable
      """;

  private record Owner(String name, String javaPackage, String origin) {}

  /** Keyed in lower case, since some file systems ignore case. */
  private final Map<String, Owner> owners = new HashMap<>();

  ClassNames() {
    for (String[] row : USED.lines().map(line -> line.split(" +")).toList()) {
      for (String name : List.of(row).subList(1, row.length)) {
        owners.put(name.toLowerCase(Locale.ROOT), new Owner(name, row[0], row[0] + "." + name));
      }
    }
  }

  /** The package of the class with this simple name, if it needs an import anywhere. */
  public @Nullable String packageOf(String name) {
    Owner owner = owners.get(name.toLowerCase(Locale.ROOT));
    return owner != null && owner.name().equals(name) ? owner.javaPackage() : null;
  }

  void claim(String name, String javaPackage, Node where) {
    where.require(name.matches("[A-Z][A-Za-z0-9]*"), "'" + name + "' is not a Java class name");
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
