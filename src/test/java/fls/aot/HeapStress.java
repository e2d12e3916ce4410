package fls.aot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Import;

/**
 * Allocates at random, and checks that what it keeps stays whole. {@code .ci/heap} compiles it as
 * fls is compiled, and compares the sum that it prints with the one that a JVM prints. The
 * environment gives {@code SEED}, and in {@code NODES} the most that one round allocates.
 */
public final class HeapStress {
  private static final int ROUNDS = 24;

  /** The fields of a superclass lie in a table of their own, which the collector must read too. */
  private static class Link {
    @Nullable Node next;
  }

  /** Its payload follows from its number, so damage to either shows. */
  private static final class Node extends Link {
    final int number;
    final Object payload;

    Node(int number, int length) {
      this.number = number;
      payload = payload(number, length);
    }
  }

  private static @Nullable Node[] chains = new Node[0];
  private static long random;
  private static long sum;

  private HeapStress() {}

  /** The entry point for TeaVM, whose System has no environment. */
  public static final class Compiled {
    private Compiled() {}

    public static void main(String[] unused) {
      puts(Long.toString(run(atoi(getenv("SEED")), atoi(getenv("NODES")))));
      exit(0);
    }

    @Import(name = "getenv")
    private static native Address getenv(String name);

    @Import(name = "atoi")
    private static native int atoi(Address digits);

    @Import(name = "puts")
    private static native int puts(String line);

    @Import(name = "exit")
    private static native void exit(int status);
  }

  public static void main(String[] unused) {
    System.out.println(
        run(Integer.parseInt(System.getenv("SEED")), Integer.parseInt(System.getenv("NODES"))));
  }

  private static long run(int seed, int mostNodes) {
    random = seed;
    for (int round = 0; round < ROUNDS; round++) {
      // A heap grows and shrinks, and is left now with a few large gaps, now with many small ones.
      chains = Arrays.copyOf(chains, 1 + below(1 << below(16)));
      fill(below(mostNodes), 1 + below(4), 1 + below(20));
      for (Node chain : chains) {
        add(chain);
      }
      if (below(4) == 0) {
        Arrays.fill(chains, null);
      }
      if (below(4) == 0) {
        System.gc();
      }
    }
    return sum;
  }

  /** Each level holds a node that only its frame knows of. */
  private static void fill(int nodes, int keepOneIn, int depth) {
    Node local = new Node(below(1 << 30), below(1 << below(20)));
    if (depth > 0) {
      try {
        fill(nodes, keepOneIn, depth - 1);
      } catch (IllegalStateException thrown) {
        sum += String.valueOf(thrown.getMessage()).hashCode();
      }
      add(local);
      return;
    }
    for (int i = 0; i < nodes; i++) {
      Node node = new Node(below(1 << 30), below(below(4096) == 0 ? 1 << 17 : 12));
      int chain = below(chains.length);
      if (i % keepOneIn == 0) {
        node.next = below(64) == 0 ? null : chains[chain];
        chains[chain] = node;
      }
    }
    throw new IllegalStateException("after " + local.number);
  }

  private static Object payload(int number, int length) {
    switch (number % 6) {
      case 0:
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i += 2) {
          bytes[i] = (byte) (number + i);
        }
        return bytes;
      case 1:
        int[] ints = new int[length];
        Arrays.fill(ints, number);
        return ints.clone();
      case 2:
        long[][] rows = new long[length % 5][3];
        for (long[] row : rows) {
          row[1] = number;
        }
        return rows;
      case 3:
        return number + "x".repeat(length);
      case 4:
        // A literal lies outside the heap, and an Object is the smallest block.
        return new Object[] {"literal", new Object(), Integer.toString(number)}.clone();
      default:
        Object[] cycle = new Object[1 + length];
        cycle[length] = cycle;
        return cycle;
    }
  }

  private static void add(@Nullable Node first) {
    for (Node node = first; node != null; node = node.next) {
      sum = sum * 31 + node.number + hash(node.payload);
    }
  }

  private static long hash(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return Arrays.hashCode(bytes);
    } else if (value instanceof int[] ints) {
      return Arrays.hashCode(ints);
    } else if (value instanceof long[] longs) {
      return longs[0] + 3 * longs[1] + 5 * longs[2];
    } else if (value instanceof Object[] items) {
      long hash = items.length;
      for (Object item : items) {
        hash = hash * 31 + (item == items ? 7 : hash(item));
      }
      return hash;
    }
    return value instanceof String text ? text.hashCode() : value == null ? 1 : 2;
  }

  /** The generator is written out, so that both runtimes draw the same numbers. */
  private static int below(int bound) {
    random = random * 6364136223846793005L + 1442695040888963407L;
    return (int) (random >>> 33) % bound;
  }
}
