package dev.xsdk.core.internal.store;

import dev.xsdk.core.spend.SpendStore.Charge;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/**
 * What one operation on a store adds to a day's spend.
 *
 * @param hold the hold that it ends; empty if there is none
 * @param receipt tells the server when the entry is sent a second time
 */
public record SpendEntry(
    LocalDate day, String operation, List<Group> groups, String hold, String receipt) {
  private static final Comparator<Charge> GROUP_ORDER =
      Comparator.comparing(Charge::kind)
          .thenComparing(Charge::account)
          .thenComparing(Charge::micros);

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
   * Groups charges, of which only the first for each resource is kept. The groups are sorted, so
   * that transactions lock their rows in one order and do not deadlock.
   */
  static SpendEntry of(LocalDate day, String operation, List<Charge> charges, String hold) {
    Set<List<String>> resources = new HashSet<>();
    Map<Charge, List<String>> idsByGroup = new TreeMap<>(GROUP_ORDER);
    for (Charge charge : charges) {
      if (charge.id().isEmpty() || resources.add(List.of(charge.kind(), charge.id()))) {
        idsByGroup.computeIfAbsent(charge, unused -> new ArrayList<>()).add(charge.id());
      }
    }
    List<Group> groups = new ArrayList<>();
    idsByGroup.forEach(
        (first, all) -> {
          List<String> ids = all.stream().filter(id -> !id.isEmpty()).toList();
          int withoutId = all.size() - ids.size();
          groups.add(new Group(first.account(), first.kind(), first.micros(), ids, withoutId));
        });
    return new SpendEntry(day, operation, groups, hold);
  }

  /** The amount if no resource is a repeat. */
  long fullPrice() {
    return groups.stream()
        .mapToLong(group -> group.price() * (group.ids().size() + group.withoutId()))
        .sum();
  }
}
