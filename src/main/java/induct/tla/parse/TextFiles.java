package induct.tla.parse;

import com.google.common.base.CharMatcher;
import induct.spec.InputException;
import induct.spec.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The one place where bytes become text. Whatever the editor wrote, line ends come out as LF. */
public final class TextFiles {
  private TextFiles() {}

  public static Source read(Path file) {
    if (Files.isDirectory(file)) {
      throw unreadable(file.toString(), "it is a folder");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return read(file.toString(), stream);
    } catch (java.nio.file.NoSuchFileException e) {
      throw new InputException(Optional.empty(), "no such file: " + file, "Check the path.");
    } catch (java.nio.file.AccessDeniedException e) {
      throw unreadable(file.toString(), "permission denied");
    } catch (IOException e) {
      throw unreadable(file.toString(), String.valueOf(e.getMessage()));
    }
  }

  static Source read(String path, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
    checkSize(path, bytes.length);
    // A CRLF file that was converted once more has two CRs in each line end.
    return of(path, decode(bytes).replace("\r\r\n", "\n"));
  }

  /** For text that is already decoded. */
  static Source of(String path, String text) {
    checkSize(path, text.length());
    return new Source(path, CharMatcher.is('\uFEFF').trimLeadingFrom(text));
  }

  private static void checkSize(String path, int size) {
    if (size > Limits.FILE_BYTES) {
      throw new InputException(
          Optional.empty(),
          path + " is larger than " + (Limits.FILE_BYTES >> 20) + " MB",
          "Split it into several modules.");
    }
  }

  static InputException unreadable(String path, String reason) {
    return new InputException(
        Optional.empty(),
        "cannot read " + path + ": " + reason,
        "Check the path and its permissions.");
  }

  /** TLA+ starts with ASCII, so zero bytes show UTF-16 or UTF-32 even without a byte order mark. */
  private static String decode(byte[] bytes) {
    int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    } else if (head >>> 16 == 0) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    } else if (head >>> 16 == 0xFFFE || (head & 0x00FF0000) == 0) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    } else if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : decodeLines(bytes);
  }

  /** Each line is UTF-8 if it can be, and else Windows-1252, which gives every byte a character. */
  private static String decodeLines(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int start = 0, end = 0; start < bytes.length; start = end) {
      do {
        end++;
      } while (end < bytes.length && bytes[end - 1] != '\n' && bytes[end - 1] != '\r');
      try {
        text.append(
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, end - start)));
      } catch (CharacterCodingException e) {
        String western = new String(bytes, start, end - start, Charset.forName("windows-1252"));
        for (int i = 0; i < western.length(); i++) {
          text.append(
              western.charAt(i) == '\uFFFD' ? (char) (bytes[start + i] & 0xFF) : western.charAt(i));
        }
      }
    }
    return text.toString();
  }
}
