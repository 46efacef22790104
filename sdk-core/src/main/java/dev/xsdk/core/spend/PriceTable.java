package dev.xsdk.core.spend;

import dev.xsdk.core.internal.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What X charges for each kind of resource or request, in US dollars. X changes its prices, so
 * compare them with its developer console.
 *
 * <pre>{@code
 * PriceTable mine = PriceTable.standard().toBuilder().price("post", new BigDecimal("0.001")).build();
 * }</pre>
 */
public final class PriceTable {
  private static final PriceTable STANDARD =
      new Builder(LocalDate.of(2026, 11, 22), Map.of(), Set.of(), true)
          .all("0", "analytics activity")
          .all("0.001", "like")
          .all("0.005", "post list space community note news")
          .all("0.005", "content.manage list.manage bookmark media.metadata mute.delete")
          .all("0.005", "counts.recent")
          .all("0.010", "user dm.event follow mute block")
          .all("0.010", "interaction.delete list.create privacy.update counts.all trends")
          .all("0.015", "post.create dm.create user.interaction")
          .all("0.200", "post.create.url")
          .events("0.001", "like.create mute.mute mute.unmute block.block block.unblock")
          .events("0.005", "post.create post.mention.create post.reply.create")
          .events("0.005", "post.quote.create post.repost.create")
          .events("0.005", "spaces.start spaces.end broadcast.start broadcast.end")
          .events("0.005", "profile.update.bio profile.update.geo profile.update.url")
          .events("0.005", "profile.update.handle profile.update.screenname")
          .events("0.005", "profile.update.profile_picture profile.update.banner_picture")
          .events("0.005", "profile.update.verified_badge profile.update.affiliate_badge")
          .events("0.010", "follow.follow follow.unfollow chat.received dm.received")
          .unconfirmed("0.005", "media poll place topic")
          .unconfirmed("0.015", "media.upload chat.send")
          .build();

  private final LocalDate asOf;
  private final Map<String, BigDecimal> prices;
  private final Set<String> unconfirmed;
  private final boolean billsExpansions;

  private PriceTable(Builder builder) {
    asOf = builder.asOf;
    prices = Collections.unmodifiableMap(new TreeMap<>(builder.prices));
    unconfirmed = Collections.unmodifiableSet(new TreeSet<>(builder.unconfirmed));
    billsExpansions = builder.billsExpansions;
  }

  /**
   * X's pay-per-use prices of November 2026, some of them {@linkplain #unconfirmed() unconfirmed}.
   * Kinds for which X names no price are at 0.
   */
  public static PriceTable standard() {
    return STANDARD;
  }

  /** The day on which these prices held. */
  public LocalDate asOf() {
    return asOf;
  }

  /**
   * The price of each kind, such as {@code post}, {@code post.create} or {@code
   * activity.like.create}. An X Activity event whose type is not listed costs {@code activity}.
   */
  public Map<String, BigDecimal> prices() {
    return prices;
  }

  /**
   * The kinds whose price here X has announced or hinted at, but not published. They are counted,
   * so that the estimate errs on the high side. Setting a kind's price takes it out of this set.
   *
   * @since 1.1.0
   */
  public Set<String> unconfirmed() {
    return unconfirmed;
  }

  /**
   * Whether resources under {@code includes} count. That too is unconfirmed; by default they do.
   */
  public boolean billsExpansions() {
    return billsExpansions;
  }

  /** A builder that starts from this table. */
  public Builder toBuilder() {
    return new Builder(asOf, prices, unconfirmed, billsExpansions);
  }

  @Override
  public String toString() {
    return "Prices of " + asOf + ": " + prices + ", unconfirmed: " + unconfirmed;
  }

  /** Builds a {@link PriceTable}. */
  public static final class Builder {
    private final Map<String, BigDecimal> prices;
    private final Set<String> unconfirmed;
    private LocalDate asOf;
    private boolean billsExpansions;

    private Builder(
        LocalDate asOf,
        Map<String, BigDecimal> prices,
        Set<String> unconfirmed,
        boolean billsExpansions) {
      this.unconfirmed = new TreeSet<>(unconfirmed);
      this.asOf = asOf;
      this.prices = new TreeMap<>(prices);
      this.billsExpansions = billsExpansions;
    }

    /** Sets {@link PriceTable#asOf()}. */
    public Builder asOf(LocalDate asOf) {
      this.asOf = Objects.requireNonNull(asOf, "asOf");
      return this;
    }

    /**
     * Sets one price, to a millionth of a dollar.
     *
     * @throws IllegalArgumentException if there is no such kind
     */
    public Builder price(String kind, BigDecimal dollars) {
      if (!prices.containsKey(kind)) {
        throw new IllegalArgumentException(
            "No operation is billed as " + kind + ". The kinds are " + prices.keySet());
      }
      prices.put(kind, Money.dollars(Money.micros("The price of " + kind, dollars)));
      unconfirmed.remove(kind);
      return this;
    }

    /**
     * Switches one kind off, so that it costs nothing.
     *
     * @throws IllegalArgumentException if there is no such kind
     * @since 1.1.0
     */
    public Builder without(String kind) {
      return price(kind, BigDecimal.ZERO);
    }

    /** Sets {@link PriceTable#billsExpansions()}. */
    public Builder billsExpansions(boolean billsExpansions) {
      this.billsExpansions = billsExpansions;
      return this;
    }

    /** The table. */
    public PriceTable build() {
      return new PriceTable(this);
    }

    private Builder events(String dollars, String types) {
      return all(dollars, types.replaceAll("\\S+", "activity.$0"));
    }

    private Builder unconfirmed(String dollars, String kinds) {
      Collections.addAll(unconfirmed, kinds.split(" ", -1));
      return all(dollars, kinds);
    }

    private Builder all(String dollars, String kinds) {
      for (String kind : kinds.split(" ", -1)) {
        prices.put(kind, new BigDecimal(dollars));
      }
      return this;
    }
  }
}
