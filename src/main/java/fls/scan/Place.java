package fls.scan;

import fls.filter.Exclusions;
import fls.names.Bytes;
import fls.names.PathText;
import fls.storage.Identity;
import fls.storage.Mount;
import org.jspecify.annotations.Nullable;

/**
 * A directory that a walk has come to. It holds only its own name, and spells its path out when
 * that is needed, so its cost does not grow with its depth.
 */
final class Place {
  /**
   * A directory that a walk starts from.
   *
   * @param path from the current directory
   * @param shownPath what messages call it
   * @param prefix what stands before the names of its entries
   */
  record Operand(String path, String shownPath, String prefix) {}

  /** What opening a directory has told of it. */
  record Visit(Identity identity, Mount mount) {}

  // A prefix is kept for the directories below to copy, but only few of the long ones are.
  private static final int LONGEST_KEPT = 1024;
  private static final int LEVELS_PER_KEPT = 64;

  final Operand operand;
  final @Nullable Place parent;

  /** In its parent. For an operand it is the path. */
  final String name;

  /** 1 for an operand, 2 for a directory in one, and so on. */
  final int level;

  final Exclusions exclusions;
  final boolean mayBeMountPoint;
  final int prefixLength;

  private byte @Nullable [] keptPrefix;

  /** Null until it has been opened. */
  @Nullable Visit visit;

  /** How {@link Ancestors} keeps it open. */
  final Ancestors.Hold hold = new Ancestors.Hold();

  Place(Operand operand, Exclusions exclusions) {
    this.operand = operand;
    this.exclusions = exclusions;
    parent = null;
    name = operand.path();
    level = 1;
    mayBeMountPoint = true;
    keptPrefix = Bytes.of(operand.prefix());
    prefixLength = keptPrefix.length;
  }

  Place(Place parent, String name, Exclusions exclusions, boolean mayBeMountPoint) {
    this.parent = parent;
    this.name = name;
    this.exclusions = exclusions;
    this.mayBeMountPoint = mayBeMountPoint;
    operand = parent.operand;
    level = parent.level + 1;
    prefixLength = parent.prefixLength + name.length() + 1;
  }

  /** Null for an operand. */
  @Nullable Visit parentsVisit() {
    return parent == null ? null : parent.visit;
  }

  /** What stands before the names of its entries. */
  byte[] prefix() {
    if (keptPrefix != null) {
      return keptPrefix;
    }
    byte[] prefix = new byte[prefixLength];
    Place place = this;
    for (; place.keptPrefix == null && place.parent != null; place = place.parent) {
      Bytes.copy(place.name, prefix, place.parent.prefixLength);
      prefix[place.prefixLength - 1] = '/';
    }
    System.arraycopy(place.prefix(), 0, prefix, 0, place.prefixLength);
    keptPrefix = prefixLength <= LONGEST_KEPT || level % LEVELS_PER_KEPT == 0 ? prefix : null;
    return prefix;
  }

  /** From the current directory. */
  String path() {
    return parent == null ? operand.path() : Bytes.string(prefix(), 0, prefixLength - 1);
  }

  String shownPath() {
    return parent == null ? operand.shownPath() : path();
  }

  /** An entry, as the output has it. */
  String pathOf(String entry) {
    return Bytes.string(prefix(), 0, prefixLength) + entry;
  }

  /** An entry with its directory, even where the output has bare names. */
  String shownPathOf(String entry) {
    boolean lacksDirectory = prefixLength == 0 && !operand.shownPath().equals(".");
    return lacksDirectory ? PathText.asPrefix(operand.shownPath()) + entry : pathOf(entry);
  }
}
