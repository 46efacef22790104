package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.EnumCodec;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.core.spend.SpendStore.Charge;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TweetText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a call could cost before it is sent, and what its response did cost. */
final class Pricing {

  private final Map<String, Long> prices = new HashMap<>();
  private final boolean billsExpansions;

  Pricing(PriceTable table) {
    table.prices().forEach((kind, dollars) -> prices.put(kind, Money.micros(kind, dollars)));
    billsExpansions = table.billsExpansions();
  }

  /** The most that a call can cost; for a stream, one event. */
  long worstCase(Call<?> call) {
    String kind = call.described().billing().perItem();
    long request = chargesOfRequest(call).stream().mapToLong(Charge::micros).sum();
    if (kind == null) {
      return request;
    }
    long each = price(kind) + (billsExpansions ? mostIncluded(call) : 0);
    if (each == 0 && call.described().isStreaming()) {
      // Its events may be priced by their types instead.
      each =
          prices.keySet().stream()
              .filter(type -> type.startsWith(kind + "."))
              .mapToLong(this::price)
              .max()
              .orElse(0);
    }
    long items = mostItems(call);
    return request + Math.min(each, Long.MAX_VALUE / 4 / items) * items;
  }

  /** What a call costs whatever its response holds. */
  List<Charge> chargesOfRequest(Call<?> call) {
    Endpoint.Billing billing = call.described().billing();
    String kind = billing.perRequest();
    if (billing.text() != null
        && sent(call, billing.text()) instanceof String text
        && hasUrl(text)) {
      kind = billing.withUrl();
    }
    return kind == null ? List.of() : List.of(Charge.of(kind, "", price(kind)));
  }

  /** What a call that X carried out costs. */
  <T> List<Charge> chargesOfResponse(Call<T> call, T result, byte[] response) {
    Endpoint<?> standsFor = call.options().standsFor();
    if (standsFor == null) {
      return charges(call, call.endpoint(), result);
    }
    return standsFor.billing().perItem() == null
        ? chargesOfRequest(call)
        : chargesOfRaw(call, standsFor, response);
  }

  /** Reads the response again, as the model whose items the spec prices. */
  private <T> List<Charge> chargesOfRaw(Call<?> call, Endpoint<T> endpoint, byte[] response) {
    try {
      T model = endpoint.read(response);
      boolean onlyErrors = endpoint.codec() != null && !endpoint.codec().hasData(model);
      return onlyErrors ? List.of() : charges(call, endpoint, model);
    } catch (DecodeException notItsModel) {
      return List.of();
    }
  }

  <T> List<Charge> charges(Call<?> call, Endpoint<T> endpoint, T result) {
    String billedAs = endpoint.billing().perItem();
    Codec<T> codec = endpoint.codec();
    if (billedAs == null || codec == null) {
      return chargesOfRequest(call);
    }
    List<Charge> charges = new ArrayList<>(chargesOfRequest(call));
    String owner = owner(call);
    String subkinds = billedAs + ".";
    codec.meter(
        result,
        false,
        (kind, id, included) -> {
          if (kind.startsWith(subkinds)) {
            // A type that has no price of its own has that of its family.
            String priced = prices.containsKey(kind) ? kind : billedAs;
            charges.add(Charge.of(priced, id, price(priced)));
          } else if (!included && !kind.equals(billedAs)) {
            // One user in two lists of followers is two follows.
            charges.add(
                Charge.of(
                    billedAs,
                    id.isEmpty() || owner == null ? "" : owner + "/" + id,
                    price(billedAs)));
          } else if (!included || billsExpansions) {
            charges.add(Charge.of(kind, id, price(kind)));
          }
        });
    return charges;
  }

  /** Whose list a call reads; null if its path does not say, as in v1.1. */
  private static @Nullable String owner(Call<?> call) {
    if (!call.described().path().contains("{")) {
      return null;
    }
    String path = call.endpoint().path();
    for (Param param : call.endpoint().params()) {
      if (param.location() == Param.Location.PATH) {
        path = path.replace("{" + param.wire() + "}", String.valueOf(call.value(param)));
      }
    }
    return path;
  }

  private static boolean hasUrl(String text) {
    return TweetText.entities(text).stream().anyMatch(part -> part.kind() == TextSegment.Kind.LINK);
  }

  private static long mostItems(Call<?> call) {
    Endpoint<?> endpoint = call.described();
    Endpoint.Batch batch = endpoint.batch();
    if (batch != null) {
      int ids = items(sent(call, batch.param())).size();
      return ids == 0 ? batch.size() : ids;
    }
    String size = endpoint.billing().size();
    if (size == null) {
      return endpoint.billing().single() ? 1 : Param.Bounds.UNSTATED_SIZE;
    }
    String asked = String.valueOf(sent(call, size));
    return asked.matches("[1-9][0-9]{0,8}")
        ? Long.parseLong(asked)
        : endpoint.param(size).bounds().assumedSize();
  }

  /** The most that a call's expansions add to one item. An unknown one is priced as the dearest. */
  private long mostIncluded(Call<?> call) {
    long most = 0;
    for (Param param : call.described().params()) {
      EnumCodec<?> type = param.itemEnum();
      if (type != null) {
        Map<String, Map<String, Integer>> declared = type.mostIncluded();
        long dearest = declared.values().stream().mapToLong(this::price).max().orElse(0);
        for (String name :
            declared.isEmpty() ? List.<String>of() : items(sent(call, param.name()))) {
          Map<String, Integer> adds = declared.get(name);
          most += adds != null ? price(adds) : type.of(name).isKnown() ? 0 : dearest;
        }
      }
    }
    return most;
  }

  private long price(Map<String, Integer> counts) {
    return counts.entrySet().stream().mapToLong(one -> price(one.getKey()) * one.getValue()).sum();
  }

  /** The value that goes out for a parameter of the spec's operation, even if the call is raw. */
  private static @Nullable Object sent(Call<?> call, String name) {
    return call.sent(call.described().param(name).wire());
  }

  private static List<String> items(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(String::valueOf).toList();
    }
    return value == null ? List.of() : List.of(value.toString().split(",", -1));
  }

  private long price(String kind) {
    return prices.getOrDefault(kind, 0L);
  }
}
