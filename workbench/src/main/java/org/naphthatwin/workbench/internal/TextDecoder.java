package org.naphthatwin.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Reads text as Windows and spreadsheets save it: UTF-8 or UTF-16, with or without a byte-order
 * mark, or a Western or Turkish code page. Bytes that are not UTF-8 are read as Windows-1254, which
 * is Windows-1252 but for six Icelandic letters.
 */
public final class TextDecoder extends Reader {
  private static final int PROBE = 64;
  private static final int BUFFER = 1 << 14;

  private final InputStream in;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean ended;

  private TextDecoder(InputStream in) {
    this.in = in;
  }

  /** The text without its mark. A mark outranks {@code stated}, which outranks detection. */
  public static Reader open(InputStream stream, @Nullable Charset stated) throws IOException {
    PushbackInputStream in = new PushbackInputStream(stream, PROBE);
    byte[] head = in.readNBytes(PROBE);
    int mark = startsWith(head, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    Charset charset = mark > 0 ? null : stated != null ? stated : unmarkedUtf16(head);
    if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
      charset = startsWith(head, 0xFF) ? UTF_16LE : UTF_16BE;
      mark = 2;
    }
    in.unread(head, mark, head.length - mark);
    return charset == null ? new TextDecoder(in) : new InputStreamReader(in, charset);
  }

  /** Whether the first bytes are these. */
  public static boolean startsWith(byte[] head, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= head.length || (head[i] & 0xFF) != start[i]) {
        return false;
      }
    }
    return true;
  }

  /** Mostly Latin text in UTF-16 has a zero in every second byte. */
  private static @Nullable Charset unmarkedUtf16(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (4 * Math.abs(zeros[0] - zeros[1]) <= head.length) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    chars.clear();
    CoderResult result = utf8.decode(bytes, chars, ended);
    while (result.isError()) {
      chars.put(CodePage.LETTERS.charAt(bytes.get() & 0xFF));
      result = utf8.decode(bytes, chars, ended);
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Loaded only when a file needs it. */
  private static final class CodePage {
    static final String LETTERS = letters();

    private static String letters() {
      byte[] all = new byte[256];
      for (int i = 0; i < all.length; i++) {
        all[i] = (byte) i;
      }
      char[] letters = new String(all, Charset.forName("windows-1254")).toCharArray();
      letters[0x8E] = 'Ž';
      letters[0x9E] = 'ž';
      return new String(letters);
    }
  }
}
