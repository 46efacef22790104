package dev.xsdk.core.internal.store;

import dev.xsdk.core.spend.SpendStore.Charge;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What one operation on a store adds to a day's spend.
 *
 * @param hold the hold that it ends; empty if there is none
 * @param receipt tells the server when the entry is sent a second time
 */
public record SpendEntry(
    LocalDate day, String operation, List<Group> groups, String hold, String receipt) {
  /**
   * Charges of one account, kind and price, which a server can add in bulk.
   *
   * @param account empty if they belong to none
   * @param ids resources, each of which counts once a day
   * @param withoutId how many more charges there are, which always count
   */
  public record Group(String account, String kind, long price, List<String> ids, long withoutId) {}

  SpendEntry(LocalDate day, String operation, List<Group> groups, String hold) {
    this(day, operation, groups, hold, UUID.randomUUID().toString());
  }

  /**
   * Groups charges, and keeps the order of those of each kind, since the first charge for a
   * resource is the one that counts.
   */
  static SpendEntry of(LocalDate day, String operation, List<Charge> charges, String hold) {
    List<Group> groups = new ArrayList<>();
    Map<String, Integer> lastOfKind = new HashMap<>();
    for (Charge charge : charges) {
      Integer index = lastOfKind.get(charge.kind());
      if (index == null
          || groups.get(index).price() != charge.micros()
          || !groups.get(index).account().equals(charge.account())) {
        index = groups.size();
        lastOfKind.put(charge.kind(), index);
        groups.add(
            new Group(charge.account(), charge.kind(), charge.micros(), new ArrayList<>(), 0));
      }
      Group group = groups.get(index);
      if (charge.id().isEmpty()) {
        groups.set(
            index,
            new Group(
                group.account(), group.kind(), group.price(), group.ids(), group.withoutId() + 1));
      } else {
        group.ids().add(charge.id());
      }
    }
    return new SpendEntry(day, operation, groups, hold);
  }

  /** The amount if no resource is a repeat. */
  long fullPrice() {
    return groups.stream()
        .mapToLong(group -> group.price() * (group.ids().size() + group.withoutId()))
        .sum();
  }
}
