package induct.verify;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Optional;

/** A proof store that forgets the entries that have gone longest without use. */
final class MemoryProofStore implements ProofStore {
  private final Cache<String, List<String>> entries =
      CacheBuilder.newBuilder().maximumSize(200_000).build();

  @Override
  public Optional<List<String>> get(String key) {
    return Optional.ofNullable(entries.getIfPresent(key));
  }

  @Override
  public void put(String key, List<String> value) {
    entries.put(key, List.copyOf(value));
  }
}
