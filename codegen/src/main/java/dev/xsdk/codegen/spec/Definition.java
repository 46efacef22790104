package dev.xsdk.codegen.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A schema that becomes a class. It is named before it is filled in, as parts may refer to it. */
public abstract sealed class Definition implements Type {
  public final String name;
  public final Api api;
  public final Node node;
  public final String description;
  public final List<Property> properties = new ArrayList<>();
  public @Nullable Resource resource;

  Definition(String name, Api api, Node node, String description) {
    this.name = name;
    this.api = api;
    this.node = node;
    this.description = description;
  }

  @Override
  public String java() {
    return name;
  }

  @Override
  public String codec() {
    return name + "Codec.INSTANCE";
  }

  /** The property with this JSON key. */
  public @Nullable Property property(String key) {
    return properties.stream().filter(p -> p.key().equals(key)).findFirst().orElse(null);
  }

  /** An immutable model. */
  public static final class ObjectModel extends Definition {
    /** The interfaces and unions that it implements. */
    public final List<Definition> supertypes = new ArrayList<>();

    /** The key that a bare value in its place stands for. */
    public @Nullable String scalarKey;

    ObjectModel(String name, Api api, Node node, String description) {
      super(name, api, node, description);
    }
  }

  /**
   * What X bills a model as.
   *
   * @param qualifiers paths that tell apart those which share an id
   * @param subkindKey the property whose value may have a price of its own
   */
  public record Resource(
      String kind, String idKey, List<String> qualifiers, @Nullable String subkindKey) {}

  /** Accessors that several models share. */
  public static final class InterfaceModel extends Definition {
    InterfaceModel(String name, Api api, Node node, String description) {
      super(name, api, node, description);
    }
  }

  /** An open enum. */
  public static final class EnumModel extends Definition {
    /** Wire values by constant name. */
    public final Map<String, String> constants = new LinkedHashMap<>();

    /** The release that added each wire value which is newer than the enum. */
    public final Map<String, String> since = new LinkedHashMap<>();

    EnumModel(String name, Api api, Node node, String description) {
      super(name, api, node, description);
    }
  }

  /** One of several models, or an unknown one. */
  public static final class UnionModel extends Definition {
    /** The key whose value picks the case; null if the presence of a key does. */
    public @Nullable String discriminator;

    /** The case for each value, or for each key. */
    public final Map<String, ObjectModel> selectors = new LinkedHashMap<>();

    public final ObjectModel unknown;

    UnionModel(String name, Api api, Node node, String description) {
      super(name, api, node, description);
      String about =
          "A kind of `%s` that this version of the SDK does not know. `toJson()` gives all of it.";
      unknown = new ObjectModel("Unknown" + name, api, node, about.formatted(name));
    }

    /** The known cases, each once. */
    public List<ObjectModel> cases() {
      return selectors.values().stream().distinct().toList();
    }
  }
}
