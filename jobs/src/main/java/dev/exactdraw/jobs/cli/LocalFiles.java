package dev.exactdraw.jobs.cli;

import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Tells local files from others, and names them. */
@Internal
public final class LocalFiles {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+://");

  private LocalFiles() {}

  /** The absolute path of a name or a {@code file:} URI; nothing for any other URI. */
  public static Optional<Path> parse(String name) {
    if (name.startsWith("file:/")) {
      return Optional.of(absolute(Path.of(URI.create(name.replace(" ", "%20")))));
    }
    return SCHEME.matcher(name).lookingAt()
        ? Optional.empty()
        : Optional.of(absolute(Path.of(name)));
  }

  /** An absolute path without {@code .} or {@code ..}, to the place that the system would find. */
  public static Path absolute(Path path) {
    Path result = path.toAbsolutePath().getRoot();
    try {
      for (Path part : path.toAbsolutePath()) {
        // After a link, ".." is the parent of its target.
        boolean leavesLink = part.toString().equals("..") && Files.isSymbolicLink(result);
        result = (leavesLink ? result.toRealPath() : result).resolve(part).normalize();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return result;
  }

  /** Whether two names lead to one file, which need not exist yet. */
  public static boolean same(Path a, Path b) {
    try {
      return (Files.exists(a) && Files.exists(b))
          ? Files.isSameFile(a, b)
          : absolute(a).equals(absolute(b));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same path, in the form that Flink takes. */
  public static org.apache.flink.core.fs.Path forFlink(Path path) {
    try {
      return new org.apache.flink.core.fs.Path(new URI("file", null, path.toUri().getPath(), null));
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("Flink cannot use the path " + path, e);
    }
  }

  /** Reads an option that names a local or mounted folder. */
  public static final class Converter implements ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
      return parse(name)
          .filter(path -> !name.isBlank())
          .orElseThrow(
              () -> new TypeConversionException("'" + name + "' is no local or mounted folder"));
    }
  }
}
