package dev.xsdk.codegen.spec;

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

  /** A type that needs no generated class. */
  enum Scalar implements Type {
    STRING("String", "Codecs.STRING"),
    INTEGER("Integer", "Codecs.INTEGER"),
    LONG("Long", "Codecs.LONG"),
    DOUBLE("Double", "Codecs.DOUBLE"),
    BOOLEAN("Boolean", "Codecs.BOOLEAN"),
    OBJECT("JsonObject", "Codecs.OBJECT"),
    ANY("Object", "Codecs.ANY"),
    DATE_TIME("Instant", "TimeCodec.DATE_TIME"),
    ENGLISH_DATE("Instant", "TimeCodec.ENGLISH_DATE"),
    MINUTE_STAMP("Instant", "TimeCodec.MINUTE_STAMP"),
    EPOCH_MILLIS("Instant", "TimeCodec.EPOCH_MILLIS"),
    EPOCH_MILLIS_TEXT("Instant", "TimeCodec.EPOCH_MILLIS_TEXT"),
    EPOCH_SECONDS("Instant", "TimeCodec.EPOCH_SECONDS"),
    EPOCH_SECONDS_TEXT("Instant", "TimeCodec.EPOCH_SECONDS_TEXT"),
    FILE("FileContent", "null"),
    BYTES("byte[]", "null");

    private final String java;
    private final String codec;

    Scalar(String java, String codec) {
      this.java = java;
      this.codec = codec;
    }

    @Override
    public String java() {
      return java;
    }

    @Override
    public String codec() {
      return codec;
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
