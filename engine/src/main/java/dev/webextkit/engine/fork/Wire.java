package dev.webextkit.engine.fork;

import dev.webextkit.engine.sources.FileNames;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries the engine's public records between the two JVMs. Java's serialization takes neither
 * paths nor optionals, and is slow to start.
 */
final class Wire {
  private static final String RECORDS = "dev.webextkit.engine.";

  private static final List<Topic> TOPICS = List.of(Topic.values());

  private final DataInputStream in;
  private final DataOutputStream out;

  Wire(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = new DataOutputStream(new BufferedOutputStream(out));
  }

  /** What a message is about. The forked JVM sends all but the first three. */
  enum Topic {
    RUN,
    ANSWER,
    REFUSAL,
    READY,
    INFO,
    WARN,
    ERROR,
    RESOLVE,
    IS_OFFLINE,
    ENVIRONMENT,
    RECIPE,
    BUILT,
    RESULT,
    CRASH
  }

  record Message(Topic topic, Object value) {}

  void send(Topic topic, Object value) throws IOException {
    out.writeByte(TOPICS.indexOf(topic));
    write(value);
    out.flush();
  }

  Message receive() throws IOException {
    int topic = in.readUnsignedByte();
    Object value = topic < TOPICS.size() ? read() : null;
    if (value == null) {
      throw new IOException("The other JVM wrote something else than a message");
    }
    return new Message(TOPICS.get(topic), value);
  }

  private void write(@Nullable Object value) throws IOException {
    if (value == null) {
      out.writeByte('0');
    } else if (value instanceof String text) {
      write('T', text);
    } else if (value instanceof Path path) {
      write('P', FileNames.text(path));
    } else if (value instanceof Boolean flag) {
      out.writeByte(flag ? 'Y' : 'N');
    } else if (value instanceof Integer number) {
      out.writeByte('I');
      out.writeInt(number);
    } else if (value instanceof Optional<?> optional) {
      out.writeByte('O');
      write(optional.orElse(null));
    } else if (value instanceof Collection<?> items) {
      out.writeByte(value instanceof Set ? 'S' : 'L');
      writeAll(items);
    } else if (value instanceof Map<?, ?> map) {
      out.writeByte('M');
      writeAll(map.keySet());
      writeAll(map.values());
    } else {
      writeRecord((Record) value);
    }
  }

  /** As characters: no encoding keeps half of a surrogate pair. */
  private void write(char tag, String text) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * text.length());
    bytes.asCharBuffer().put(text);
    out.writeByte(tag);
    out.writeInt(bytes.capacity());
    out.write(bytes.array());
  }

  private void writeAll(Collection<?> items) throws IOException {
    out.writeInt(items.size());
    for (Object item : items) {
      write(item);
    }
  }

  private void writeRecord(Record value) throws IOException {
    write('R', value.getClass().getName().substring(RECORDS.length()));
    try {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        write(component.getAccessor().invoke(value));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The engine's records are public", e);
    }
  }

  private @Nullable Object read() throws IOException {
    int tag = in.readUnsignedByte();
    return switch (tag) {
      case '0' -> null;
      case 'T' -> readText();
      case 'P' -> FileNames.path(readText());
      case 'Y', 'N' -> tag == 'Y';
      case 'I' -> in.readInt();
      case 'O' -> Optional.ofNullable(read());
      case 'L' -> readAll();
      case 'S' -> new LinkedHashSet<>(readAll());
      case 'M' -> readMap();
      case 'R' -> readRecord();
      default -> throw new IOException("The other JVM wrote something else than a value");
    };
  }

  private String readText() throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes).asCharBuffer().toString();
  }

  private List<@Nullable Object> readAll() throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(read());
    }
    return items;
  }

  private Map<@Nullable Object, @Nullable Object> readMap() throws IOException {
    List<@Nullable Object> keys = readAll();
    List<@Nullable Object> values = readAll();
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return map;
  }

  private Record readRecord() throws IOException {
    try {
      Class<? extends Record> type = Class.forName(RECORDS + readText()).asSubclass(Record.class);
      RecordComponent[] components = type.getRecordComponents();
      Class<?>[] types = new Class<?>[components.length];
      @Nullable Object[] values = new Object[components.length];
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        values[i] = read();
      }
      return type.getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Both JVMs have the same records", e);
    }
  }
}
