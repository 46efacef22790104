package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.EventCharger;
import dev.xsdk.core.spend.SpendStore.Charge;
import java.util.List;

/**
 * Charges a batch in two trips to the store: one reserves its price, and one records it. A batch
 * that does not fit is halved, so that a stream stops at the very event that passes the budget.
 */
record BatchedEventCharger<T>(Call<T> call, SpendTracker tracker) implements EventCharger<T> {
  @Override
  public boolean hasBudget() {
    return tracker.hasBudget(call);
  }

  @Override
  public void record(List<T> events) {
    tracker.settle(call, chargesOf(events), null);
  }

  @Override
  public Receipt chargeWithinBudget(List<T> events) {
    List<Charge> all = chargesOf(events);
    int paid = 0;
    int recorded = 0;
    try {
      for (int size = events.size(); paid < events.size(); ) {
        int end = Math.min(events.size(), paid + size);
        List<Charge> part =
            end - paid == events.size() ? all : chargesOf(events.subList(paid, end));
        long price = priceOf(part);
        boolean single = end - paid == 1;
        String hold = single || price == 0 ? null : tracker.reserve(call, price);
        if (hold == null && !single && price > 0) {
          size = (end - paid) / 2;
          continue;
        }
        // Counted before the call, since a store that throws may have recorded it all the same.
        recorded = end;
        tracker.record(call, part, hold);
        paid = end;
        if (hold == null && price > 0) {
          tracker.checkNotPassed(call);
        }
      }
      return new Receipt(paid, priceOf(all), null);
    } catch (BudgetExceededException e) {
      return new Receipt(paid, priceOf(all), e);
    } catch (RuntimeException e) {
      record(events.subList(recorded, events.size()));
      return new Receipt(events.size(), priceOf(all), e);
    }
  }

  @Override
  public long remaining() {
    return tracker.remaining(call);
  }

  private List<Charge> chargesOf(List<T> events) {
    return events.stream().flatMap(event -> tracker.chargesOfEvent(call, event).stream()).toList();
  }

  private static long priceOf(List<Charge> charges) {
    return charges.stream().mapToLong(Charge::micros).sum();
  }
}
