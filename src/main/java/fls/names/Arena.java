package fls.names;

import java.util.Arrays;

/**
 * Keeps every name that it is given, in pages that are never copied. An int refers to a page and a
 * start within it. A name's sort key, if there are any, lies before its record.
 */
public final class Arena implements Sink {
  /** At most this megabyte lies unused, and an int still refers to 2 GB of names. */
  private static final int PAGE_BITS = 20;

  private static final int LARGEST_PAGE = 1 << PAGE_BITS;
  private static final int MOST_PAGES = 1 << 31 - PAGE_BITS;

  /** Pages double from here, since a small listing pays for all the memory that it touches. */
  private static final int FIRST_PAGE = 2048;

  private final int keyBytes;
  private byte[][] pages = new byte[8][];
  private int pageCount;
  private byte[] page = new byte[0];
  private int used;
  private int[] references = new int[0];
  private int size;

  public Arena(boolean hasKeys) {
    keyBytes = hasKeys ? Long.BYTES + Integer.BYTES : 0;
  }

  @Override
  public boolean add(byte[] prefix, byte[] source, int sourceStart, long key, int nanoseconds) {
    int nameLength = Records.length(source, sourceStart);
    int bytes = keyBytes + Records.size(prefix.length + nameLength);
    if (used + bytes > page.length) {
      addPage(
          new byte[Math.max(bytes, Math.min(LARGEST_PAGE, Math.max(FIRST_PAGE, page.length * 2)))]);
    }
    if (keyBytes > 0) {
      putInt(used, (int) (key >> Integer.SIZE));
      putInt(used + Integer.BYTES, (int) key);
      putInt(used + Long.BYTES, nanoseconds);
    }
    int start = used + keyBytes + Records.HEADER;
    used += bytes;
    Records.writeHeader(page, start, Records.tag(source, sourceStart), prefix.length + nameLength);
    if (prefix.length > 0) {
      System.arraycopy(prefix, 0, page, start, prefix.length);
    }
    System.arraycopy(source, sourceStart, page, start + prefix.length, nameLength);
    refer(pageCount - 1 << PAGE_BITS | start);
    return true;
  }

  /** A long list is not copied: its pages become ours. Both must have keys, or neither. */
  @Override
  public void addAll(Names names) {
    Arena other = names.arena;
    if (other.page.length < LARGEST_PAGE) {
      names.copyTo(this);
      return;
    }
    int offset = pageCount << PAGE_BITS;
    for (int i = 0; i < other.pageCount; i++) {
      addPage(other.pages[i]);
    }
    used = other.used;
    for (int reference : names.references) {
      refer(offset + reference);
    }
  }

  private void refer(int reference) {
    if (size == references.length) {
      references = Arrays.copyOf(references, 2 * size + 16);
    }
    references[size++] = reference;
  }

  public int size() {
    return size;
  }

  /** The names so far, in the order in which they came. */
  public Names names() {
    references = Arrays.copyOf(references, size);
    return new Names(this, references);
  }

  boolean hasKeys() {
    return keyBytes > 0;
  }

  byte[] page(int reference) {
    return pages[reference >>> PAGE_BITS];
  }

  static int start(int reference) {
    return reference & LARGEST_PAGE - 1;
  }

  long key(int reference) {
    return (long) keyPart(reference, 0) << Integer.SIZE | keyPart(reference, 1) & 0xFFFFFFFFL;
  }

  int nanoseconds(int reference) {
    return keyPart(reference, 2);
  }

  private int keyPart(int reference, int part) {
    byte[] bytes = page(reference);
    int at = start(reference) - Records.HEADER - keyBytes + part * Integer.BYTES;
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | bytes[at + 3] & 0xFF;
  }

  private void putInt(int at, int value) {
    page[at] = (byte) (value >> 24);
    page[at + 1] = (byte) (value >> 16);
    page[at + 2] = (byte) (value >> 8);
    page[at + 3] = (byte) value;
  }

  private void addPage(byte[] next) {
    if (pageCount == MOST_PAGES) {
      throw new OutOfMemoryError();
    }
    if (pageCount == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pageCount);
    }
    page = next;
    pages[pageCount++] = page;
    used = 0;
  }
}
