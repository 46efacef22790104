package dev.xsdk.core.internal.call;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * What X demands of an operation's inputs taken together, which no setter can check alone. Applying
 * a rule twice changes nothing more than applying it once. Parameters go by their Java names.
 */
public interface InputRule {
  /**
   * The call as X wants it.
   *
   * @throws IllegalArgumentException if X would refuse it
   */
  <T> Call<T> apply(Call<T> call);

  /** One of {@code anyOf} must be set: always if {@code when} is empty, else if one of those is. */
  record Require(List<String> when, List<String> anyOf) implements InputRule {
    @Override
    public <T> Call<T> apply(Call<T> call) {
      String cause = when.stream().filter(name -> isSet(call, name)).findFirst().orElse(null);
      if ((cause == null && !when.isEmpty())
          || anyOf.stream().anyMatch(name -> isSent(call, name))) {
        return call;
      }
      throw new IllegalArgumentException(
          call.endpoint().name()
              + ": X requires "
              + String.join(" or ", anyOf)
              + (cause == null ? "" : " with " + cause)
              + ", so nothing was sent");
    }

    private static boolean isSent(Call<?> call, String name) {
      Param param = call.endpoint().param(name);
      // What bodyParam puts in is the caller's own business.
      return isSet(call, name)
          || param.preset() != null
          || call.options().body().containsKey(param.path().get(0));
    }
  }

  /** While {@code name} is set, the {@code others} are left out. */
  record Exclude(String name, List<String> others) implements InputRule {
    @Override
    public <T> Call<T> apply(Call<T> call) {
      if (isSet(call, name)) {
        for (String other : others) {
          call = call.put(other, null);
        }
      }
      return call;
    }
  }

  /** The number {@code name} is lowered to {@code max} while {@code list} holds {@code item}. */
  record Cap(String name, long max, String list, String item) implements InputRule {
    @Override
    public <T> Call<T> apply(Call<T> call) {
      return call.values().get(name) instanceof Number size
              && size.longValue() > max
              && call.values().get(list) instanceof List<?> items
              && items.contains(item)
          ? call.put(name, max)
          : call;
    }
  }

  /** X takes the absence of {@code name} to mean {@code value}, and refuses the value itself. */
  record Omit(String name, String value) implements InputRule {
    @Override
    public <T> Call<T> apply(Call<T> call) {
      return value.equals(call.values().get(name)) ? call.put(name, null) : call;
    }
  }

  /** X sends {@code value} in responses, but does not take it for {@code name}. */
  record Refuse(String name, String value) implements InputRule {
    @Override
    public <T> Call<T> apply(Call<T> call) {
      if (value.equals(call.values().get(name))) {
        throw new IllegalArgumentException(
            call.endpoint().name()
                + ": "
                + name
                + " cannot be \""
                + value
                + "\", which X only uses in responses");
      }
      return call;
    }
  }

  /** X takes {@code name} in capitals only. */
  record UpperCase(String name) implements InputRule {
    @Override
    public <T> Call<T> apply(Call<T> call) {
      return call.values().get(name) instanceof String text
          ? call.put(name, text.toUpperCase(Locale.ROOT))
          : call;
    }
  }

  private static boolean isSet(Call<?> call, String name) {
    Object value = call.values().get(name);
    return value != null && !(value instanceof Collection<?> items && items.isEmpty());
  }
}
