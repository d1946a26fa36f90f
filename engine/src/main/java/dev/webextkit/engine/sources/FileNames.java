package dev.webextkit.engine.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.HexFormat;

/**
 * Converts between paths and text. Under the POSIX locale, which is common in CI, the JVM garbles
 * every name that is not ASCII; its file URIs keep the bytes, so those names go through URIs.
 */
public final class FileNames {
  private FileNames() {}

  /** An absolute path as text. */
  public static String text(Path path) {
    String text = path.toString();
    if (isWindows(path) || (text.indexOf('\uFFFD') < 0 && text.indexOf('?') < 0)) {
      return text;
    }
    String decoded = path.toUri().getPath();
    return decoded.endsWith("/") ? decoded.substring(0, decoded.length() - 1) : decoded;
  }

  /** The path whose {@link #text} this is. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      return resolve(Path.of("").toAbsolutePath(), text);
    }
  }

  /** In composed Unicode, as a name is typed; macOS stores accents apart from their letters. */
  public static String composed(String name) {
    return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Reads a file. The older stream is several times faster in a JVM that has just started. */
  public static InputStream open(Path file) throws IOException {
    if (isAscii(file.toString()) && file.getFileSystem().equals(FileSystems.getDefault())) {
      try {
        return new FileInputStream(file.toString());
      } catch (FileNotFoundException withoutItsCause) {
        return Files.newInputStream(file);
      }
    }
    return Files.newInputStream(file);
  }

  private static boolean isWindows(Path path) {
    return !path.getFileSystem().getSeparator().equals("/");
  }

  /** True also of a junction, which Windows reports as a folder that is something else too. */
  public static boolean isLink(BasicFileAttributes attributes) {
    return attributes.isSymbolicLink() || (attributes.isDirectory() && attributes.isOther());
  }

  private static boolean isAscii(String text) {
    return text.getBytes(UTF_8).length == text.length();
  }

  /** The way from a folder down to a file in it, with forward slashes. */
  public static String relative(Path folder, Path file) {
    String separator = folder.getFileSystem().getSeparator();
    String start = text(folder);
    // Only a root, such as a drive, ends with the separator.
    return text(file)
        .substring(start.length() + (start.endsWith(separator) ? 0 : 1))
        .replace(separator, "/");
  }

  /** Resolves a relative or absolute name against an absolute folder. */
  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name).normalize();
    } catch (InvalidPathException e) {
      if (isWindows(folder) || name.indexOf(0) >= 0) {
        throw e;
      }
      StringBuilder uri = new StringBuilder("file://");
      for (byte b : (name.startsWith("/") ? name : text(folder) + "/" + name).getBytes(UTF_8)) {
        uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
      }
      return Path.of(URI.create(uri.toString())).normalize();
    }
  }
}
