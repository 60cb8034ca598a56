package induct.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UserCacheTest {
  @Test
  void theToolsOwnVariableComesFirst() {
    assertThat(
            UserCache.folder(Map.of("INDUCT_CACHE", "/a", "XDG_CACHE_HOME", "/b"), "Linux", "/h"))
        .contains(Path.of("/a"));
  }

  @Test
  void xdgCountsOnlyWhenAbsolute() {
    assertThat(UserCache.folder(Map.of("XDG_CACHE_HOME", "/b"), "Linux", "/h"))
        .contains(Path.of("/b/induct"));
    assertThat(UserCache.folder(Map.of("XDG_CACHE_HOME", "b"), "Linux", "/h"))
        .contains(Path.of("/h/.cache/induct"));
  }

  @Test
  void eachPlatformHasItsConvention() {
    assertThat(UserCache.folder(Map.of("HOME", "/u"), "Mac OS X", "/h"))
        .contains(Path.of("/u/Library/Caches/induct"));
    assertThat(UserCache.folder(Map.of("LOCALAPPDATA", "/l"), "Windows 11", "/h"))
        .contains(Path.of("/l/induct"));
  }

  @Test
  void aUserWithoutAHomeHasNoCache() {
    assertThat(UserCache.folder(Map.of(), "Linux", "?")).isEmpty();
  }
}
