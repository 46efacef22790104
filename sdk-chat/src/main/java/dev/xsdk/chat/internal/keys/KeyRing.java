package dev.xsdk.chat.internal.keys;

import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.internal.lint.GuardedBy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** Every version of one conversation's key that this process has opened. Thread-safe. */
public final class KeyRing {
  /** A key that a member is known to have chosen. */
  public record Verified(long version, SymmetricKey key) {}

  private static final int MAX_UNVERIFIED = 8;

  /** Held while a key to send under is fetched or made, so that two threads do not make two. */
  final Lock changing = new ReentrantLock();

  @GuardedBy("this")
  private final TreeMap<Long, SymmetricKey> verified = new TreeMap<>();

  @GuardedBy("this")
  private final TreeMap<Long, List<SymmetricKey>> unverified = new TreeMap<>();

  /** By the depth of a search, the hash of the event at which the last one started. */
  @GuardedBy("this")
  private final Map<Integer, ByteString> searchedFrom = new HashMap<>();

  @GuardedBy("this")
  private long highestClaimed = -1;

  @GuardedBy("this")
  private long signatureVersion = Event.USUAL_SIGNATURE_VERSION;

  /** The last key change that was seen with the highest version, verified or not. */
  @GuardedBy("this")
  private @Nullable Event newestChange;

  synchronized void addVerified(long version, SymmetricKey key) {
    verified.putIfAbsent(version, key);
    noteClaim(version);
  }

  /** Adds a key for reading only. It may be forged, so it replaces no other key. */
  synchronized void addUnverified(long version, SymmetricKey key) {
    List<SymmetricKey> keys = unverified.computeIfAbsent(version, none -> new ArrayList<>());
    if (keys.size() < MAX_UNVERIFIED && !keys.contains(key)) {
      keys.add(key);
    }
  }

  /** Notes that a search read this many events, or all, back from this one. */
  synchronized void noteSearch(String newestEvent, int depth) {
    searchedFrom.put(depth, ByteString.encodeUtf8(newestEvent).sha256());
  }

  /** Whether an earlier search, of at least this depth, started at this event. */
  synchronized boolean wasSearched(String event, int depth) {
    ByteString hash = ByteString.encodeUtf8(event).sha256();
    return searchedFrom.entrySet().stream()
        .anyMatch(search -> search.getKey() >= depth && search.getValue().equals(hash));
  }

  /**
   * Notes a version that a key change claims, verified or not. X refuses a new key unless its
   * version is higher.
   */
  private synchronized void noteClaim(long version) {
    // An absurd claim would leave no number above it.
    highestClaimed = Math.max(highestClaimed, version < Long.MAX_VALUE / 2 ? version : 0);
  }

  /** X's apps reject a key change whose signature has a lower version than an earlier one's. */
  synchronized void noteSignatureVersion(long version) {
    if (version <= Event.MAX_SIGNATURE_VERSION) {
      signatureVersion = Math.max(signatureVersion, version);
    }
  }

  synchronized void noteChange(Event change) {
    noteClaim(change.keyVersion());
    if (newestChange == null || change.keyVersion() >= newestChange.keyVersion()) {
      newestChange = change;
    }
  }

  synchronized Optional<Event> newestChange() {
    return Optional.ofNullable(newestChange);
  }

  synchronized Optional<SymmetricKey> verified(long version) {
    return Optional.ofNullable(verified.get(version));
  }

  synchronized List<SymmetricKey> unverified(long version) {
    return List.copyOf(unverified.getOrDefault(version, List.of()));
  }

  /** Decrypts a value that names no version. Verified keys are tried first, newest first. */
  synchronized Optional<byte[]> decrypt(byte[] box) {
    List<SymmetricKey> keys = new ArrayList<>(verified.descendingMap().values());
    unverified.descendingMap().values().forEach(keys::addAll);
    return keys.stream().map(key -> key.decrypt(box)).filter(Objects::nonNull).findFirst();
  }

  /** The newest verified key, if its version is at least the given one. */
  synchronized Optional<Verified> newest(long atLeast) {
    return Optional.ofNullable(verified.lastEntry())
        .filter(last -> last.getKey() >= atLeast)
        .map(last -> new Verified(last.getKey(), last.getValue()));
  }

  /** -1 if X has shown no key change. */
  synchronized long highestClaimed() {
    return highestClaimed;
  }

  synchronized long signatureVersion() {
    return signatureVersion;
  }
}
