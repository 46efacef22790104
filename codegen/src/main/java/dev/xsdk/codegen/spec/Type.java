package dev.xsdk.codegen.spec;

import java.util.List;
import java.util.stream.Stream;

/** The Java side of a schema. */
public sealed interface Type permits Type.Scalar, Type.ListOf, Type.MapOf, Definition {
  /** The type in Java source, boxed. */
  String java();

  /** An expression for its codec. */
  String codec();

  /** This type without the lists and maps around it. */
  default Type innermost() {
    return this;
  }

  /** A type that needs no generated class. Its codec in the core has the constant's name. */
  enum Scalar implements Type {
    STRING("String", "string", "", "password"),
    INTEGER("Integer", "integer", "int32"),
    LONG("Long", "integer", "", "int64"),
    DOUBLE("Double", "number", "", "double"),
    BOOLEAN("Boolean", "boolean", ""),
    OBJECT("JsonObject", "object", ""),
    ANY("Object", "", ""),
    DATE_TIME("Instant", "string", "date-time"),
    ENGLISH_DATE("Instant", "string", "english-date"),
    MINUTE_STAMP("Instant", "string", "minute-stamp"),
    EPOCH_MILLIS("Instant", "integer", "epoch-millis"),
    EPOCH_MILLIS_TEXT("Instant", "string", "epoch-millis"),
    EPOCH_SECONDS("Instant", "integer", "epoch-seconds"),
    EPOCH_SECONDS_TEXT("Instant", "string", "epoch-seconds"),
    FILE("FileContent", "string", "binary"),
    BYTES("byte[]", "string");

    /** The {@code type} of its schema. */
    public final String jsonType;

    private final String java;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> formats;

    Scalar(String java, String jsonType, String... formats) {
      this.java = java;
      this.jsonType = jsonType;
      this.formats = List.of(formats);
    }

    static Scalar of(Node schema) {
      String type = schema.get("type").textOr("");
      String format = schema.get("format").textOr("");
      String form = type.equals("string") && Bounds.ID_FORMATS.containsKey(format) ? "" : format;
      String with = format.isEmpty() ? "" : " with format '" + format + "'";
      return Stream.of(values())
          .filter(scalar -> scalar.jsonType.equals(type) && scalar.formats.contains(form))
          .findFirst()
          .orElseThrow(() -> schema.fail("type '" + type + "'" + with + " is not supported"));
    }

    @Override
    public String java() {
      return java;
    }

    @Override
    public String codec() {
      String owner = java.equals("Instant") ? "TimeCodec." : "Codecs.";
      return this == FILE || this == BYTES ? "null" : owner + name();
    }
  }

  /** A JSON array. */
  record ListOf(Type element) implements Type {
    @Override
    public String java() {
      return "List<" + element.java() + ">";
    }

    @Override
    public String codec() {
      return element.codec() + ".list()";
    }

    @Override
    public Type innermost() {
      return element.innermost();
    }
  }

  /** A JSON object whose keys are data. */
  record MapOf(Type value) implements Type {
    @Override
    public String java() {
      return "Map<String, " + value.java() + ">";
    }

    @Override
    public String codec() {
      return value.codec() + ".map()";
    }

    @Override
    public Type innermost() {
      return value.innermost();
    }
  }
}
