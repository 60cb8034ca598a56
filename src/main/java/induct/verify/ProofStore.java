package induct.verify;

import induct.host.UserCache;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Remembers a short list of strings under a key. Any entry may be forgotten at any time, but what
 * comes back is what was put. Safe for any number of threads, and never fails on account of the
 * disk.
 */
public interface ProofStore {
  /** The key is a digest in lower-case hexadecimal, of at least 8 digits. */
  Optional<List<String>> get(String key);

  void put(String key, List<String> value);

  /** A store in this folder, which other processes may share. */
  static ProofStore onDisk(Path folder) {
    return new DiskProofStore(folder);
  }

  /** A store that lasts as long as it is referred to. */
  static ProofStore inMemory() {
    return new MemoryProofStore();
  }

  /** The store in the user's cache folder. */
  static ProofStore ofUser() {
    Optional<Path> cache = UserCache.folder();
    return cache.isPresent() ? onDisk(cache.get()) : inMemory();
  }
}
